#include "anneal/run.h"

#include "anneal/metropolis.h"
#include "anneal/moves.h"

typedef struct {
    Walker walker;
    const RunPlan *plan;
    Random random;
    RunOutcome *outcome;
    int *answer;
    /* The nodes that have changed since `answer` was brought up to date. */
    int *stale;
    int stale_count;
    bool *is_stale;
    int64_t unpolled_work;
} Run;

static void keep_as_answer(Run *run) {
    for (int k = 0; k < run->stale_count; k++) {
        int node = run->stale[k];
        run->answer[node] = run->walker.time[node];
        run->is_stale[node] = false;
    }
    run->stale_count = 0;
    run->outcome->npv = run->walker.npv;
    run->outcome->excess = run->walker.excess;
}

static void accept(Run *run) {
    Walker *walker = &run->walker;
    for (int k = 0; k < walker->change_count; k++) {
        int node = walker->changes[k].node;
        run->stale[run->stale_count] = node;
        run->stale_count += !run->is_stale[node];
        run->is_stale[node] = true;
    }
    walker_accept(walker);
    const RunOutcome *best = run->outcome;
    if (!run->plan->paper && (walker->excess < best->excess ||
                              (walker->excess == best->excess && walker->npv > best->npv))) {
        keep_as_answer(run);
    }
}

static void step(Run *run, double temperature, double excess_price) {
    Walker *walker = &run->walker;
    Move move;
    bool drawn = run->plan->paper ? move_draw_paper(walker, &run->random, &move)
                                  : move_draw(walker, &run->random, &move);
    run->unpolled_work++;
    if (!drawn || !walker_try(walker, &move)) {
        return;
    }
    run->outcome->moves++;
    run->unpolled_work +=
        walker->change_count + (walker->repriced.end - walker->repriced.first) / 8;
    double gain = walker->gain - excess_price * walker->repriced.excess;
    if (gain >= -temperature * random_exponential(&run->random)) {
        accept(run);
    } else {
        walker_reject(walker);
    }
}

static bool must_stop(Run *run) {
    enum { WORK_BETWEEN_POLLS = 20000 };
    if (run->unpolled_work < WORK_BETWEEN_POLLS) {
        return false;
    }
    run->unpolled_work = 0;
    return stop_requested(run->plan->stop);
}

static void cool(Run *run) {
    const Cooling *cooling = &run->plan->cooling;
    double temperature = cooling->start;
    double excess_price = cooling->excess_price;
    while (temperature > cooling->end) {
        for (int64_t k = 0; k < cooling->steps; k++) {
            step(run, temperature, excess_price);
            if (must_stop(run)) {
                return;
            }
        }
        temperature *= cooling->factor;
        /* The price of excess seeks the level at which the run is feasible half of the time. */
        excess_price *= run->walker.excess > 0 ? 1.3 : 1 / 1.3;
        excess_price = fmin(excess_price, 1e9 * cooling->excess_price);
        excess_price = fmax(excess_price, 1e-2 * cooling->excess_price);
    }
}

bool anneal_run(const RunPlan *plan, Random *random, int *times, RunOutcome *outcome) {
    const Network *network = plan->landscape->cash->network;
    Arena arena = {0};
    Run run = {
        .plan = plan,
        .random = *random,
        .outcome = outcome,
        .answer = times,
        .stale = ARENA_ARRAY(&arena, int, network->count + 1),
        .is_stale = ARENA_ARRAY(&arena, bool, network->count),
    };
    bool ok = walker_start(&run.walker, plan->landscape, times, &arena);
    if (ok) {
        times[network->end] = run.walker.time[network->end];
        *outcome = (RunOutcome){run.walker.npv, run.walker.excess, 0};
        if (plan->landscape->movable_count > 0) {
            cool(&run);
        }
        if (plan->paper) {
            keep_as_answer(&run);
        }
    }
    arena_release(&arena);
    return ok;
}
