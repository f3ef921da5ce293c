/* The terms that are lists or names, and so belong to the instance; and all that options lay over
 * an instance. */
#ifndef MAXNPV_MODEL_OVERRIDES_H
#define MAXNPV_MODEL_OVERRIDES_H

#include "model/instance.h"

/* The rows of `list_table`, in the order in which they apply. */
typedef enum {
    LIST_PAYMENT_EVENTS,
    LIST_PAYMENT_DATES,
    LIST_CALENDAR,
    /* The parts of the instance's own calendar, in the order of CalendarPart. */
    LIST_WEEKDAYS,
    LIST_HOLIDAYS,
    LIST_WORKDAYS,
    /* Limits of resources, one in each item. Files have their own ways to give these. */
    LIST_CAPACITY,
    LIST_TOTAL,
    LIST_COUNT,
    FILE_LIST_COUNT = LIST_CAPACITY
} ListId;

/* The list of that name, or LIST_COUNT. */
ListId list_find(const char *name);

/* A list is given in two steps, since its items may come one by one. The first drops what they
 * replace: all but holidays, workdays and limits, which only grow. The second takes any number of
 * items. */
bool instance_open_list(Instance *instance, ListId list, Error *error);
bool instance_add_to_list(Instance *instance, ListId list, const char *text, Error *error);
/* Both at once. */
bool instance_set_list(Instance *instance, ListId list, const char *text, Error *error);

typedef struct {
    Terms terms;
    char *payment_events; /* NULL where not given */
    TextList payment_dates;
    char *calendar;
    char *weekdays;
    TextList holidays;
    TextList workdays;
    TextList capacity;
    TextList total;
} Overrides;

/* Declares the fields of Overrides beside `terms`. */
extern const ParamTable list_table;
/* Its first rows, which are keys in files too. */
extern const ParamTable file_list_table;

/* Finds bad text before there is an instance. Fails with MAXNPV_ERROR_USAGE. */
bool list_check(ListId list, const char *text, Error *error);

/* Refuses a limit for a resource that no task demands. */
bool instance_override_lists(Instance *instance, const Overrides *overrides, Error *error);

#endif
