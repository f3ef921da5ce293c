#include "solve/instance/stand_ins.h"

#include "base/integer.h"
#include "model/chosen.h"
#include "model/compile/prepare.h"

#include <stdlib.h>
#include <string.h>

enum { NO_ACTIVITY = -1, ID_SIZE = 32 };

/* An id that the instance does not have yet. */
static const char *new_id(const Instance *instance, int *number, char id[ID_SIZE]) {
    do {
        snprintf(id, ID_SIZE, "chosen payment %d", ++*number);
    } while (names_find(&instance->points, id) >= 0);
    return id;
}

static bool add_tasks(Instance *relaxed, Choice choice, Error *error) {
    char id[ID_SIZE];
    bool ok = true;
    for (int k = 0, number = 0; ok && k < choice.open; k++) {
        int point = relaxed->points.count;
        Link link = {point - 1, point, .type = LINK_FS};
        ok = instance_add_task(relaxed, &(Activity){.id = new_id(relaxed, &number, id)}, error) &&
             (k == 0 || !choice.is_ordered || instance_add_link(relaxed, &link, error));
    }
    return ok;
}

static bool add_events(Instance *relaxed, const Network *network, Choice choice, Error *error) {
    const char *start = relaxed->points.texts[network->point[0]];
    const char *end = relaxed->points.texts[network->point[network->end]];
    const Activity dummy = {0};
    char id[ID_SIZE];
    bool ok = true;
    for (int k = 0, number = 0; ok && k < choice.open; k++) {
        const char *last = relaxed->points.texts[relaxed->points.count - 1];
        new_id(relaxed, &number, id);
        ok = instance_add_arc(relaxed, k > 0 && choice.is_ordered ? last : start, id, &dummy,
                              error) &&
             instance_add_arc(relaxed, id, end, &dummy, error);
    }
    return ok;
}

Instance *stand_ins_add(const Instance *instance, Choice choice, Error *error) {
    Instance *relaxed = instance_copy(instance, error);
    bool ok = relaxed != NULL && (instance->form == FORM_TASKS
                                      ? add_tasks(relaxed, choice, error)
                                      : add_events(relaxed, &instance->network, choice, error));
    for (int point = 0; ok && point < relaxed->points.count; point++) {
        relaxed->pays[point] |= point >= instance->points.count || choice.fixed[point];
    }
    if (!ok || !terms_set(&relaxed->given, TERM_PAYMENT_COUNT, 0, error) ||
        !instance_prepare(relaxed, error)) {
        instance_free(relaxed);
        return NULL;
    }
    return relaxed;
}

/* The times and any modes of the instance's points, between schedules that have `from` and `to`
 * points. */
static void copy_points(const Instance *instance, const int *source, int from, int *target,
                        int to) {
    size_t size = (size_t)instance->points.count * sizeof *source;
    memcpy(target, source, size);
    if (instance->has_modes) {
        memcpy(target + to, source + from, size);
    }
}

static int time_of_payment(const Instance *instance, const int *schedule, int point) {
    return instance->form == FORM_ARCS
               ? schedule[point]
               : activity_finish(instance, &instance->activities[point], schedule);
}

static int compare_times(const void *first, const void *second) {
    return *(const int *)first - *(const int *)second;
}

void stand_ins_place(const Instance *instance, const int *schedule, const bool *pays,
                     const Instance *relaxed, int *placed) {
    int count = instance->points.count;
    int open = relaxed->points.count - count;
    memset(placed, 0, (size_t)schedule_width(relaxed) * sizeof *placed);
    copy_points(instance, schedule, count, placed, count + open);
    for (int point = 0, k = 0; pays != NULL && point < count && k < open; point++) {
        if (pays[point] && !relaxed->pays[point]) {
            placed[count + k++] = time_of_payment(instance, schedule, point);
        }
    }
    qsort(placed + count, (size_t)open, sizeof *placed, compare_times);
}

/* By time, up to the finish of a schedule. */
typedef struct {
    Ledger ledger;  /* without any chosen payment */
    int *finishers; /* the activity of the highest value that finishes then, or NO_ACTIVITY */
    bool *is_asked;
} Occasions;

static void find_finishers(Occasions *occasions, const Instance *instance, const int *schedule) {
    for (int time = 0; time <= occasions->ledger.finish; time++) {
        occasions->finishers[time] = NO_ACTIVITY;
    }
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        int *finisher = &occasions->finishers[activity_finish(instance, activity, schedule)];
        if (*finisher == NO_ACTIVITY || activity->value > instance->activities[*finisher].value) {
            *finisher = k;
        }
    }
}

/* The last finish that has earned anything by that time. Under even accrual, where work earns
 * before it is finished, the nearest finish that is not asked for yet. */
static void ask_near(Occasions *occasions, const Terms *terms, int time) {
    const Ledger *ledger = &occasions->ledger;
    time = min_int(time, ledger->finish);
    while (terms->accrual == ACCRUAL_LUMP && time > 0 && ledger->periods[time].earned == 0) {
        time--;
    }
    for (int step = 0; step <= 2 * ledger->finish; step++) {
        int near = time + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
        bool is_open = near >= 0 && near <= ledger->finish &&
                       occasions->finishers[near] != NO_ACTIVITY && !occasions->is_asked[near];
        if (is_open || terms->accrual == ACCRUAL_LUMP) {
            occasions->is_asked[near] |= is_open;
            return;
        }
    }
}

static bool choose_asked(Instance *instance, const Occasions *occasions, Error *error) {
    bool is_owed = false;
    bool ok = true;
    for (int time = 0; ok && time < occasions->ledger.finish; time++) {
        const Period *period = &occasions->ledger.periods[time];
        is_owed = !period->billed && (is_owed || period->earned > 0);
        if (is_owed && occasions->is_asked[time]) {
            ok = chosen_add(instance, instance->activities[occasions->finishers[time]].to, error);
            is_owed = false;
        }
    }
    return ok;
}

static void ask_all(Occasions *occasions, const Instance *instance, Choice choice,
                    const int *placed, const int *schedule) {
    int count = instance->points.count;
    for (int point = 0; point < count; point++) {
        int time = time_of_payment(instance, schedule, point);
        occasions->is_asked[time] |=
            choice.fixed[point] && occasions->finishers[time] != NO_ACTIVITY;
    }
    for (int k = 0; k < choice.open; k++) {
        ask_near(occasions, &instance->terms, placed[count + k]);
    }
}

bool stand_ins_replace(Instance *instance, Choice choice, const int *placed, int *schedule,
                       Error *error) {
    int count = instance->points.count;
    copy_points(instance, placed, count + choice.open, schedule, count);
    Arena arena = {0};
    Occasions occasions = {0};
    bool ok = ledger_compute(&occasions.ledger, instance, schedule, error);
    occasions.finishers = ARENA_ARRAY(&arena, int, occasions.ledger.finish + 1);
    occasions.is_asked = ARENA_ARRAY(&arena, bool, occasions.ledger.finish + 1);
    ok = ok && (!arena.failed || FAIL_MEMORY(error));
    if (ok) {
        find_finishers(&occasions, instance, schedule);
        ask_all(&occasions, instance, choice, placed, schedule);
        ok = choose_asked(instance, &occasions, error);
    }
    ledger_release(&occasions.ledger);
    arena_release(&arena);
    return ok;
}
