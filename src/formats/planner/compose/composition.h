/* A plan on its way to a new MS Project file. Its parts share this.
 *
 * Every working day there is a workday_usual. A calendar's UID is its number plus 1, so the one
 * that works every day has UID 1. */
#ifndef MAXNPV_FORMATS_PLANNER_COMPOSE_COMPOSITION_H
#define MAXNPV_FORMATS_PLANNER_COMPOSE_COMPOSITION_H

#include "formats/planner/compose/markup.h"
#include "model/link_order.h"

enum { HOURS_A_DAY = 8, DAY_BEGINS = 8 * HOUR_SECONDS, DAY_ENDS = 17 * HOUR_SECONDS };
/* In characters, as Project allows them. */
enum { LONGEST_NAME = 255, LONGEST_CALENDAR_NAME = 51 };

typedef struct {
    const Instance *instance;
    const int *schedule;
    Markup markup;
    /* By task. */
    int *uids;
    Span *spans;
    int *ranks;       /* links that are written go from a lower to a higher */
    int *last_linked; /* the last successor, from 1, that got a link from it */
    bool ids_are_uids;
    LinkOrder links;
    int dropped_links;
    int recounted_lags;
    Arena arena;
} Composition;

/* ---- calendars.c ---- */

void compose_calendars(Composition *composition);

/* ---- tasks.c ---- */

bool compose_tasks(Composition *composition, Error *error);

/* ---- links.c ---- */

bool compose_rank_tasks(Composition *composition, Error *error);
void compose_links(Composition *composition, int task);

/* ---- resources.c ---- */

void compose_resources(Composition *composition);

#endif
