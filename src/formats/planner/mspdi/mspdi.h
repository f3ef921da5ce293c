/* An MS Project XML file on its way to a programme. The steps of reading, and the writer, share
 * this. */
#ifndef MAXNPV_FORMATS_PLANNER_MSPDI_MSPDI_H
#define MAXNPV_FORMATS_PLANNER_MSPDI_MSPDI_H

#include "formats/planner/mspdi/tree.h"
#include "formats/planner/programme.h"

/* The elements of one list, numbered by their UID's place in `uids`. */
typedef struct {
    Names uids;
    const Element **elements;
    size_t capacity;
} Register;

typedef struct {
    Tree tree;
    const Element *root;
    Programme *programme;
    Register calendars;
    Register tasks;
    Register resources;
    const Shifts **shifts;    /* by calendar, once it is needed */
    int *items;               /* by task; NO_ITEM for one that is left out */
    bool honours_constraints; /* even against links */
    long days_tried;          /* by the rules of recurring exceptions */
} Mspdi;

/* Fills in the programme. Close it on failure too, and after the programme's last use. */
bool mspdi_open(Mspdi *mspdi, const Origin *origin, Programme *programme, Error *error);
void mspdi_close(Mspdi *mspdi);

static inline Place mspdi_place(const Mspdi *mspdi, const Element *element) {
    return programme_place(mspdi->programme, element->line);
}

/* The number in a register of the UID that a field holds, or -1. */
static inline int mspdi_find(const Register *listed, const Element *element, const char *field) {
    return names_find(&listed->uids, element_text(element, field));
}

/* NULL where the field names no task that is read. */
static inline Item *mspdi_item_of(const Mspdi *mspdi, const Element *element, const char *field) {
    int task = mspdi_find(&mspdi->tasks, element, field);
    return task < 0 || mspdi->items[task] == NO_ITEM ? NULL
                                                     : &mspdi->programme->items[mspdi->items[task]];
}

static inline const Element *mspdi_task_of(const Mspdi *mspdi, const Item *item) {
    return mspdi->tasks.elements[item->record];
}

/* ---- fields.c. Where a field is absent or empty, the value stays as it was. ---- */

bool mspdi_has(const Element *element, const char *field);
bool mspdi_is_on(const Element *element, const char *field);
bool mspdi_is_off(const Element *element, const char *field);
bool mspdi_number(const Mspdi *mspdi, const Element *element, const char *field, double *number,
                  Error *error);
/* From 0 to `most`. */
bool mspdi_whole(const Mspdi *mspdi, const Element *element, const char *field, int most,
                 int *whole, Error *error);
bool mspdi_instant(const Mspdi *mspdi, const Element *element, const char *field, Instant *instant,
                   Error *error);
bool mspdi_clock(const Mspdi *mspdi, const Element *element, const char *field, int *clock,
                 Error *error);
bool mspdi_duration(const Mspdi *mspdi, const Element *element, const char *field,
                    Seconds *duration, Error *error);
/* For a lag or a delay, which is in tenths of a minute. */
bool mspdi_tenths(const Mspdi *mspdi, const Element *element, const char *field, Seconds *seconds,
                  Error *error);

/* What the DurationFormat or LagFormat in a field says. */
typedef struct {
    bool is_elapsed;
    bool is_percentage;
} TimeFormat;
bool mspdi_format(const Mspdi *mspdi, const Element *element, const char *field, TimeFormat *format,
                  Error *error);

/* ---- calendars.c ---- */

/* The one that the element's CalendarUID names, else the project's; NULL on failure. */
const Shifts *mspdi_calendar_of(Mspdi *mspdi, const Element *element, Error *error);

/* ---- tasks.c, assignments.c, costs.c and links.c, in this order ---- */

bool mspdi_read_tasks(Mspdi *mspdi, Error *error);
bool mspdi_read_assignments(Mspdi *mspdi, Error *error);
bool mspdi_read_costs(Mspdi *mspdi, Error *error);
bool mspdi_read_links(Mspdi *mspdi, Error *error);

#endif
