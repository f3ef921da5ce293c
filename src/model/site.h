/* What a real site adds to an instance: calendars, constraints on tasks, and payment dates. */
#ifndef MAXNPV_MODEL_SITE_H
#define MAXNPV_MODEL_SITE_H

#include "model/instance.h"

/* ---- As given. Failures on bad text are MAXNPV_ERROR_USAGE, and have no place. ---- */

/* "start_after", "finish_after", "start_by" or "finish_by"; and back, with CONSTRAINT_COUNT for
 * anything else. */
const char *constraint_name(ConstraintKind kind);
ConstraintKind constraint_find(const char *name);

/* From a number of periods or a date. */
bool constraint_parse(Activity *task, ConstraintKind kind, const char *text, Error *error);

/* Sets the calendar of the instance, of a task or of a link to that of a name, which may be
 * defined later. */
bool site_name_calendar(Instance *instance, const char *name, int *calendar, Error *error);

/* Defines the calendar of that name anew, as one that works every day; NULL on failure. */
Calendar *site_define_calendar(Instance *instance, const char *name, Error *error);

/* The number of the calendar of that name, which works every day unless it is already defined;
 * NO_CALENDAR on failure. */
int site_ensure_calendar(Instance *instance, const char *name, Error *error);

/* The instance's own calendar, to be changed. Without one, it gets one called "default". */
Calendar *site_own_calendar(Instance *instance, Error *error);

bool site_add_payment_dates(DayList *dates, const char *text, Error *error);

/* ---- Of an instance that site_check accepts ---- */

/* Refuses dates without a start date, calendars that are unknown or never work, and on arcs all
 * that only tasks can have. */
bool site_check(const Instance *instance, Error *error);
/* The part of that which is about terms. Its error has no place, and `*key` names the term. */
bool site_check_terms(const Instance *instance, const char **key, Error *error);

static inline bool constraint_is_on_start(ConstraintKind kind) {
    return kind == START_AFTER || kind == START_BY;
}

static inline bool constraint_is_lower(ConstraintKind kind) {
    return kind == START_AFTER || kind == FINISH_AFTER;
}

static inline DayEdge constraint_edge(ConstraintKind kind) {
    return constraint_is_on_start(kind) ? DAY_BEGIN : DAY_END;
}

/* Of a constraint that is given. */
int constraint_time(const Instance *instance, const Activity *task, ConstraintKind kind);

/* The number of the calendar that a task works on, or that a link's lag counts on; NO_CALENDAR
 * where every day is worked. */
int site_task_calendar(const Instance *instance, const Activity *task);
int site_link_calendar(const Instance *instance, const Link *link);

/* Whether the calendar of that number works on the day that begins at `time`. */
static inline bool site_works(const Instance *instance, int calendar, int time) {
    return calendar == NO_CALENDAR || calendar_works(calendars_at(&instance->calendars, calendar),
                                                     instance->given.start_date + time);
}

/* The time whose date is shown for a task's start (DAY_BEGIN) or finish (DAY_END). It is `time`
 * itself, but for a milestone, both of whose ends are shown on its one working day. */
int site_shown_time(const Instance *instance, const Activity *task, int time, DayEdge edge);

/* That date, where there is a start date. */
static inline Date site_shown_date(const Instance *instance, const Activity *task, int time,
                                   DayEdge edge) {
    return terms_date_of(&instance->terms, site_shown_time(instance, task, time, edge), edge);
}

/* Sets the instance's payment times, once its terms are resolved. False when out of memory. */
bool site_list_payment_times(Instance *instance, Arena *arena);

/* `hash`, extended by all of the above that a prepared instance uses. */
uint64_t site_hash(const Instance *instance, uint64_t hash);

#endif
