#include "formats/planner/doubts.h"

static const char *const texts[DOUBT_COUNT] = {
    [DOUBT_STALE] =
        "stored dates look stale, as scheduling the file gives other days; those are used",
    [DOUBT_BROKEN_CONSTRAINT] =
        "date constraints that the schedule already breaks are moved to its dates",
    [DOUBT_BROKEN_LINK] =
        "links that a manual task or a mandatory date already breaks may stay as broken",
    [DOUBT_BEFORE_STATUS_DATE] =
        "remaining work lies before the status date, and is planned where it lies",
    [DOUBT_LEVELLED] = "dates that look levelled are not kept, and early dates are used",
    [DOUBT_AS_LATE_AS_POSSIBLE] = "tasks set as late as possible are planned like any other",
    [DOUBT_PROJECT_DEADLINE] =
        "the date by which the project must finish binds only if it is given as the deadline",
    [DOUBT_FROM_FINISH] = "the project is scheduled from its finish, but is planned from its start",
    [DOUBT_EXPECTED_FINISH] = "unstarted activities with an expected finish stay where they are",
    [DOUBT_SUSPENDED] = "suspended activities with no date to resume go on at once",
    [DOUBT_OTHER_SPAN] =
        "tasks shaped by splits, contours or their resources' calendars run unbroken",
    [DOUBT_INACTIVE] = "inactive tasks are left out, with their links and costs",
    [DOUBT_SUBPROJECT] = "inserted projects are not opened",
    [DOUBT_OUTSIDE_PREDECESSOR] =
        "predecessors in other projects are taken to keep their stored dates",
    [DOUBT_OUTSIDE_SUCCESSOR] = "successors in other projects do not limit the plan",
    [DOUBT_LOOSE_LINK] = "links to activities that are not in the file are left out",
    [DOUBT_SUMMARY_FINISH] =
        "links and constraints on a summary that none of its tasks can carry are left out",
    [DOUBT_EMPTY_CALENDAR] =
        "calendars that are missing or have no data are taken as Monday to Friday, 8 hours a day",
    [DOUBT_UNKNOWN_CALENDAR] =
        "calendars that are named but not in the file are replaced by the project's",
    [DOUBT_UNEQUAL_DAYS] =
        "on calendars whose weekdays differ in length, a task that moves keeps its count of days",
    [DOUBT_RECURRENCE] = "calendar exceptions that recur by an unknown rule are left out",
    [DOUBT_SPREAD_COST] =
        "level-of-effort and summary costs are spread over their span, as tasks that cannot move",
    [DOUBT_FINISHED_COST] =
        "finished activities still have a cost left, which falls on the first day",
    [DOUBT_NEGATIVE_COST] = "remaining costs below 0 count as 0",
    [DOUBT_LOOSE_COST] = "costs that belong to no activity are spread over the whole project",
    [DOUBT_UNEVEN_COST] =
        "costs that fall at one end, on a curve or on a part of their task accrue like all others",
    [DOUBT_FUNDING] = "funding sources are not read; give own_capital or credit_limit",
    [DOUBT_IDLE_DEMAND] =
        "assignments of roles or unlimited resources, or to spanning activities, limit nothing",
    [DOUBT_RESOURCE_CALENDAR] = "the calendars of resources do not change their limits",
};

void doubts_add(Doubts *doubts, DoubtKind kind, const char *subject, long line) {
    if (doubts->kinds[kind].count++ == 0) {
        doubts->kinds[kind].subject = subject;
        doubts->kinds[kind].line = line;
    }
}

void doubts_warn(const Doubts *doubts, const char *file, Notes *notes) {
    for (DoubtKind kind = 0; kind < DOUBT_COUNT; kind++) {
        int count = doubts->kinds[kind].count;
        if (count > 0) {
            notes_warn(notes, (Place){file, doubts->kinds[kind].line}, "%s (%d %s \"%.60s\")",
                       texts[kind], count, count == 1 ? "case, at" : "cases, the first at",
                       doubts->kinds[kind].subject);
        }
    }
}
