/* The ledger's check of a schedule's times, against the activities and links as given. */
#include "model/ledger.h"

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

static void check_horizon(Faults *faults, int point) {
    const Instance *instance = faults->instance;
    bool is_task = instance->form == FORM_TASKS;
    const char *kind = is_task ? "task" : "event";
    const char *id = instance->points.texts[point];
    long start = faults->schedule[point];
    long finish = start + (is_task ? instance->activities[point].duration : 0);
    if (start < 0 && note_fault(faults)) {
        error_append(faults->why, "%s %.40s is at %ld, before time 0", kind, id, start);
    }
    if (finish > instance->terms.deadline && note_fault(faults)) {
        error_append(faults->why, "%s %.40s %s at %ld, after the deadline of %d", kind, id,
                     is_task ? "finishes" : "is", finish, instance->terms.deadline);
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
    const Activity *before = &faults->instance->activities[link->predecessor];
    const Activity *after = &faults->instance->activities[link->successor];
    const char *type = link_type_name(link->type);
    long from = (long)faults->schedule[link->predecessor] + (type[0] == 'F' ? before->duration : 0);
    long to = (long)faults->schedule[link->successor] + (type[1] == 'F' ? after->duration : 0);
    if (to < from + link->lag && note_fault(faults)) {
        error_append(faults->why,
                     "task %.40s %s at %ld, but its %s%+d link from task %.40s needs %ld or later",
                     after->id, type[1] == 'F' ? "finishes" : "starts", to, type, link->lag,
                     before->id, from + link->lag);
    }
}

bool ledger_check_times(const Instance *instance, const int *schedule, Error *why) {
    Faults faults = {instance, schedule, 0, why};
    for (int point = 0; point < instance->points.count; point++) {
        check_horizon(&faults, point);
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
