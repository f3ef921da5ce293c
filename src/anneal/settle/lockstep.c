#include "anneal/settle/lockstep.h"

#include <assert.h>

typedef struct {
    Convoy convoy;
    const RunPlan *plan;
    Descent descents[CONVOY_LANES]; /* they differ only in their charges */
    Pace pace;
    uint64_t *moves; /* by lane; may be NULL */
    bool out_of_memory;
} Lockstep;

/* Without vectors of doubles, a convoy is slower than its walkers. */
bool lockstep_suits(const RunPlan *plan) {
    const Landscape *landscape = plan->landscape;
    return plan->paper && landscape->dense && landscape->kernel->real_lanes > 1 &&
           landscape->cash->periods <= MOST_CONVOY_PERIODS &&
           convoy_doubt(landscape->cash, &landscape->grains) <=
               most_convoy_doubt * plan->course.cooling.end;
}

static void add_run(Lockstep *runs, Random random) {
    const RunPlan *plan = runs->plan;
    int times[DENSE_NODES];
    start_times(plan->landscape->cash->network, plan->start, &random, times);
    runs->descents[runs->convoy.count] = descent_begin(&plan->course.cooling, INFINITY);
    convoy_add(&runs->convoy, times, random);
}

/* Where rounding could tip the scale a walker decides, so a lane always goes the way of one. */
static bool walker_accepts(Lockstep *runs, int lane) {
    const ConvoyTrial *trial = &runs->convoy.trial;
    int times[DENSE_NODES];
    convoy_read(&runs->convoy, lane, times);
    int node = trial->node.of[lane];
    Move move = {.target_count = 1, .targets = {{node, times[node] + trial->step.of[lane]}}};
    Arena arena = {0};
    Walker walker;
    bool ok = walker_start(&walker, runs->plan->landscape, times, &arena);
    bool accepted = ok && walker_step(&walker, &move, trial->least_gain.of[lane],
                                      runs->descents[lane].excess_charge);
    arena_release(&arena);
    runs->out_of_memory |= !ok;
    return accepted;
}

static void step(Lockstep *runs) {
    const Kernel *kernel = runs->plan->landscape->kernel;
    ConvoyVerdict verdict = kernel->try_convoy(&runs->convoy, runs->descents[0].temperature);
    for (LaneBits lanes = verdict.doubtful; lanes != 0; lanes &= lanes - 1) {
        int lane = __builtin_ctz(lanes);
        verdict.accepted |= (LaneBits)walker_accepts(runs, lane) << lane;
    }
    kernel->keep_convoy(&runs->convoy, verdict.accepted);
    runs->pace.cost.draws += (uint64_t)runs->convoy.count;
    runs->pace.cost.moves += (uint64_t)__builtin_popcount(verdict.drawn);
    runs->pace.cost.work += (uint64_t)runs->convoy.count * WORK_OF_STEP;
    for (int lane = 0; runs->moves != NULL && lane < runs->convoy.count; lane++) {
        runs->moves[lane] += verdict.drawn >> lane & 1;
    }
}

static void run_round(Lockstep *runs) {
    const Course *course = &runs->plan->course;
    for (int lane = 0; lane < runs->convoy.count; lane++) {
        runs->convoy.excess_charge.of[lane] = runs->descents[lane].excess_charge;
    }
    for (int64_t steps = course->cooling.steps; steps > 0; steps--) {
        if (runs->out_of_memory || course_ends_round(course, &runs->pace, -INFINITY, INFINITY)) {
            return;
        }
        step(runs);
    }
}

static void cool(Lockstep *runs) {
    runs->plan->landscape->kernel->appraise_convoy(&runs->convoy);
    while (!descent_is_over(&runs->descents[0]) && !runs->pace.stopped) {
        run_round(runs);
        for (int lane = 0; lane < runs->convoy.count; lane++) {
            descent_cool(&runs->descents[lane], runs->convoy.excess.of[lane] > 0);
        }
    }
}

bool lockstep_run(const RunPlan *plan, const Random *randoms, int count, int *times, RunCost *cost,
                  uint64_t *moves) {
    const Landscape *landscape = plan->landscape;
    assert(plan->paper && plan->course.start == NULL && count > 0 && count <= CONVOY_LANES);
    Arena arena = {0};
    Lockstep runs = {.plan = plan};
    runs.moves = moves;
    bool ok = convoy_start(&runs.convoy, landscape->cash, &landscape->grains, &arena);
    for (int lane = 0; ok && lane < count; lane++) {
        add_run(&runs, randoms[lane]);
    }
    if (ok && landscape->movable_count > 0) {
        cool(&runs);
    }
    for (int lane = 0; ok && lane < count; lane++) {
        convoy_read(&runs.convoy, lane, times);
        assert(network_admits(landscape->cash->network, times));
        times += landscape->cash->network->count;
    }
    *cost = runs.pace.cost;
    arena_release(&arena);
    return ok && !runs.out_of_memory;
}
