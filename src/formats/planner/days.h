/* From seconds to the whole days that the solver works in.
 *
 * A task takes the working days that it touches in the pass. It is thought to keep its time of day
 * when it moves by whole days, and lags and bounds are those that then hold to the second. */
#ifndef MAXNPV_FORMATS_PLANNER_DAYS_H
#define MAXNPV_FORMATS_PLANNER_DAYS_H

#include "formats/planner/programme.h"

/* A date stands for the midnight that begins it. */
typedef struct {
    Span span; /* that these days are of */
    Date start;
    Date finish; /* the day after the last; for a milestone, the same as `start` */
    int duration;
    MilestoneKind milestone;
    const Shifts *calendar;
    bool needs_working_time; /* a milestone that a link after hours puts off to the next morning */
} Days;

/* Work that is pinned to a day off counts on `all_hours`. */
Days days_of_span(const Item *item, Span span, const Shifts *all_hours);

/* The model lets a task of duration 0 be at any time. Where that would matter, a milestone takes
 * its whole working day instead, and shares it with its neighbours. */
void days_take_whole_day(Days *days);

/* The dates that a planner reads: for a milestone, both are its one day. */
static inline Date days_first(const Days *days) {
    return days->start - (days->milestone == MILESTONE_FINISH);
}

static inline Date days_last(const Days *days) {
    return days->finish - (days->milestone != MILESTONE_START);
}

/* The last day on which the task can start, or finish, and still be at that instant or before. */
Date days_last_allowed(const Days *days, ConstraintKind kind, Instant bound);

/* A link in whole days. */
typedef struct {
    LinkType type;
    int lag;
    const Shifts *calendar;
    bool drives; /* the successor cannot be any sooner */
    /* The lag ends on a day off of the successor, which may thus finish on its working day before.
     * No one link says that. So this one goes to a task of duration 0, and the successor starts at
     * most its own duration before that. */
    bool is_relayed;
} DayLink;

/* The link that keeps the tie true wherever the two tasks move, loosened where it would not let
 * them lie on the days that they have. No relay lies after `last_relay`. */
DayLink days_link(const Tie *tie, const Days *predecessor, const Days *successor, Date last_relay);

#endif
