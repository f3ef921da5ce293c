/* A programme on its way to an instance. Its steps share this. */
#ifndef MAXNPV_FORMATS_PLANNER_LOWERING_H
#define MAXNPV_FORMATS_PLANNER_LOWERING_H

#include "formats/planner/days.h"
#include "formats/planner/pass.h"

typedef struct {
    Programme *programme;
    Instance *instance;
    Pass pass;
    Date start_date;
    Date finish_date; /* the day after the last */
    /* By item. */
    Days *days; /* of planned tasks */
    int *tasks; /* its number in the instance */
    int *headings;
    bool *driven;                  /* its links keep it from starting sooner */
    int calendars[MOST_CALENDARS]; /* the instance's, by Shifts.number */
    Arena arena;
} Lowering;

/* ---- calendars.c ---- */

/* Sets `*number` to the instance's calendar for those shifts; but to NO_CALENDAR where they are
 * `fallback`, which holds anyway. */
bool lower_calendar(Lowering *lowering, const Shifts *shifts, const Shifts *fallback, int *number,
                    Error *error);

/* ---- milestones.c, before the tasks are added ---- */

bool lower_milestones(Lowering *lowering, Error *error);

/* ---- links.c ---- */

bool lower_links(Lowering *lowering, Error *error);

/* ---- bounds.c, once the links are there ---- */

void lower_bounds(Lowering *lowering);

/* ---- spread_costs.c ---- */

/* Adds a fixed task for each item that has a cost left, and is no planned task. */
bool lower_spread_costs(Lowering *lowering, Error *error);

#endif
