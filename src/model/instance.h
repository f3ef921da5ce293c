/* An instance as its author gave it: activities, links, payment events and terms.
 *
 * A "point" is what a schedule gives a time to: an event (arcs) or a task's start (tasks). */
#ifndef MAXNPV_MODEL_INSTANCE_H
#define MAXNPV_MODEL_INSTANCE_H

#include "base/names.h"
#include "model/calendar/calendar.h"
#include "model/limits.h"
#include "model/network.h"
#include "model/origin.h"
#include "model/outline.h"
#include "model/resources.h"
#include "model/terms.h"

typedef enum { FORM_EMPTY, FORM_ARCS, FORM_TASKS } Form;
typedef enum { LINK_FS, LINK_SS, LINK_FF, LINK_SF, LINK_TYPE_COUNT } LinkType;

typedef enum { START_AFTER, FINISH_AFTER, START_BY, FINISH_BY, CONSTRAINT_COUNT } ConstraintKind;

/* A task's start or finish may be at the moment, but not beyond it. */
typedef struct {
    bool given;
    Moment moment;
} Constraint;

/* Whether a task of duration 0 is dated by the working day that follows it, or by the one before.
 */
typedef enum { MILESTONE_NONE, MILESTONE_START, MILESTONE_FINISH } MilestoneKind;

typedef struct {
    const char *id;   /* NULL for an arc that has none */
    const char *name; /* may be NULL */
    int duration;     /* with modes, these two are those of the first of the shortest */
    double cost;
    double value;
    long line; /* in the instance's file, or 0 */
    int from;  /* points, which the instance fills in; for task number k, both are k */
    int to;
    int calendar; /* a task's own, by its number */
    int heading;  /* in the outline */
    MilestoneKind milestone;
    Constraint constraints[CONSTRAINT_COUNT];
    Spread spread;   /* a task's own */
    Demands demands; /* of a task without modes */
    Mode *modes;
    int mode_count; /* 0 for a task that has only the one way */
} Activity;

/* Every activity has at least one mode in these two. They count from 0. */

static inline int activity_mode_count(const Activity *activity) {
    return activity->mode_count > 0 ? activity->mode_count : 1;
}

static inline Mode activity_mode(const Activity *activity, int mode) {
    return activity->mode_count > 0 ? activity->modes[mode]
                                    : (Mode){activity->duration, activity->cost, activity->demands};
}

/* The duration of its longest mode. */
int activity_longest(const Activity *activity);

typedef struct {
    int predecessor;
    int successor;
    LinkType type;
    int lag;
    long line;
    int calendar; /* its own, by its number */
} Link;

static inline bool link_is_from_start(const Link *link) {
    return link->type == LINK_SS || link->type == LINK_SF;
}

static inline bool link_is_to_start(const Link *link) {
    return link->type == LINK_FS || link->type == LINK_SS;
}

/* The level of an experiment's factor, which is carried into the results. */
typedef struct {
    const char *name;
    const char *level; /* a number as number_to_text writes it, or a word */
} Factor;

typedef struct maxnpv_instance Instance;
struct maxnpv_instance {
    const char *name;
    Place place; /* where it was read */
    Form form;
    Names points;
    bool *pays; /* by point; the end pays whether marked or not */
    Activity *activities;
    int activity_count;
    Link *links;
    int link_count;
    Factor *factors;
    int factor_count;
    Terms given;
    Calendars calendars;
    int calendar; /* of the tasks that have none of their own */
    DayList payment_dates;
    Resources resources;
    bool has_modes;
    Outline outline;
    Origin *origin; /* NULL unless it was read from a planner's file */

    /* Set by instance_prepare. */
    Terms terms;
    int *payment_times; /* that `payment_day` and `payment_dates` come to, up to the horizon */
    int payment_time_count;
    Network network;
    int critical_path; /* with the shortest modes; then it is no bound on the finish */
    int horizon; /* the deadline; with resources, also time enough for one task after another */
    double total_cost; /* in the dearest modes */
    double least_cost; /* in the cheapest */
    double total_value;
    bool *chosen;  /* by point: it pays by a choice under `payment_count`; NULL while none does */
    uint64_t hash; /* of all that bears on the answer: not of names, ids or factors */

    size_t pays_capacity;
    size_t activity_capacity;
    size_t link_capacity;
    size_t factor_capacity;
    Arena texts;
};

/* All texts are copied. Failures on bad data are MAXNPV_ERROR_INPUT, with file and line. */

Instance *instance_new(const char *name, Place place, Error *error);
/* A copy that is not prepared. */
Instance *instance_copy(const Instance *instance, Error *error);
void instance_free(Instance *instance);

bool instance_add_task(Instance *instance, const Activity *task, Error *error);
bool instance_add_arc(Instance *instance, const char *from, const char *to, const Activity *arc,
                      Error *error);
bool instance_add_link(Instance *instance, const Link *link, Error *error);
/* The first mode of a task replaces its own duration, cost and demands. */
bool instance_add_mode(Instance *instance, int task, int duration, double cost, Error *error);
/* Of the task's last mode so far; or of the task, if it has none. The resource may be defined
 * later. The error has no place. */
bool instance_set_demand(Instance *instance, int task, const char *resource, double amount,
                         Error *error);
/* With all demands. */
void instance_drop_resources(Instance *instance);
bool instance_add_factor(Instance *instance, const char *name, const char *level, Error *error);

/* Its activities but dummies, which take no time and have no money. */
int instance_size(const Instance *instance);

/* The point of that id. Where there is none it returns -1, with an error that calls the id by
 * its `role`, such as "predecessor". */
int instance_find(const Instance *instance, const char *id, const char *role, long line,
                  Error *error);

/* Makes the client pay at that event, or at that task's finish. */
bool instance_add_payment(Instance *instance, const char *id, Error *error);

/* "FS", "SS", "FF" or "SF"; and back, in any case, with LINK_TYPE_COUNT for anything else. */
const char *link_type_name(LinkType type);
LinkType link_type_find(const char *name);

/* The place of a line of the instance's file; of the instance itself for line 0. */
Place instance_place(const Instance *instance, long line);

#endif
