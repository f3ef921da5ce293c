#include "anneal/settle/run.h"

#include "anneal/settle/moves.h"
#include "anneal/settle/refusals.h"
#include "base/metropolis.h"

#include <assert.h>

typedef struct {
    Walker walker;
    const RunPlan *plan;
    Random random;
    Mover mover;
    Pace pace;
    Refusal *refusals; /* only for our moves on the lag table */

    int *answer;
    double answer_npv;
    double answer_excess;
    double earlier_npv; /* of the best feasible schedule of the descents before this one */
    bool caught_up;     /* this descent has reached that, and none that is better */
    /* The nodes that may differ between the walker and the answer. */
    int *stale;
    int stale_count;
    bool *is_stale;
} Run;

static void mark_stale(Run *run, int node) {
    run->stale[run->stale_count] = node;
    run->stale_count += !run->is_stale[node];
    run->is_stale[node] = true;
}

static void keep_as_answer(Run *run) {
    for (int k = 0; k < run->stale_count; k++) {
        int node = run->stale[k];
        run->answer[node] = run->walker.time[node];
        run->is_stale[node] = false;
    }
    run->stale_count = 0;
    run->answer_npv = run->walker.npv;
    run->answer_excess = run->walker.excess;
}

static double feasible_npv(const Run *run) {
    return run->answer_excess == 0 ? run->answer_npv : -INFINITY;
}

static void compare_with_earlier(Run *run) {
    const Walker *walker = &run->walker;
    double highest = run->earlier_npv + sample_noise * walker->landscape->cash->turnover;
    double lowest = run->earlier_npv - sample_noise * walker->landscape->cash->turnover;
    if (walker->excess == 0 && walker->npv >= lowest) {
        run->caught_up = run->answer_npv <= highest;
    }
}

static void keep_if_best(Run *run) {
    const Walker *walker = &run->walker;
    if (walker->excess < run->answer_excess ||
        (walker->excess == run->answer_excess && walker->npv > run->answer_npv)) {
        keep_as_answer(run);
    }
    compare_with_earlier(run);
}

static bool try_move(Run *run, const Move *move, double least_gain, double excess_charge) {
    if (run->refusals == NULL) {
        return walker_step(&run->walker, move, least_gain, excess_charge);
    }
    RefusalPlace place = refusals_find(run->refusals, &run->walker, move);
    if (refusal_holds(place, least_gain)) {
        return false;
    }
    bool moved = walker_step(&run->walker, move, least_gain, excess_charge);
    if (!moved) {
        refusal_note(place, &run->walker);
    }
    return moved;
}

static void step(Run *run, const Descent *descent) {
    Walker *walker = &run->walker;
    Move move;
    bool drawn = run->plan->paper ? move_draw_paper(walker, &run->random, &move)
                                  : move_draw(&run->mover, walker, &run->random, &move);
    run->pace.cost.draws++;
    run->pace.cost.work += WORK_OF_DRAW;
    if (!drawn) {
        return;
    }
    run->pace.cost.moves++;
    double least_gain = -descent->temperature * random_exponential(&run->random);
    bool moved = try_move(run, &move, least_gain, descent->excess_charge);
    run->pace.cost.work += walker->work;
    walker->work = 0;
    if (moved && !run->plan->paper) {
        for (int k = 0; k < walker->change_count; k++) {
            mark_stale(run, walker->changes[k].node);
        }
        keep_if_best(run);
    }
}

static void run_round(Run *run, const Descent *descent) {
    const Course *course = &run->plan->course;
    bool paper = run->plan->paper;
    uint64_t most_work =
        paper ? UINT64_MAX : course_round_limit(course, &run->pace, MOST_WORK_OF_MOVE);
    double due = paper ? INFINITY : descent->round_due;
    for (int64_t steps = course->cooling.steps; steps > 0 && run->pace.cost.work < most_work;
         steps--) {
        if (course_ends_round(course, &run->pace, feasible_npv(run), due)) {
            return;
        }
        step(run, descent);
    }
}

static void cool(Run *run) {
    const Course *course = &run->plan->course;
    Descent descent = descent_begin(&course->cooling, course->stop->wall_limit);
    int idle_rounds = 0;
    while (!descent_is_over(&descent) && !run->pace.stopped) {
        run_round(run, &descent);
        descent_cool(&descent, run->walker.excess > 0);
        idle_rounds += run->caught_up;
        if (run->caught_up && idle_rounds == course->cooling.patience) {
            return;
        }
    }
}

static bool descend(Run *run, Arena *arena) {
    const RunPlan *plan = run->plan;
    const Cash *cash = plan->landscape->cash;
    Start start = {plan->start, plan->course.start, .settled = !plan->paper};
    if (!start_walker(&run->walker, plan->landscape, start, &run->random, arena)) {
        return false;
    }
    for (int node = 0; node < cash->network->count; node++) {
        mark_stale(run, node);
    }
    run->earlier_npv = feasible_npv(run);
    run->caught_up = false;
    if (!plan->paper) {
        keep_if_best(run);
    }
    if (plan->landscape->movable_count > 0) {
        cool(run);
    }
    if (plan->paper) {
        keep_as_answer(run);
    }
    return true;
}

bool anneal_run(const RunPlan *plan, Random random, int *times, RunCost *cost) {
    const Network *network = plan->landscape->cash->network;
    Arena arena = {0};
    Run run = {
        .plan = plan,
        .random = random,
        .mover = mover_new(plan->landscape),
        .answer_excess = INFINITY,
        .stale = ARENA_ARRAY(&arena, int, network->count + 1),
        .refusals = plan->landscape->dense && !plan->paper ? refusals_new(&arena) : NULL,
        .is_stale = ARENA_ARRAY(&arena, bool, network->count),
    };
    run.answer = times;
    bool ok = !arena.failed;
    for (int descent = 0; ok && !run.pace.stopped && descent < plan->course.cooling.descents;
         descent++) {
        Arena walker_arena = {0};
        ok = descend(&run, &walker_arena);
        arena_release(&walker_arena);
    }
    assert(!ok || network_admits(network, times));
    *cost = run.pace.cost;
    arena_release(&arena);
    return ok;
}
