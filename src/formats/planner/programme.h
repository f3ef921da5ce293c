/* A project as P6 or MS Project has it: to the second, with its progress and its summaries. Each
 * format's reader fills one in, and nothing else in this folder knows a format. */
#ifndef MAXNPV_FORMATS_PLANNER_PROGRAMME_H
#define MAXNPV_FORMATS_PLANNER_PROGRAMME_H

#include "formats/planner/doubts.h"
#include "formats/planner/shifts.h"
#include "model/instance.h"

typedef enum {
    ITEM_TASK,
    ITEM_SUMMARY, /* spans the items below it, and its links bind them */
    ITEM_EFFORT,  /* a level of effort: spans what it is linked to, and drives nothing */
    ITEM_ROLL_UP, /* spans its parent, and drives nothing */
    ITEM_OUTSIDE  /* of another project; it stays at its stored dates */
} ItemKind;

typedef enum { UNSTARTED, STARTED, FINISHED } Progress;

enum { NO_ITEM = -1 };

typedef struct {
    const char *id;
    const char *name; /* NULL for none, and for a summary that is no heading */
    long line;
    int record; /* where its reader found it */
    ItemKind kind;
    int parent; /* a summary that comes before it, or NO_ITEM */
    Progress progress;
    MilestoneKind milestone; /* where the file says which kind */
    const Shifts *calendar;
    Seconds duration; /* these two of the work that remains */
    double cost;
    Demands demands;
    Span actual;
    Span stored; /* the early dates that the program saved */
    Span pinned; /* where it lies whatever its links say */
    Instant bounds[CONSTRAINT_COUNT];
    Span overruling;         /* limits that hold even against its links; either may be NO_INSTANT */
    bool is_late;            /* "as late as possible" */
    bool is_fixed;           /* the plan may not move it */
    Seconds levelling_delay; /* in elapsed time */
} Item;

/* A link between items. */
typedef struct {
    Link link; /* without its lag and calendar */
    Seconds lag;
    const Shifts *calendar;
} Tie;

/* Where the two programs, and P6's options, differ. */
typedef struct {
    bool waits_for_data_date; /* and lags from actual dates run on from there */
    bool started_work_waits;  /* for its predecessors */
    bool waits_through_finished;
    bool heeds_future_actuals;     /* those after the data date */
    bool late_uses_free_float;     /* otherwise such work counts as early */
    bool lag_from_remaining_start; /* of a predecessor that has started */
} Rulebook;

/* Start with only `file` and `keeps_resources` set, and release it in any case. */
typedef struct {
    const char *file;
    bool keeps_resources;
    bool has_limits;  /* on resources that are in use, kept or not */
    const char *name; /* where the file has several projects */
    Rulebook rules;
    Instant start;
    Instant data_date; /* may be NO_INSTANT */
    const Shifts *calendar;
    Item *items;
    int item_count;
    Tie *ties;
    int tie_count;
    Resources resources;
    Doubts doubts;

    Shifts *calendars[MOST_CALENDARS];
    int calendar_count;
    const Shifts *all_hours;
    int exception_count;
    size_t item_capacity;
    size_t tie_capacity;
    Arena arena;
} Programme;

void programme_release(Programme *programme);

static inline Place programme_place(const Programme *programme, long line) {
    return (Place){programme->file, line};
}

/* All texts must outlive the programme. */

bool programme_add_item(Programme *programme, const Item *item, Error *error);
bool programme_add_tie(Programme *programme, const Tie *tie, Error *error);

/* One that never works, for the caller to fill in and complete; NULL on failure. */
Shifts *programme_add_calendar(Programme *programme, const char *name, long line, Error *error);
/* Dates that cannot be planned on are passed over. */
bool programme_add_exception(Programme *programme, Shifts *shifts, Date date, Workday day,
                             Error *error);
/* Adds all exceptions of `base`. */
bool programme_inherit_exceptions(Programme *programme, Shifts *shifts, const Shifts *base,
                                  Error *error);
/* The calendar of elapsed time; NULL on failure. */
const Shifts *programme_all_hours(Programme *programme, Error *error);
/* Stands in, with a doubt, for one that a file names but does not have; NULL on failure. */
const Shifts *programme_usual_calendar(Programme *programme, const char *name, long line,
                                       Error *error);

/* Fails on a duration or a lag, called `what`, that is beyond the limit. */
bool programme_check_length(const Programme *programme, double seconds, const char *what, long line,
                            Error *error);

static inline void programme_doubt(Programme *programme, DoubtKind kind, const Item *item) {
    doubts_add(&programme->doubts, kind, item->id, item->line);
}

/* Whether it is a task with work left, and so one of the instance. */
static inline bool item_is_planned(const Item *item) {
    return item->kind == ITEM_TASK && item->progress != FINISHED;
}

static inline bool item_can_move(const Item *item) {
    return item->kind == ITEM_TASK && item->progress == UNSTARTED && !item->is_fixed;
}

static inline bool item_overrules_links(const Item *item) {
    return item->overruling.start != NO_INSTANT || item->overruling.finish != NO_INSTANT;
}

/* Tightens one of its bounds; NO_INSTANT leaves it. */
void item_bound(Item *item, ConstraintKind kind, Instant instant);

/* ---- limits.c ---- */

/* An id for a resource that has none yet: its name, unless that is empty or taken. */
const char *programme_resource_id(const Programme *programme, const char *name, const char *key);
/* Adds to what the item demands of a resource, which must get a limit. */
bool programme_add_demand(Programme *programme, Item *item, const char *resource, double amount,
                          long line, Error *error);
/* Sets a capacity from that day on, in any order. The earliest also holds before its day. */
bool programme_set_limit(Programme *programme, const char *resource, Instant from, double capacity,
                         long line, Error *error);
/* Makes each capacity on that day the limit, and keeps only the changes after it. */
void programme_drop_past_limits(Programme *programme, Date first);

#endif
