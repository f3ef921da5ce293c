/* A set of dates or times, such as holidays or payment dates. */
#ifndef MAXNPV_MODEL_CALENDAR_DAY_LIST_H
#define MAXNPV_MODEL_CALENDAR_DAY_LIST_H

#include "base/date/date.h"
#include "base/settings/param.h"

enum { MOST_LISTED_DAYS = 20000 };

/* In rising order. All zero is empty. */
typedef struct {
    Moment *items;
    int count;
    size_t capacity;
} DayList;

/* Adds any number of items, and of stretches FIRST..LAST, that commas, semicolons or lines
 * separate. `row` names the list, and says by its kind and range what an item may be. Fails with
 * MAXNPV_ERROR_USAGE on bad text, and at the limit. */
bool day_list_add_text(DayList *list, const Param *row, const char *text, Error *error);

bool day_list_has(const DayList *list, Moment moment);

/* Into an empty list. False when out of memory. */
bool day_list_copy(DayList *copy, const DayList *list);
void day_list_release(DayList *list);

#endif
