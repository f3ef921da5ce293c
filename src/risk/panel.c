#include "risk/panel.h"

#include "risk/tuning.h"

#include <assert.h>
#include <math.h>

bool panel_start(Panel *panel, Player *player, int most_blocks, Arena *arena) {
    *panel = (Panel){.player = player,
                     .blocks = ARENA_ARRAY(arena, SampleBlock, most_blocks),
                     .marks = ARENA_ARRAY(arena, Marks, most_blocks),
                     .trial = ARENA_ARRAY(arena, Marks, most_blocks)};
    for (int k = 0; !arena->failed && k < most_blocks; k++) {
        panel->blocks[k] = block_new(player->model, 0, arena);
    }
    return !arena->failed;
}

static double mark_of_miss(double amount, double limit) {
    return amount > limit ? 2 - limit / amount : 0;
}

static void mark_block(Panel *panel, int block, Marks *marks) {
    const RiskModel *model = panel->player->model;
    BlockPrice price = player_price(panel->player, &panel->blocks[block]);
    int last = terms_has(model->table.terms, TERM_DEADLINE) ? model->table.deadline
                                                            : model->instance->horizon - 1;
    for (int lane = 0; lane < BLOCK_SAMPLES; lane++) {
        double late = mark_of_miss(price.finish[lane], last);
        double over_credit = mark_of_miss(price.peak_debt[lane], model->debt_ceiling);
        marks->npv[lane] = price.npv[lane];
        marks->misses[ANY_MISS][lane] = late > over_credit ? late : over_credit;
        marks->misses[CREDIT_MISS][lane] = over_credit;
    }
    panel->player->work += WORK_OF_MARKING;
}

void panel_seat(Panel *panel, const Script *script, int first, int count) {
    double sums[MISS_KINDS] = {0};
    panel->count = count;
    panel->turn = 0;
    for (int block = 0; block < count; block++) {
        panel->blocks[block].first = first + block * BLOCK_SAMPLES;
        player_play(panel->player, script, &panel->blocks[block], all_changes);
        mark_block(panel, block, &panel->marks[block]);
        for (int lane = 0; lane < BLOCK_SAMPLES; lane++) {
            sums[ANY_MISS] += panel->marks[block].misses[ANY_MISS][lane];
            sums[CREDIT_MISS] += panel->marks[block].misses[CREDIT_MISS][lane];
        }
    }
    for (MissKind kind = 0; kind < MISS_KINDS; kind++) {
        panel->misses[kind] = sums[kind] / (count * BLOCK_SAMPLES);
    }
}

static double charge_slope(const Charge *charge, double misses) {
    return charge->rate * fmax(0, misses - charge->aim + charge->width) / charge->width;
}

/* The integral of that slope. It is convex, so the slope never overstates what a move gains. */
static double charge_for(const Charge *charge, double misses) {
    return charge_slope(charge, misses) * (misses - charge->aim + charge->width) / 2;
}

/* Sums over the samples that a trial has seen. A gain is that of the NPV, less the charges at their
 * present slopes. */
typedef struct {
    double slopes[MISS_KINDS];
    double npv;
    double misses[MISS_KINDS];
    double gain;
    double squared_gain;
    int samples;
} Evidence;

static void weigh_block(Evidence *evidence, const Marks *before, const Marks *after) {
    for (int lane = 0; lane < BLOCK_SAMPLES; lane++) {
        double gain = after->npv[lane] - before->npv[lane];
        evidence->npv += gain;
        for (MissKind kind = 0; kind < MISS_KINDS; kind++) {
            double more = after->misses[kind][lane] - before->misses[kind][lane];
            evidence->misses[kind] += more;
            gain -= evidence->slopes[kind] * more;
        }
        evidence->gain += gain;
        evidence->squared_gain += gain * gain;
    }
    evidence->samples += BLOCK_SAMPLES;
}

/* The samples seen are drawn from the panel's without replacement, hence the last factor. */
static bool is_hopeless(const Evidence *evidence, int all, double least) {
    double samples = evidence->samples;
    double mean = evidence->gain / samples;
    double variance = evidence->squared_gain / samples - mean * mean;
    double lack = least - mean;
    return lack >= 0 && lack * lack * samples >=
                            hopeless_errors * hopeless_errors * variance * (1 - samples / all);
}

static int block_of_turn(const Panel *panel, int k) {
    return (panel->turn + k) % panel->count;
}

double panel_try(Panel *panel, const Script *script, Changes changes, double least) {
    int all = panel->count * BLOCK_SAMPLES;
    Evidence evidence = {0};
    for (MissKind kind = 0; kind < MISS_KINDS; kind++) {
        evidence.slopes[kind] = charge_slope(&panel->charges[kind], panel->misses[kind]);
    }
    for (panel->tried = 0; panel->tried < panel->count;) {
        int block = block_of_turn(panel, panel->tried++);
        player_play(panel->player, script, &panel->blocks[block], changes);
        mark_block(panel, block, &panel->trial[block]);
        weigh_block(&evidence, &panel->marks[block], &panel->trial[block]);
        if (panel->tried >= LEAST_TRIED_BLOCKS && is_hopeless(&evidence, all, least)) {
            return -INFINITY;
        }
    }
    double gain = evidence.npv / all;
    for (MissKind kind = 0; kind < MISS_KINDS; kind++) {
        const Charge *charge = &panel->charges[kind];
        panel->trial_misses[kind] = panel->misses[kind] + evidence.misses[kind] / all;
        gain -=
            charge_for(charge, panel->trial_misses[kind]) - charge_for(charge, panel->misses[kind]);
    }
    return gain;
}

void panel_accept(Panel *panel) {
    assert(panel->tried == panel->count);
    Marks *marks = panel->marks;
    panel->marks = panel->trial;
    panel->trial = marks;
    for (MissKind kind = 0; kind < MISS_KINDS; kind++) {
        panel->misses[kind] = panel->trial_misses[kind];
    }
    /* Other blocks come first from now on, or these would have a veto. */
    panel->turn = block_of_turn(panel, LEAST_TRIED_BLOCKS);
}

/* A block in which every task is played anew needs no undoing. */
void panel_take_back(Panel *panel, const Script *before, Changes changes) {
    for (int k = 0; !panel->player->model->table.plays_all && k < panel->tried; k++) {
        player_play(panel->player, before, &panel->blocks[block_of_turn(panel, k)], changes);
    }
}
