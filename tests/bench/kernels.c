/* Times each kernel against full scalar re-evaluation, on the very same moves.
 *
 * For each instance one annealing run is recorded, by our moves and by the paper's, and every
 * engine replays it. Prints CSV: instance, moves, engine, nanoseconds a move. */
#include "anneal/settle/moves.h"
#include "anneal/settle/start.h"
#include "anneal/settle/temperatures.h"
#include "base/clock.h"
#include "base/metropolis.h"
#include "model/cash/settle.h"
#include "support/plain_walker.h"
#include "support/require.h"

#include <math.h>
#include <stdlib.h>

enum { STEPS = 6000, REPEATS = 5 };

typedef struct {
    Move move;
    double least_gain;
} Step;

typedef struct {
    Cash cash;
    Landscape landscape;
    int start[DENSE_NODES];
    Step *steps;
    double npv; /* at the end */
    Arena arena;
} Tape;

static void record(Tape *tape, bool paper) {
    Random random = random_stream(1, paper, 0);
    Cooling cooling;
    Walker walker;
    Stop stop = stop_new(&(Callbacks){0}, "", 0, INFINITY);
    start_times(tape->cash.network, START_RANDOM, &random, tape->start);
    require(temperatures_fit(&cooling, &tape->landscape, &random, &stop, 1) &&
                walker_start(&walker, &tape->landscape, tape->start, &tape->arena),
            "out of memory");
    Mover mover = mover_new(&tape->landscape);
    for (int k = 0; k < STEPS; k++) {
        Step *step = &tape->steps[k];
        while (!(paper ? move_draw_paper(&walker, &random, &step->move)
                       : move_draw(&mover, &walker, &random, &step->move))) {
        }
        double temperature = cooling.start * pow(cooling.end / cooling.start, (double)k / STEPS);
        step->least_gain = -temperature * random_exponential(&random);
        walker_step(&walker, &step->move, step->least_gain, 0);
    }
    tape->npv = walker.npv;
}

/* Each replay returns its seconds, and must end where the recording did. */
static void check_end(const Tape *tape, double npv) {
    require(fabs(npv - tape->npv) <= 1e-9 * tape->cash.turnover, "a replay went astray");
}

static double replay_kernel(Tape *tape, const Kernel *kernel) {
    Landscape landscape = tape->landscape;
    landscape.kernel = kernel;
    Walker walker;
    require(walker_start(&walker, &landscape, tape->start, &tape->arena), "out of memory");
    double started = clock_wall();
    for (int k = 0; k < STEPS; k++) {
        walker_step(&walker, &tape->steps[k].move, tape->steps[k].least_gain, 0);
    }
    double seconds = clock_wall() - started;
    check_end(tape, walker.npv);
    return seconds;
}

static double replay_plain(Tape *tape) {
    PlainWalker walker;
    plain_start(&walker, &tape->landscape.table, tape->start, &tape->arena);
    double started = clock_wall();
    for (int k = 0; k < STEPS; k++) {
        double gain =
            plain_try(&walker, &tape->steps[k].move)->npv - walker.schedules[walker.now].npv;
        walker.now ^= gain >= tape->steps[k].least_gain;
    }
    double seconds = clock_wall() - started;
    check_end(tape, walker.schedules[walker.now].npv);
    return seconds;
}

/* The engines take turns, and each keeps its best time. KERNEL_AUTO stands for the plain one. */
static void time_engines(Tape *tape, const char *name, const char *moves) {
    double best[] = {INFINITY, INFINITY, INFINITY, INFINITY};
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        best[KERNEL_AUTO] = fmin(best[KERNEL_AUTO], replay_plain(tape));
        for (KernelChoice choice = KERNEL_PORTABLE; choice <= KERNEL_AVX512; choice++) {
            if (kernel_select(choice) != NULL) {
                best[choice] = fmin(best[choice], replay_kernel(tape, kernel_select(choice)));
            }
        }
    }
    for (KernelChoice choice = KERNEL_AUTO; choice <= KERNEL_AVX512; choice++) {
        if (isfinite(best[choice])) {
            const char *engine = choice == KERNEL_AUTO ? "scalar" : kernel_select(choice)->name;
            printf("%s,%s,%s,%.1f\n", name, moves, engine, 1e9 * best[choice] / STEPS);
        }
    }
}

static maxnpv_code measure(void *context, const Instance *instance, Error *error) {
    (void)context;
    (void)error;
    Tape tape = {0};
    tape.steps = ARENA_ARRAY(&tape.arena, Step, STEPS);
    require(instance->critical_path < instance->terms.deadline, "an instance has no slack");
    require(
        cash_compile(&tape.cash, instance, goal_of(OBJECTIVE_NPV), &tape.arena) &&
            landscape_build(&tape.landscape, &tape.cash, kernel_select(KERNEL_AUTO), &tape.arena),
        "out of memory");
    require(tape.landscape.dense, "an instance does not suit the dense lag table");
    record(&tape, false);
    time_engines(&tape, instance->name, "anneal");
    record(&tape, true);
    time_engines(&tape, instance->name, "paper");
    arena_release(&tape.arena);
    return MAXNPV_OK;
}

int main(int argc, char **argv) {
    require(argc > 1, "usage: maxnpv-bench-kernels INPUT...");
    Error error = {0};
    const char *const *inputs = (const char *const *)argv + 1;
    maxnpv_code code = maxnpv_read(inputs, (size_t)argc - 1, NULL, measure, NULL, &error);
    require(code == MAXNPV_OK, error.message);
    return EXIT_SUCCESS;
}
