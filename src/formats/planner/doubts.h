/* What a file holds that bears on dates or money, and is not modelled as it stands. Each kind gets
 * one warning, with its count and its first place. */
#ifndef MAXNPV_FORMATS_PLANNER_DOUBTS_H
#define MAXNPV_FORMATS_PLANNER_DOUBTS_H

#include "formats/input/notes.h"

typedef enum {
    DOUBT_STALE,
    DOUBT_BROKEN_CONSTRAINT,
    DOUBT_BROKEN_LINK,
    DOUBT_BEFORE_STATUS_DATE,
    DOUBT_LEVELLED,
    DOUBT_AS_LATE_AS_POSSIBLE,
    DOUBT_PROJECT_DEADLINE,
    DOUBT_FROM_FINISH,
    DOUBT_EXPECTED_FINISH,
    DOUBT_SUSPENDED,
    DOUBT_OTHER_SPAN,
    DOUBT_INACTIVE,
    DOUBT_SUBPROJECT,
    DOUBT_OUTSIDE_PREDECESSOR,
    DOUBT_OUTSIDE_SUCCESSOR,
    DOUBT_LOOSE_LINK,
    DOUBT_SUMMARY_FINISH,
    DOUBT_EMPTY_CALENDAR,
    DOUBT_UNKNOWN_CALENDAR,
    DOUBT_UNEQUAL_DAYS,
    DOUBT_RECURRENCE,
    DOUBT_SPREAD_COST,
    DOUBT_FINISHED_COST,
    DOUBT_NEGATIVE_COST,
    DOUBT_LOOSE_COST,
    DOUBT_UNEVEN_COST,
    DOUBT_FUNDING,
    DOUBT_IDLE_DEMAND,
    DOUBT_RESOURCE_CALENDAR,
    DOUBT_COUNT
} DoubtKind;

/* All zero is empty. */
typedef struct {
    struct {
        int count;
        long line;
        const char *subject;
    } kinds[DOUBT_COUNT];
} Doubts;

/* `subject` is an id or a name, which must outlive the doubts. */
void doubts_add(Doubts *doubts, DoubtKind kind, const char *subject, long line);
void doubts_warn(const Doubts *doubts, const char *file, Notes *notes);

#endif
