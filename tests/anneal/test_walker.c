#include "anneal/settle/moves.h"
#include "anneal/settle/refusals.h"
#include "anneal/settle/start.h"
#include "base/metropolis.h"
#include "model/compile/prepare.h"
#include "support/plain_walker.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <math.h>

enum { KERNELS = 3, STEPS = 120 };

/* One walker for each kernel of this machine, all at the same schedule. */
typedef struct {
    Instance *instance;
    Cash cash;
    Landscape landscapes[KERNELS];
    Walker walkers[KERNELS];
    int count;
    Mover mover;
    Random random;
    Arena arena;
} Party;

static void party_start(Party *party, uint64_t seed, bool may_be_dense) {
    *party = (Party){.instance = tiny_instance(seed, seed % 8 == 0 ? 100 : 9),
                     .random = random_stream(seed, 1, 0)};
    ck_assert(cash_compile(&party->cash, party->instance, goal_of(OBJECTIVE_NPV), &party->arena));
    int *times = ARENA_ARRAY(&party->arena, int, party->instance->network.count);
    start_times(party->cash.network, (StartSchedule)(seed % 3), &party->random, times);
    for (KernelChoice choice = KERNEL_PORTABLE; choice <= KERNEL_AVX512; choice++) {
        if (kernel_select(choice) != NULL) {
            Landscape *landscape = &party->landscapes[party->count];
            ck_assert(
                landscape_build(landscape, &party->cash, kernel_select(choice), &party->arena));
            landscape->dense &= may_be_dense;
            ck_assert(
                walker_start(&party->walkers[party->count++], landscape, times, &party->arena));
        }
    }
    party->mover = mover_new(&party->landscapes[0]);
}

static void party_release(Party *party) {
    arena_release(&party->arena);
    instance_free(party->instance);
}

static bool party_draw(Party *party, Move *move) {
    if (party->landscapes[0].movable_count == 0) {
        return false;
    }
    return random_below(&party->random, 3) == 0
               ? move_draw_paper(&party->walkers[0], &party->random, move)
               : move_draw(&party->mover, &party->walkers[0], &party->random, move);
}

static bool party_agrees_with_ledger(const Party *party) {
    const Walker *first = &party->walkers[0];
    Ledger ledger = tiny_ledger(party->instance, first->time);
    size_t size = (size_t)party->cash.network->count * sizeof(int);
    bool agrees = fabs(ledger.npv - first->npv) <= 100 * tiny_rounding(party->instance) &&
                  ledger.finish == first->time[party->cash.network->end] &&
                  (ledger.peak_debt > party->cash.debt_ceiling) == (first->excess > 0);
    for (int k = 1; k < party->count; k++) {
        const Walker *other = &party->walkers[k];
        agrees &= other->npv == first->npv && other->excess == first->excess &&
                  memcmp(other->time, first->time, size) == 0;
    }
    return agrees;
}

/* _i says whether the dense path may be used. */
START_TEST(every_kernel_tracks_the_ledger_bit_for_bit_alike) {
    int made = 0;
    for (uint64_t seed = 0; seed < 600; seed++) {
        Party party;
        party_start(&party, seed, _i);
        bool agrees = party_agrees_with_ledger(&party);
        for (int step = 0; agrees && step < STEPS; step++) {
            Move move;
            bool drawn = party_draw(&party, &move);
            for (int k = 0; drawn && k < party.count; k++) {
                made += walker_step(&party.walkers[k], &move, step % 2 ? -INFINITY : 0, 0);
            }
            agrees = party_agrees_with_ledger(&party);
        }
        ck_assert_msg(agrees, "seed %d", (int)seed);
        party_release(&party);
    }
    ck_assert_int_gt(made, 10000);
}
END_TEST

/* The least gain lies just to one side of the true gain, so that a move which the estimate from
 * the worth of cash refuses wrongly is noticed. */
START_TEST(dense_moves_are_those_of_the_plain_definition) {
    int made = 0;
    for (uint64_t seed = 0; seed < 600; seed++) {
        Party party;
        party_start(&party, seed, true);
        Walker *walker = &party.walkers[party.count - 1];
        bool agrees = true;
        if (party.landscapes[0].dense) {
            PlainWalker plain;
            plain_start(&plain, &party.landscapes[0].table, walker->time, &party.arena);
            size_t size = (size_t)party.cash.network->count * sizeof(int);
            Move move;
            for (int step = 0; agrees && step < STEPS; step++) {
                if (!party_draw(&party, &move)) {
                    continue;
                }
                double gain = plain_try(&plain, &move)->npv - plain.schedules[plain.now].npv;
                double margin = (step % 3 ? -100 : 100) * tiny_rounding(party.instance);
                for (int k = 0; k < party.count; k++) {
                    made += walker_step(&party.walkers[k], &move, gain + margin, 0);
                }
                plain.now ^= margin < 0;
                agrees = memcmp(walker->time, plain.schedules[plain.now].time, size) == 0;
            }
        }
        ck_assert_msg(agrees, "seed %d", (int)seed);
        party_release(&party);
    }
    ck_assert_int_gt(made, 10000);
}
END_TEST

/* Returns the moves that were remembered as refused; -1 if the walker took one of those. */
static int count_remembered(Party *party) {
    Walker *walker = &party->walkers[0];
    Refusal *refusals = refusals_new(&party->arena);
    double temperature = 1e-3 * party->cash.turnover;
    int remembered = 0;
    for (int step = 0; step < 4 * STEPS && party->landscapes[0].movable_count > 0; step++) {
        Move move;
        if (!move_draw(&party->mover, walker, &party->random, &move)) {
            continue;
        }
        double least_gain = -temperature * random_exponential(&party->random);
        RefusalPlace place = refusals_find(refusals, walker, &move);
        bool holds = refusal_holds(place, least_gain);
        if (!walker_step(walker, &move, least_gain, step % 3)) {
            refusal_note(place, walker);
        } else if (holds) {
            return -1;
        }
        remembered += holds;
    }
    return remembered;
}

START_TEST(a_remembered_refusal_is_one_that_the_walker_repeats) {
    int total = 0;
    for (uint64_t seed = 0; seed < 600; seed++) {
        Party party;
        party_start(&party, seed, true);
        int remembered = party.landscapes[0].dense ? count_remembered(&party) : 0;
        ck_assert_msg(remembered >= 0, "seed %d", (int)seed);
        total += remembered;
        party_release(&party);
    }
    ck_assert_int_gt(total, 10000);
}
END_TEST

START_TEST(losses_are_accepted_at_the_metropolis_rate) {
    Random random = random_stream(1, 0, 0);
    double worst = 0;
    for (int draw = 0; draw < 100000; draw++) {
        Random same = random;
        worst = fmax(worst, fabs(random_exponential(&random) + log(random_unit(&same))));
    }
    ck_assert_double_lt(worst, 2e-7);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_kernel_tracks_the_ledger_bit_for_bit_alike, 0, 2);
    tcase_add_test(tests, dense_moves_are_those_of_the_plain_definition);
    tcase_add_test(tests, a_remembered_refusal_is_one_that_the_walker_repeats);
    tcase_add_test(tests, losses_are_accepted_at_the_metropolis_rate);
}
