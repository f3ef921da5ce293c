/* The passes and the moves of the placing search, on instances with long tasks and many resources,
 * which enumeration cannot reach. */
#include "anneal/place/alterations.h"
#include "anneal/place/polisher.h"
#include "kernel/place/placing_build.h"
#include "model/compile/prepare.h"
#include "model/site.h"
#include "support/generated.h"
#include "support/plain_pass.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <math.h>

enum { MOST_NODES = 32 };

static Instance *draw_crowded(uint64_t seed) {
    Random random = random_stream(seed, 4, 0);
    Instance *instance = generate_last(
        "size 25 seed %d capacity_resources %d modes 2 duration_range 1:%d resource_strength 0.15 "
        "start_date 2027-03-01",
        (int)seed + 1, (int)ONE_OF(&random, 1, 4, 14), (int)ONE_OF(&random, 10, 18, 90));
    Error error;
    Calendar *calendar = site_define_calendar(instance, "site", &error);
    ASSERT_OK(calendar != NULL);
    calendar->weekdays = 0;
    ASSERT_OK(calendar_add(calendar, CALENDAR_WEEKDAYS, "mon-fri", &error) &&
              calendar_add(calendar, CALENDAR_HOLIDAYS, "2027-04-01..2027-05-10", &error));
    for (int task = 0; task < instance->activity_count; task++) {
        instance->activities[task].calendar = seed % 2 == 1 && random_below(&random, 2) == 0;
    }
    Resource *first = &instance->resources.items[0];
    ASSERT_OK(resource_add_change(first, (CapacityChange){30, 1}, &error) &&
              resource_add_change(first, (CapacityChange){75, first->limit + 2}, &error) &&
              instance_prepare(instance, &error));
    return instance;
}

static void shake(Sequence *sequence, const PlacingTable *table, Random *random) {
    for (int node = 0; node < table->count; node++) {
        sequence_reinsert(sequence, table, random_below(random, table->count), random);
        if (network_mode_count(table->network, node) > 1) {
            sequence->modes[node] = sequence_draw_mode(table, node, sequence->modes[node], random);
        }
    }
}

static void check_passes(Placer *placer, PlainPass *plain, const Sequence *sequence) {
    const PlacingTable *table = placer->table;
    ck_assert(placer_forward(placer, sequence, 0));
    ck_assert_int_eq(placer->outcome.finish,
                     plain_pass_run(plain, sequence->order, sequence->modes));
    for (int node = 0; node < table->count; node++) {
        ck_assert_int_eq(placer->early[start_of_node(node)],
                         plain->starts[table->network->point[node]]);
    }
    int times[2 * MOST_NODES];
    placer_pack_late(placer, sequence);
    placer_report(placer, sequence->modes, placer->late, times);
    ck_assert_int_eq(tiny_ledger(table->instance, times).finish, placer->outcome.finish);
}

START_TEST(every_kernel_places_as_the_plain_pass_does) {
    for (uint64_t seed = 0; seed < seed_count(40); seed++) {
        Instance *instance = draw_crowded(seed);
        Arena arena = {0};
        PlacingTable table;
        PlainPass plain;
        Random random = random_stream(seed, 5, 0);
        ck_assert(placing_table_build(&table, instance, &instance->network, &arena));
        plain_pass_start(&plain, instance, &arena);
        Sequence sequence = sequence_new(&table, &arena);
        for (KernelChoice choice = KERNEL_PORTABLE;
             choice <= KERNEL_AVX512 && kernel_select(choice) != NULL; choice++) {
            Placer placer;
            ck_assert(placer_start(&placer, &table, kernel_select(choice), &arena));
            for (int turn = 0; turn < 3; turn++) {
                shake(&sequence, &table, &random);
                check_passes(&placer, &plain, &sequence);
            }
        }
        arena_release(&arena);
        instance_free(instance);
    }
}
END_TEST

/* Leaves the schedule in `times`. */
static void check_books(const Placer *placer, const Books *books, int *times) {
    const Instance *instance = placer->table->instance;
    placer_report(placer, books->modes, books->ends, times);
    Ledger ledger = tiny_ledger(instance, times);
    if (fabs(ledger.npv - books->npv) > 1e3 * tiny_rounding(instance)) {
        ck_abort_msg("the books have %.12g, and the ledger %.12g", books->npv, ledger.npv);
    }
}

/* Takes every move that is feasible, and returns how many those were. */
static int walk(const Terrain *terrain, Random *random, Arena *arena) {
    Climber climber;
    Polisher polisher;
    Alterer alterer = alterer_new(terrain);
    int times[2 * MOST_NODES];
    int taken = 0;
    ck_assert(climber_start(&climber, terrain, arena));
    climber_jump(&climber);
    for (int step = 0; step < 40 && !alterer_is_idle(&alterer); step++) {
        Alteration alteration;
        if (alteration_draw(&alterer, &climber, random, &alteration) &&
            climber_step(&climber, alteration, -INFINITY, 0, 0) && climber.breach == 0) {
            check_books(&climber.placer, &climber.books, times);
            taken++;
        }
    }
    ck_assert(taken == 0 || polisher_start(&polisher, terrain, times, arena));
    for (int step = 0; taken > 0 && polisher.free_count > 0 && step < 80; step++) {
        if (polisher_step(&polisher, random, step % 3 == 0 ? 0 : -INFINITY, 0)) {
            check_books(&polisher.placer, &polisher.books, times);
            taken++;
        }
    }
    return taken;
}

START_TEST(every_move_keeps_the_schedule_feasible_and_the_books_true) {
    int taken = 0;
    for (uint64_t seed = 0; seed < seed_count(400); seed++) {
        Instance *instance =
            seed % 20 < 2 ? draw_crowded(seed) : tiny_site_instance(seed, 10, seed % 2);
        Arena arena = {0};
        Cash cash;
        Terrain terrain;
        Random random = random_stream(seed, 6, 0);
        if (instance->network.schedulable && instance->network.modes != NULL) {
            ck_assert(cash_compile(&cash, instance, goal_of(OBJECTIVE_NPV), &arena) &&
                      terrain_build(&terrain, &cash, kernel_select(KERNEL_AUTO), &arena));
            taken += walk(&terrain, &random, &arena);
        }
        arena_release(&arena);
        instance_free(instance);
    }
    ck_assert_int_gt(taken, seed_count(4000));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_kernel_places_as_the_plain_pass_does);
    tcase_add_test(tests, every_move_keeps_the_schedule_feasible_and_the_books_true);
}
