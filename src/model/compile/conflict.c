/* The earliest schedule is the least that meets the lags, so it misses an upper limit wherever any
 * schedule must. Each of its nodes is held by a lower limit of its own or by a tight lag. A chain
 * of those from one limit to the other is therefore a conflict by itself. */
#include "model/compile/conflict.h"

#include "base/integer.h"
#include "model/capacity.h"
#include "model/compile/timing.h"
#include "model/site.h"

enum { MOST_SHOWN = 24, NONE = -1 };

/* A limit on a node. CONSTRAINT_COUNT stands for time 0, or for the deadline. */
typedef struct {
    int node;
    ConstraintKind kind;
} Limit;

/* Whether the node has that constraint, and its earliest slot is held by it or misses it. */
static bool is_felt(const Instance *instance, int node, ConstraintKind kind) {
    const Network *network = &instance->network;
    int point = network->point[node];
    if (instance->form == FORM_ARCS || !instance->activities[point].constraints[kind].given) {
        return false;
    }
    /* Of all modes, the longest starts soonest. */
    const Activity *task = &instance->activities[point];
    int duration = kind == START_BY ? activity_longest(task) : task->duration;
    Track track = timing_mode_track(network, instance, point, duration);
    int finish = track_finish(track, timing_constraint(instance, track, point, kind));
    int slot = track_finishing_by(network->tracks[node], finish);
    return constraint_is_lower(kind) ? network->earliest[node] == slot
                                     : network->earliest[node] > slot;
}

static Limit find_missed(const Instance *instance) {
    const Network *network = &instance->network;
    int last = 0;
    for (int node = 0; node < instance->points.count; node++) {
        if (is_felt(instance, node, START_BY) || is_felt(instance, node, FINISH_BY)) {
            return (Limit){node, is_felt(instance, node, START_BY) ? START_BY : FINISH_BY};
        }
        int finish = track_finish(network->tracks[node], network->earliest[node]);
        last = finish == network->earliest[network->end] ? node : last;
    }
    return (Limit){last, CONSTRAINT_COUNT};
}

/* The node's own reason to lie where it does; its node is NONE where only lags hold it. */
static Limit own_limit(const Instance *instance, int node) {
    const Network *network = &instance->network;
    if (network->earliest[node] == network->tracks[node].duration) {
        return (Limit){node, CONSTRAINT_COUNT};
    }
    if (is_felt(instance, node, START_AFTER) || is_felt(instance, node, FINISH_AFTER)) {
        return (Limit){node, is_felt(instance, node, START_AFTER) ? START_AFTER : FINISH_AFTER};
    }
    return (Limit){NONE, CONSTRAINT_COUNT};
}

/* Searches backward over tight lags, the nearest nodes first, and sets `next` along the chains. A
 * cycle that only days off have pushed has no such limit, and then the chain begins on it. */
static Limit find_holding(const Instance *instance, int missed, int *next, int *queue) {
    const Network *network = &instance->network;
    for (int node = 0; node < network->count; node++) {
        next[node] = NONE;
    }
    int count = 0;
    queue[count++] = missed;
    next[missed] = missed;
    for (int front = 0; front < count; front++) {
        int node = queue[front];
        if (own_limit(instance, node).node != NONE) {
            return own_limit(instance, node);
        }
        for (int k = network->entering.first[node]; k < network->entering.first[node + 1]; k++) {
            const Lag *lag = &network->entering.lags[k];
            int reach = lag_later(network->maps, lag, network->earliest[lag->from]);
            if (next[lag->from] == NONE && reach == network->earliest[node]) {
                next[lag->from] = node;
                queue[count++] = lag->from;
            }
        }
    }
    return (Limit){queue[count - 1], CONSTRAINT_COUNT};
}

static const char *id_of(const Instance *instance, int node) {
    return instance->points.texts[instance->network.point[node]];
}

static void add_constraint(const Instance *instance, Limit limit, Error *why) {
    const Activity *task = &instance->activities[instance->network.point[limit.node]];
    char text[DATE_TEXT_SIZE];
    error_append(why, "%s %s of task %.40s", constraint_name(limit.kind),
                 moment_to_text(task->constraints[limit.kind].moment, text), task->id);
}

/* Under resources or modes the links give only a bound, which no schedule need reach. */
static const char *missed_finish_words(const Instance *instance) {
    if (instance_has_choices(instance)) {
        return "before the earliest finish by links alone,";
    }
    return terms_has(&instance->terms, TERM_START_DATE) ? "before the earliest finish,"
                                                        : "below the critical path of";
}

static void add_missed(const Instance *instance, Limit missed, Error *why) {
    const Terms *terms = &instance->terms;
    const Network *network = &instance->network;
    char texts[2][DATE_TEXT_SIZE];
    if (missed.kind == CONSTRAINT_COUNT) {
        int finish = network->earliest[network->end];
        error_append(why, "the deadline of %s is %s %s",
                     terms_time_text(terms, terms->deadline, DAY_END, texts[0]),
                     missed_finish_words(instance),
                     terms_time_text(terms, finish, DAY_END, texts[1]));
        return;
    }
    bool on_start = constraint_is_on_start(missed.kind);
    int point = network->point[missed.node];
    Track longest =
        timing_mode_track(network, instance, point, activity_longest(&instance->activities[point]));
    LinkEnd end = link_end(network->tracks[missed.node], longest, on_start);
    int time = max_int(0, link_end_time(&end, network->earliest[missed.node]));
    add_constraint(instance, missed, why);
    error_append(why, " is before its earliest %s, %s", on_start ? "start" : "finish",
                 terms_time_text(terms, time, constraint_edge(missed.kind), texts[0]));
}

/* Of a long chain, both ends. */
static void add_chain(const Instance *instance, int first, const int *next, Error *why) {
    int length = 1;
    for (int node = first; next[node] != node; node = next[node]) {
        length++;
    }
    int node = first;
    for (int k = 0; k < length; k++, node = next[node]) {
        if (k < MOST_SHOWN / 2 || k >= length - MOST_SHOWN / 2) {
            error_append(why, "%s%.40s", k > 0 ? " -> " : "", id_of(instance, node));
        } else if (k == MOST_SHOWN / 2) {
            error_append(why, " -> (%d more)", length - MOST_SHOWN);
        }
    }
}

static void add_holding(const Instance *instance, Limit holding, Error *why) {
    char text[DATE_TEXT_SIZE];
    if (holding.kind != CONSTRAINT_COUNT) {
        add_constraint(instance, holding, why);
    } else if (own_limit(instance, holding.node).node == NONE) {
        error_append(why, "a cycle of links that fits between the days off no sooner");
    } else if (terms_has(&instance->terms, TERM_START_DATE)) {
        error_append(why, "start_date %s", date_to_text(instance->terms.start_date, text));
    } else {
        error_append(why, "time 0");
    }
}

static void add_cause(const Instance *instance, Limit missed, Limit holding, const int *next,
                      Error *why) {
    /* Without dates and constraints, "the critical path" has named the chain. */
    if (missed.kind == CONSTRAINT_COUNT && holding.kind == CONSTRAINT_COUNT &&
        !terms_has(&instance->terms, TERM_START_DATE)) {
        return;
    }
    error_append(why, ", which follows from ");
    add_holding(instance, holding, why);
    error_append(why, " through ");
    add_chain(instance, holding.node, next, why);
}

static bool describe_oversized(const Instance *instance, const Activity *task, Error *why) {
    for (int number = 0; number < activity_mode_count(task); number++) {
        Mode mode = activity_mode(task, number);
        if (capacity_exceeded_by(instance, &mode) < 0) {
            return false;
        }
    }
    error_set(why, MAXNPV_ERROR_INPUT, "task %.40s can never be done:", task->id);
    for (int number = 0; number < activity_mode_count(task); number++) {
        Mode mode = activity_mode(task, number);
        int resource = capacity_exceeded_by(instance, &mode);
        if (task->mode_count > 0) {
            error_append(why, "%s in mode %d", number > 0 ? ";" : "", number + 1);
        }
        error_append(why, " it demands %.10g of %.40s, which has at most %.10g",
                     demands_of(&mode.demands, resource), instance->resources.names.texts[resource],
                     capacity_highest(instance, resource));
    }
    return true;
}

/* False where the resources are not the cause. */
static bool describe_shortage(const Instance *instance, Error *why) {
    for (int k = 0; instance_has_resources(instance) && k < instance->activity_count; k++) {
        if (describe_oversized(instance, &instance->activities[k], why)) {
            return true;
        }
    }
    int resource = capacity_exhausted(instance);
    if (resource >= 0) {
        error_set(why, MAXNPV_ERROR_INPUT,
                  "the tasks use at least %.10g of %.40s, whose total is %.10g",
                  capacity_least_use(instance, resource), instance->resources.names.texts[resource],
                  capacity_highest(instance, resource));
    }
    return resource >= 0;
}

/* What is left: a task has room between its limits only in modes that cannot be had. */
static void describe_modes(const Instance *instance, Error *why) {
    const Network *network = &instance->network;
    int node = 0;
    while (network->earliest[node] <= network->latest[node]) {
        node++;
    }
    error_set(why, MAXNPV_ERROR_INPUT, "no mode of task %.40s keeps to the resources%s",
              id_of(instance, node),
              terms_has(&instance->terms, TERM_DEADLINE) ? ", its constraints and the deadline"
                                                         : " and its constraints");
}

bool conflict_describe(const Instance *instance, Error *why) {
    const Network *network = &instance->network;
    if (describe_shortage(instance, why)) {
        return true;
    }
    Limit missed = find_missed(instance);
    if (missed.kind == CONSTRAINT_COUNT &&
        network->earliest[network->end] <= instance->terms.deadline) {
        describe_modes(instance, why);
        return true;
    }
    Arena arena = {0};
    int *next = ARENA_ARRAY(&arena, int, instance->network.count);
    int *queue = ARENA_ARRAY(&arena, int, instance->network.count);
    bool ok = !arena.failed;
    if (ok) {
        Limit holding = find_holding(instance, missed.node, next, queue);
        error_set(why, MAXNPV_ERROR_INPUT, "%s", "");
        add_missed(instance, missed, why);
        add_cause(instance, missed, holding, next, why);
    }
    arena_release(&arena);
    return ok;
}
