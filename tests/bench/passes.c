/* Times the forward pass of each kernel against a plain scalar one, on the same orders. Prints
 * "instance,engine,nanoseconds a task". */
#include "anneal/place/placer.h"
#include "base/clock.h"
#include "kernel/place/placing_build.h"
#include "support/plain_pass.h"
#include "support/require.h"

#include <math.h>

/* So many orders that no branch predictor learns them. */
enum { ORDERS = 1000, REPEATS = 7 };

typedef struct {
    PlacingTable table;
    Sequence sequences[ORDERS];
    Arena arena;
} Bench;

static void draw_orders(Bench *bench) {
    const PlacingTable *table = &bench->table;
    Random random = random_stream(1, 0, 0);
    for (int k = 0; k < ORDERS; k++) {
        Sequence *sequence = &bench->sequences[k];
        *sequence = sequence_new(table, &bench->arena);
        require(!bench->arena.failed, "out of memory");
        sequence_copy(sequence, &bench->sequences[k > 0 ? k - 1 : 0], table);
        for (int moves = 0; moves < table->count; moves++) {
            sequence_reinsert(sequence, table, random_below(&random, table->count), &random);
        }
    }
}

/* KERNEL_AUTO stands for the plain pass. Returns the sum of the finishes. */
static long run_engine(Bench *bench, KernelChoice choice, double *best_seconds) {
    Placer placer;
    PlainPass plain;
    plain_pass_start(&plain, bench->table.instance, &bench->arena);
    require(placer_start(&placer, &bench->table, kernel_select(choice), &bench->arena),
            "out of memory");
    long finishes = 0;
    double started = clock_wall();
    for (const Sequence *sequence = bench->sequences; sequence < bench->sequences + ORDERS;
         sequence++) {
        if (choice == KERNEL_AUTO) {
            finishes += plain_pass_run(&plain, sequence->order, sequence->modes);
        } else {
            placer_forward(&placer, sequence, 0);
            finishes += placer.outcome.finish;
        }
    }
    *best_seconds = fmin(*best_seconds, clock_wall() - started);
    return finishes;
}

static maxnpv_code measure(void *context, const Instance *instance, Error *error) {
    (void)context;
    (void)error;
    Bench bench = {0};
    double best[] = {INFINITY, INFINITY, INFINITY, INFINITY};
    require(instance->resources.names.count > 0, "an instance has no resources");
    require(placing_table_build(&bench.table, instance, &instance->network, &bench.arena),
            "out of memory");
    draw_orders(&bench);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        long finishes = run_engine(&bench, KERNEL_AUTO, &best[KERNEL_AUTO]);
        for (KernelChoice choice = KERNEL_PORTABLE; choice <= KERNEL_AVX512; choice++) {
            require(kernel_select(choice) == NULL ||
                        run_engine(&bench, choice, &best[choice]) == finishes,
                    "a kernel and the plain pass disagree");
        }
    }
    for (KernelChoice choice = KERNEL_AUTO; choice <= KERNEL_AVX512; choice++) {
        if (isfinite(best[choice])) {
            printf("%s,%s,%.1f\n", instance->name,
                   choice == KERNEL_AUTO ? "scalar" : kernel_select(choice)->name,
                   1e9 * best[choice] / ORDERS / instance->activity_count);
        }
    }
    arena_release(&bench.arena);
    return MAXNPV_OK;
}

int main(int argc, char **argv) {
    require(argc > 1, "usage: maxnpv-bench-passes INPUT...");
    Error error = {0};
    maxnpv_code code =
        maxnpv_read((const char *const *)argv + 1, (size_t)argc - 1, NULL, measure, NULL, &error);
    require(code == MAXNPV_OK, error.message);
    return EXIT_SUCCESS;
}
