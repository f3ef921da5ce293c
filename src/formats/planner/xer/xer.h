/* An XER file on its way to a programme. The steps of reading, and the writer, share this. */
#ifndef MAXNPV_FORMATS_PLANNER_XER_XER_H
#define MAXNPV_FORMATS_PLANNER_XER_XER_H

#include "formats/planner/programme.h"
#include "formats/planner/xer/tables.h"

#include <iconv.h>
#include <math.h>

typedef struct {
    XerTables tables;
    Programme *programme;
    iconv_t converter; /* of names; NULL where they are UTF-8 */
    const XerRow *project;
    const XerRow *options; /* may be NULL */
    /* By row of their tables, once they are needed. */
    const Shifts **calendars;
    int *wbs_items;
    int *task_items;
} Xer;

/* Fills in the programme. `notes` may be NULL. Close it on failure too, and after the programme's
 * last use. */
bool xer_open(Xer *xer, const Origin *origin, Programme *programme, Notes *notes, Error *error);
void xer_close(Xer *xer);

static inline const XerTable *xer_table(const Xer *xer, XerTableId id) {
    return &xer->tables.of[id];
}

/* P6 counts whole minutes, and writes a third of an hour as 0.3333. */
static inline Seconds seconds_of_hours(double hours) {
    return MINUTE_SECONDS * llround(hours * 60);
}

/* Whether a row, which may be NULL, is of the project that is read. */
bool xer_is_own(const Xer *xer, const XerRow *row);

/* ---- code_page.c ---- */

bool xer_choose_code_page(Xer *xer, const char *chosen, Notes *notes, Error *error);
/* A cell as UTF-8, in the programme's arena. Out of memory, it is "" and the arena has failed. */
const char *xer_name(Xer *xer, const XerRow *row, const char *field);

/* ---- calendars.c ---- */

/* The one that the row's clndr_id names, else the project's; NULL on failure. */
const Shifts *xer_calendar_of(Xer *xer, const XerRow *row, Error *error);

/* ---- activities.c ---- */

bool xer_read_activities(Xer *xer, Error *error);
/* The item of the task that a field names; NULL where it is none of this project's. */
Item *xer_item_of(const Xer *xer, const XerRow *row, const char *field);

/* ---- links.c and assignments.c, once the activities are read; links last ---- */

bool xer_read_assignments(Xer *xer, Error *error);
bool xer_read_links(Xer *xer, Error *error);

#endif
