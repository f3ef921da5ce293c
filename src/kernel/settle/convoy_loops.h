/* A step of a convoy. The plain loops over all its lanes are for the compiler to vectorise. */
#ifndef MAXNPV_KERNEL_SETTLE_CONVOY_LOOPS_H
#define MAXNPV_KERNEL_SETTLE_CONVOY_LOOPS_H

#include "base/metropolis.h"
#include "kernel/settle/convoy_cash_loops.h"
#include "kernel/settle/paper_step.h"

static inline LaneBits lanes_in_use(const Convoy *convoy) {
    return (LaneBits)(((uint64_t)1 << convoy->count) - 1);
}

/* The lanes in use that are not 0. */
static inline LaneBits lanes_set(const Convoy *convoy, const LaneTimes *row) {
    LaneBits bits = 0;
    for (int lane = 0; lane < CONVOY_LANES; lane += TIME_LANES) {
        append_bits(&bits, times_load(row->of + lane), lane);
    }
    return bits & lanes_in_use(convoy);
}

static inline void draw_steps(Convoy *convoy) {
    const Network network = *convoy->cash->network;
    for (int lane = 0; lane < CONVOY_LANES; lane++) {
        PaperStep drawn = paper_step_draw(&network, &convoy->random[lane]);
        convoy->trial.node.of[lane] = (int16_t)drawn.node;
        convoy->trial.step.of[lane] = (int16_t)drawn.step;
    }
}

/* A draw that was no move takes nothing more from its stream. */
static inline void draw_least_gains(Convoy *convoy, double temperature) {
    for (int lane = 0; lane < CONVOY_LANES; lane++) {
        Random random = convoy->random[lane];
        convoy->trial.least_gain.of[lane] = -temperature * random_exponential(&random);
        uint64_t advance = random.state - convoy->random[lane].state;
        convoy->random[lane].state += convoy->trial.step.of[lane] != 0 ? advance : 0;
    }
}

/* The lanes that pass a walker's test with that much more gain. */
static inline LaneBits lanes_passing(const Convoy *convoy, double more) {
    const ConvoyTrial *trial = &convoy->trial;
    LaneBits bits = 0;
    for (int lane = 0; lane < convoy->count; lane += REAL_LANES) {
        Reals gain = reals_load(trial->npv.of + lane) - reals_load(convoy->npv.of + lane) + more;
        Reals excess = reals_load(trial->excess.of + lane) - reals_load(convoy->excess.of + lane);
        gain -= reals_load(convoy->excess_charge.of + lane) * excess;
        Reals least = reals_load(trial->least_gain.of + lane);
        bits |= (LaneBits)reals_equal_bits(reals_max(gain, least), gain) << lane;
    }
    return bits;
}

static void appraise_convoy(Convoy *convoy) {
    appraise_lanes(convoy, convoy->time);
    convoy->npv = convoy->trial.npv;
    convoy->excess = convoy->trial.excess;
}

static ConvoyVerdict try_convoy(Convoy *convoy, double temperature) {
    draw_steps(convoy);
    for (int lane = 0; lane < convoy->count; lane += TIME_LANES) {
        times_store(convoy->trial.step.of + lane, move_lanes(convoy, lane));
        note_moved(convoy, lane);
    }
    draw_least_gains(convoy, temperature);
    LaneBits drawn = lanes_set(convoy, &convoy->trial.step);
    book_lanes(convoy, drawn, 1);
    appraise_lanes(convoy, convoy->trial.time);
    LaneBits surely = drawn & lanes_passing(convoy, -convoy->doubt);
    LaneBits perhaps = drawn & lanes_passing(convoy, convoy->doubt);
    return (ConvoyVerdict){drawn, surely, perhaps & ~surely};
}

static inline void keep_reals(LaneReals *now, const LaneReals *next, LaneBits kept) {
    for (int lane = 0; lane < CONVOY_LANES; lane += REAL_LANES) {
        reals_store(now->of + lane, reals_choose(kept >> lane, reals_load(next->of + lane),
                                                 reals_load(now->of + lane)));
    }
}

static void keep_convoy(Convoy *convoy, LaneBits kept) {
    book_lanes(convoy, lanes_in_use(convoy) & ~kept, -1);
    keep_reals(&convoy->npv, &convoy->trial.npv, kept);
    keep_reals(&convoy->excess, &convoy->trial.excess, kept);
    LaneTimes masks;
    for (int lane = 0; lane < CONVOY_LANES; lane++) {
        masks.of[lane] = (int16_t) - (int)(kept >> lane & 1);
    }
    for (int lane = 0; lane < convoy->count; lane += TIME_LANES) {
        keep_times(convoy, times_load(masks.of + lane), lane);
    }
}

#endif
