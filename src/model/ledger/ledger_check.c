/* The ledger's check of a schedule's times, against the activities and links as given. */
#include "model/ledger/ledger.h"

#include "model/site.h"

enum { MOST_FAULTS_SHOWN = 8 };

typedef struct {
    const Instance *instance;
    const int *schedule;
    int count;
    Error *why;
} Faults;

/* Counts a fault, and says whether there is room to describe it. */
static bool note_fault(Faults *faults) {
    faults->count++;
    if (faults->count == 1) {
        error_set(faults->why, MAXNPV_ERROR_INPUT, "%s", "");
    } else if (faults->count <= MOST_FAULTS_SHOWN) {
        error_append(faults->why, "; ");
    }
    return faults->count <= MOST_FAULTS_SHOWN;
}

/* A time in words: "at 12", or "on 2027-03-12". */
typedef struct {
    char text[DATE_TEXT_SIZE + 4];
} When;

static When when(const Faults *faults, int time, DayEdge edge) {
    const Terms *terms = &faults->instance->terms;
    char text[DATE_TEXT_SIZE];
    When words = {"never"};
    if (time < LEDGER_NEVER) {
        snprintf(words.text, sizeof words.text, "%s %s",
                 terms_has(terms, TERM_START_DATE) ? "on" : "at",
                 terms_time_text(terms, time, edge, text));
    }
    return words;
}

static int time_of(const Faults *faults, const Activity *task, DayEdge edge) {
    return edge == DAY_BEGIN ? activity_start(task, faults->schedule)
                             : activity_finish(faults->instance, task, faults->schedule);
}

static const char *verb_of(DayEdge edge) {
    return edge == DAY_BEGIN ? "starts" : "finishes";
}

static void check_horizon(Faults *faults, int point) {
    const Instance *instance = faults->instance;
    const Terms *terms = &instance->terms;
    bool is_task = instance->form == FORM_TASKS;
    const char *kind = is_task ? "task" : "event";
    const char *id = instance->points.texts[point];
    int start = faults->schedule[point];
    int finish = is_task ? time_of(faults, &instance->activities[point], DAY_END) : start;
    char text[DATE_TEXT_SIZE];
    if (start < 0 && note_fault(faults)) {
        error_append(faults->why, "%s %.40s is %s, before %s", kind, id,
                     when(faults, start, DAY_BEGIN).text,
                     terms_has(terms, TERM_START_DATE) ? "the start_date" : "time 0");
    }
    if (finish > terms->deadline && note_fault(faults)) {
        error_append(faults->why, "%s %.40s %s %s, after the %s of %s", kind, id,
                     is_task ? "finishes" : "is", when(faults, finish, DAY_END).text,
                     terms_has(terms, TERM_DEADLINE) ? "deadline" : "horizon",
                     terms_time_text(terms, terms->deadline, DAY_END, text));
    }
}

static void check_constraint(Faults *faults, const Activity *task, ConstraintKind kind) {
    DayEdge edge = constraint_edge(kind);
    int time = time_of(faults, task, edge);
    int limit = constraint_time(faults->instance, task, kind);
    bool is_upper = !constraint_is_lower(kind);
    char text[DATE_TEXT_SIZE];
    if ((is_upper ? time > limit : time < limit) && note_fault(faults)) {
        error_append(faults->why, "task %.40s %s %s, but its %s is %s", task->id, verb_of(edge),
                     when(faults, time, edge).text, constraint_name(kind),
                     terms_time_text(&faults->instance->terms, limit, edge, text));
    }
}

static void check_task(Faults *faults, const Activity *task) {
    const Instance *instance = faults->instance;
    int start = activity_start(task, faults->schedule);
    int calendar = site_task_calendar(instance, task);
    if (activity_as_done(instance, task, faults->schedule).duration > 0 &&
        !site_works(instance, calendar, start) && note_fault(faults)) {
        error_append(faults->why, "task %.40s starts %s, a day off in calendar \"%.40s\"", task->id,
                     when(faults, start, DAY_BEGIN).text,
                     calendars_name(&instance->calendars, calendar));
    }
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        if (task->constraints[kind].given) {
            check_constraint(faults, task, kind);
        }
    }
}

static void check_arcs(Faults *faults) {
    const Instance *instance = faults->instance;
    const char **ids = instance->points.texts;
    int start = instance->network.point[0];
    if (faults->schedule[start] > 0 && note_fault(faults)) {
        error_append(faults->why, "the start event %.40s is at %d, not at 0", ids[start],
                     faults->schedule[start]);
    }
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *arc = &instance->activities[k];
        long from = faults->schedule[arc->from];
        long to = faults->schedule[arc->to];
        if (to - from < arc->duration && note_fault(faults)) {
            error_append(faults->why,
                         "the activity from event %.40s (at %ld) to event %.40s (at %ld) takes %d "
                         "periods",
                         ids[arc->from], from, ids[arc->to], to, arc->duration);
        }
    }
}

static void check_link(Faults *faults, const Link *link) {
    const Instance *instance = faults->instance;
    const Activity *before = &instance->activities[link->predecessor];
    const Activity *after = &instance->activities[link->successor];
    const char *type = link_type_name(link->type);
    int from = time_of(faults, before, type[0] == 'F' ? DAY_END : DAY_BEGIN);
    DayEdge edge = type[1] == 'F' ? DAY_END : DAY_BEGIN;
    int to = time_of(faults, after, edge);
    int least = ledger_count_days(instance, site_link_calendar(instance, link), from, link->lag);
    char text[DATE_TEXT_SIZE];
    if (to < least && note_fault(faults)) {
        error_append(faults->why, "task %.40s %s %s, but its %s%+d link from task %.40s needs ",
                     after->id, verb_of(edge), when(faults, to, edge).text, type, link->lag,
                     before->id);
        if (least < LEDGER_NEVER) {
            error_append(faults->why, "%s or later",
                         terms_time_text(&instance->terms, least, edge, text));
        } else {
            error_append(faults->why, "more working days than there are");
        }
    }
}

bool ledger_check_times(const Instance *instance, const int *schedule, Error *why) {
    Faults faults = {instance, schedule, 0, why};
    for (int point = 0; point < instance->points.count; point++) {
        check_horizon(&faults, point);
        if (instance->form == FORM_TASKS) {
            check_task(&faults, &instance->activities[point]);
        }
    }
    if (instance->form == FORM_ARCS) {
        check_arcs(&faults);
    }
    for (int k = 0; k < instance->link_count; k++) {
        check_link(&faults, &instance->links[k]);
    }
    if (faults.count > MOST_FAULTS_SHOWN) {
        error_append(why, "; and %d more", faults.count - MOST_FAULTS_SHOWN);
    }
    return faults.count == 0;
}
