/* The best schedule so far that meets the credit limit. */
#ifndef MAXNPV_EXACT_INCUMBENT_H
#define MAXNPV_EXACT_INCUMBENT_H

#include <stdbool.h>
#include <string.h>

typedef struct {
    int *times;
    double npv; /* -INFINITY while there is none */
} Incumbent;

static inline bool incumbent_offer(Incumbent *incumbent, const int *times, int count, double npv) {
    if (npv <= incumbent->npv) {
        return false;
    }
    memcpy(incumbent->times, times, (size_t)count * sizeof *times);
    incumbent->npv = npv;
    return true;
}

#endif
