/* Properties of generated networks, checked against plain transitive closures. */
#include "support/generated.h"
#include "support/suite.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_NODES = 160, SEEDS = 25 };

typedef struct {
    bool leads[MOST_NODES][MOST_NODES];
} Relation;

typedef struct {
    int size;
    int ends[2]; /* the range of start tasks, and of finish tasks */
    int predecessors;
    int successors;
    double complexity;
} Case;

static const Case cases[] = {
    {10, {2, 4}, 4, 4, 1.5}, {20, {2, 4}, 4, 4, 1.5},  {40, {2, 4}, 4, 4, 1.5},
    {30, {3, 3}, 3, 3, 2.1}, {60, {1, 1}, 2, 2, 1.2},  {60, {5, 9}, 8, 5, 3},
    {50, {2, 3}, 2, 6, 1.5}, {12, {3, 3}, 1, 1, 1.07}, {2, {1, 1}, 4, 4, 0.75},
};

static Instance *draw(const Case *c, int seed, const char *form) {
    return generate_last("size %d start_tasks %d:%d finish_tasks %d:%d max_predecessors %d "
                         "max_successors %d complexity %g seed %d form %s",
                         c->size, c->ends[0], c->ends[1], c->ends[0], c->ends[1], c->predecessors,
                         c->successors, c->complexity, seed, form);
}

static void close_relation(Relation *relation, int count) {
    for (int via = 0; via < count; via++) {
        for (int from = 0; from < count; from++) {
            for (int to = 0; relation->leads[from][via] && to < count; to++) {
                relation->leads[from][to] |= relation->leads[via][to];
            }
        }
    }
}

/* Between tasks, or between events. */
static Relation precedence_of(const Instance *instance) {
    Relation relation = {0};
    ck_assert_int_le(instance->points.count, MOST_NODES);
    for (int k = 0; k < instance->link_count; k++) {
        relation.leads[instance->links[k].predecessor][instance->links[k].successor] = true;
    }
    for (int k = 0; instance->form == FORM_ARCS && k < instance->activity_count; k++) {
        relation.leads[instance->activities[k].from][instance->activities[k].to] = true;
    }
    close_relation(&relation, instance->points.count);
    return relation;
}

static bool has_detour(const Relation *relation, int from, int to) {
    bool found = false;
    for (int via = 0; via < MOST_NODES; via++) {
        found |= relation->leads[from][via] && relation->leads[via][to];
    }
    return found;
}

static void check_limits(const Instance *tasks, const Case *c) {
    int entering[MOST_NODES] = {0};
    int leaving[MOST_NODES] = {0};
    Relation order = precedence_of(tasks);
    Relation linked = {0};
    bool ok = true;
    for (int k = 0; k < tasks->link_count; k++) {
        int from = tasks->links[k].predecessor;
        int to = tasks->links[k].successor;
        ok &= from < to && !linked.leads[from][to] && !has_detour(&order, from, to);
        ok &= ++entering[to] <= c->predecessors && ++leaving[from] <= c->successors;
        linked.leads[from][to] = true;
    }
    ck_assert_msg(ok, "a link is implied, or beyond a limit");
    int starts = 0;
    int finishes = 0;
    for (int task = 0; task < c->size; task++) {
        starts += entering[task] == 0;
        finishes += leaving[task] == 0;
    }
    ck_assert_int_eq(tasks->activity_count, c->size);
    ck_assert(starts >= c->ends[0] && starts <= c->ends[1]);
    ck_assert(finishes >= c->ends[0] && finishes <= c->ends[1]);
    ck_assert_int_eq(tasks->link_count + starts + finishes, lround(c->complexity * (c->size + 2)));
}

START_TEST(tasks_obey_every_limit_and_have_no_implied_link) {
    for (int seed = 0; seed < SEEDS; seed++) {
        Instance *tasks = draw(&cases[_i], seed, "tasks");
        check_limits(tasks, &cases[_i]);
        instance_free(tasks);
    }
}

static bool arc_precedes(const Relation *events, const Activity *first, const Activity *second) {
    return first->to == second->from || events->leads[first->to][second->from];
}

/* A dummy is needed if no other path joins its events, and if merging them would add precedence. */
static bool is_needed(const Instance *arcs, const Relation *events, int size, int dummy) {
    const Activity *all = arcs->activities;
    bool adds_precedence = false;
    for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
            bool before = all[i].to == all[dummy].to || events->leads[all[i].to][all[dummy].to];
            bool after =
                all[j].from == all[dummy].from || events->leads[all[dummy].from][all[j].from];
            adds_precedence |= before && after && !arc_precedes(events, &all[i], &all[j]);
        }
    }
    for (int other = size; other < dummy; other++) {
        if (all[other].from == all[dummy].from && all[other].to == all[dummy].to) {
            return false;
        }
    }
    return adds_precedence && !has_detour(events, all[dummy].from, all[dummy].to);
}

static void check_same_project(const Instance *tasks, const Instance *arcs) {
    int size = tasks->activity_count;
    Relation order = precedence_of(tasks);
    Relation events = precedence_of(arcs);
    bool same = true;
    for (int i = 0; i < size; i++) {
        const Activity *task = &tasks->activities[i];
        const Activity *arc = &arcs->activities[i];
        same &= task->duration == arc->duration && task->cost == arc->cost &&
                task->value == arc->value && strcmp(task->id, arc->id) == 0;
        for (int j = 0; j < size; j++) {
            same &= order.leads[i][j] == arc_precedes(&events, arc, &arcs->activities[j]);
        }
    }
    ck_assert_msg(same, "tasks and arcs differ");
    ck_assert_int_eq(tasks->critical_path, arcs->critical_path);
    bool needed = true;
    for (int k = size; k < arcs->activity_count; k++) {
        const Activity *dummy = &arcs->activities[k];
        needed &= dummy->duration == 0 && dummy->cost == 0 && is_needed(arcs, &events, size, k);
    }
    ck_assert_msg(needed, "a dummy is not needed");
}

START_TEST(arcs_keep_precedence_with_no_needless_dummy) {
    for (int seed = 0; seed < SEEDS; seed++) {
        Instance *tasks = draw(&cases[_i], seed, "tasks");
        Instance *arcs = draw(&cases[_i], seed, "arcs");
        check_same_project(tasks, arcs);
        instance_free(tasks);
        instance_free(arcs);
    }
}

START_TEST(amounts_lie_in_their_ranges) {
    Instance *instance = generate_last("size 50 duration_range 3:5 cost_range 100:102 value_range "
                                       "2:3 payments_range 6:7 slack_range 4:8:4 form arcs seed %d",
                                       _i);
    for (int k = 0; k < 50; k++) {
        const Activity *arc = &instance->activities[k];
        ck_assert(arc->duration >= 3 && arc->duration <= 5);
        ck_assert(arc->cost == 100 || arc->cost == 101 || arc->cost == 102);
        ck_assert(arc->value >= 2 * arc->cost && arc->value <= 3 * arc->cost);
    }
    int payments = 0;
    for (int node = 0; node < instance->network.count; node++) {
        payments += instance->network.pays[node];
    }
    int slack = instance->terms.deadline - instance->critical_path;
    ck_assert(payments == 6 || payments == 7);
    ck_assert(!instance->network.pays[0]);
    ck_assert(slack == 4 || slack == 8);
    instance_free(instance);
}

START_TEST(large_networks_keep_their_critical_path) {
    Instance *tasks = generate_last("size 10000");
    Instance *arcs = generate_last("size 10000 form arcs");
    ck_assert_int_eq(tasks->activity_count, 10000);
    ck_assert(tasks->link_count >= 15003 - 8 && tasks->link_count <= 15003 - 4);
    ck_assert_int_eq(tasks->critical_path, arcs->critical_path);
    ck_assert_int_lt(arcs->activity_count - 10000, tasks->link_count);
    instance_free(tasks);
    instance_free(arcs);
}

START_TEST(the_default_complexity_yields_to_other_limits) {
    Instance *tiny = generate_last("size 4");
    Instance *tree = generate_last("size 200 max_predecessors 1 start_tasks 1");
    ck_assert_int_eq(tiny->link_count, 4);
    ck_assert_int_eq(tree->link_count, 199);
    instance_free(tiny);
    instance_free(tree);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, tasks_obey_every_limit_and_have_no_implied_link, 0, COUNT_OF(cases));
    tcase_add_loop_test(tests, arcs_keep_precedence_with_no_needless_dummy, 0, COUNT_OF(cases));
    tcase_add_loop_test(tests, amounts_lie_in_their_ranges, 0, 10);
    tcase_add_test(tests, large_networks_keep_their_critical_path);
    tcase_add_test(tests, the_default_complexity_yields_to_other_limits);
}
