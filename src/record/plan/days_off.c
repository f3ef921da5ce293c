#include "record/plan/days_off.h"

#include "model/site.h"

int days_off_next(const Instance *instance, int calendar, int *time, int until) {
    int begin = *time;
    while (begin < until && site_works(instance, calendar, begin)) {
        begin++;
    }
    *time = begin;
    while (*time < until && !site_works(instance, calendar, *time)) {
        ++*time;
    }
    return begin;
}
