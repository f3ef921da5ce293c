/* Every tuning constant of annealing. None bears on correctness: any value in its range gives
 * valid schedules. But each changes which one a seed gives. tests/solve/test_quality.sh and
 * `scripts/bench annealers` show the effect. */
#ifndef MAXNPV_ANNEAL_TUNING_H
#define MAXNPV_ANNEAL_TUNING_H

#include <stdbool.h>

/* ---- The course of a run ---- */

typedef struct {
    /* Moves that a run draws at an effort of 1; both above 0. Each node needs its share, and the
     * least keeps a run on a small network from ending before it has looked around. */
    double moves_per_node;
    double least_moves;

    /* A small network is soon at rest, and then a fresh start gains more than slower cooling. So
     * one of up to `small_network` nodes makes several descents. Each has so many moves for each
     * node, above 0, and for each pair of them. */
    int small_network;
    int most_descents;
    double descent_moves_per_node;
    double descent_moves_per_pair;
    /* A descent that has come to the best NPV of an earlier one will seldom pass it, and ends
     * after so many rounds unless it does; 0 for never. */
    int patience;

    /* Of the sample's upper and lower quartile, with 0 < end < start. With shares of 0.17 and 0.09,
     * a large loss is at first taken about once in 360 tries, and a small one at last once in
     * 67,000. */
    double start_temperature_share;
    double end_temperature_share;
} Tempo;

static const Tempo usual_tempo = {
    .moves_per_node = 330,
    .least_moves = 7000,
    .small_network = 64,
    .most_descents = 8,
    .descent_moves_per_node = 100,
    .start_temperature_share = 0.17,
    .end_temperature_share = 0.09,
};

/* On the dense lag table a move may change the whole schedule, so many short and cool descents do
 * best; but they meet a tight credit limit less often, and are not used under one. Tuned on
 * generated instances of 10 to 120 activities. */
static const Tempo brisk_tempo = {
    .moves_per_node = 160,
    .least_moves = 5500,
    .small_network = 128,
    .most_descents = 24,
    .descent_moves_per_node = 27,
    .descent_moves_per_pair = 0.3,
    .patience = 4,
    .start_temperature_share = 0.1,
    .end_temperature_share = 0.05,
};

/* Temperatures in a descent; at least 1. Each is a chance to adjust the charge on excess debt. */
enum { COOLING_ROUNDS = 50 };

/* ---- Temperatures ---- */

/* They follow a sample of the changes that moves make to the NPV, so they need no unit of money.
 * The sample is large enough for its quartiles, and ends early where most draws change nothing. */
enum { SAMPLE_MOVES = 128, MOST_SAMPLE_DRAWS = 8 * SAMPLE_MOVES };
/* Of the turnover. A smaller change is rounding, and would freeze the run at once. */
static const double sample_noise = 1e-12;
/* Of the turnover: the change that stands in for an empty sample, when any temperature will do. */
static const double stand_in_change = 1e-6;

/* ---- Debt over the credit limit ---- */

/* At first, an excess of this many nodes' share of the turnover, for one period, costs as much as
 * a large change; above 0. That is mild, so that a hot run can cross infeasible ground. */
static const double first_excess_in_nodes = 10;
/* The published annealer has no sample, and starts at this charge on a unit of excess. */
static const double paper_excess_charge = 0.1;
/* After each round the charge rises or falls by this factor, above 1. It seeks the level at which
 * the run is feasible half of the time, since the best schedules lie at the limit. */
static const double excess_charge_step = 1.3;
/* Multiples of the first charge. It must be able to recover within a descent, and stay finite. */
static const double least_excess_charge = 1e-2;
static const double most_excess_charge = 1e9;

/* ---- Moves ---- */

/* Moves of one style in a row; at least 1. A few spare most of the mispredicted branches. */
enum { MOVES_IN_A_STYLE = 6 };

/* A run remembers 2 to this power of refused moves, from 1 to 16. More would crowd the cache. */
enum { REFUSAL_BITS = 11 };

/* A style's weight counts once for each of these. Slides cost the whole network, so they stay
 * rare; and a meeting moves a payment, which in a large network is seldom worth its cost. */
typedef enum { PER_PAYMENT, PER_OTHER, PER_MEETING, ONCE_GIVEN_PAYMENTS } StyleScale;
/* The most meetings that a payment counts for, where a move is cheap and where it is a walk. */
enum { DENSE_MEETINGS = 16, SPARSE_MEETINGS = 1 };

typedef enum {
    SHIFT_PAYMENT,
    SHIFT_TWO_PAYMENTS,
    SWAP_PAYMENTS,
    SLIDE_PAYMENTS,
    CHANGE_COVER,
    SHIFT_OTHER,
    MEET_PAYMENT
} MoveKind;

/* A reach that spans the node's window. */
enum { ANYWHERE = 0 };

typedef struct {
    MoveKind kind;
    int reach; /* in periods */
    bool carry;
    StyleScale scale;
    double weight;       /* at least 0 */
    double brisk_weight; /* at the brisk tempo, where a slide costs no more than any other move */
} Style;

/* The weights were tuned on generated instances of 40 activities. */
static const Style move_styles[] = {
    {SHIFT_PAYMENT, 1, true, PER_PAYMENT, 0.8, 0.8},
    {SHIFT_PAYMENT, 5, true, PER_PAYMENT, 0.55, 0.55},
    {SHIFT_PAYMENT, ANYWHERE, true, PER_PAYMENT, 0.12, 0.24},
    {SHIFT_PAYMENT, 5, false, PER_PAYMENT, 0.55, 0.55},
    {SHIFT_PAYMENT, ANYWHERE, false, PER_PAYMENT, 1.3, 1.3},
    {SHIFT_TWO_PAYMENTS, 3, true, PER_PAYMENT, 0.55, 0.4},
    {SWAP_PAYMENTS, 0, false, PER_PAYMENT, 0.35, 0.35},
    {SLIDE_PAYMENTS, 2, false, ONCE_GIVEN_PAYMENTS, 1.5, 4.5},
    {SLIDE_PAYMENTS, ANYWHERE, false, ONCE_GIVEN_PAYMENTS, 0.6, 1.2},
    {CHANGE_COVER, 0, false, PER_OTHER, 0.9, 0.9},
    {SHIFT_OTHER, 2, false, PER_OTHER, 0.025, 0.025},
    {SHIFT_OTHER, ANYWHERE, false, PER_OTHER, 0.025, 0.025},
    {MEET_PAYMENT, 1, false, PER_MEETING, 2.5, 0.9},
    {MEET_PAYMENT, 6, false, PER_MEETING, 0.4, 0.4},
};
enum { MOVE_STYLES = sizeof move_styles / sizeof move_styles[0] };

/* The nodes that a walk may always change, at least 1: a few neighbours, and for the move of a
 * payment also what this many payments cover on average, its old time's and its new one's. */
static const double usual_changes = 24;
static const double covers_changed_by_payment = 2;

/* ---- Runs of the published annealer in step ---- */

/* These change only the speed. A convoy scans every period at each move, and has a cost of its own
 * that a few runs do not repay. */
enum { MOST_CONVOY_PERIODS = 1024, LEAST_CONVOY_RUNS = 12 };
/* Of the last temperature. About this share of moves at most is so close that a walker must judge
 * it, at the cost of some 50 moves. */
static const double most_convoy_doubt = 1e-3;
/* The most moves of one convoy where other workers could share its runs: about a tenth of a
 * second. Under a time limit, it takes about a tenth of the time that is left at most. */
static const double most_shared_convoy_moves = 4e6;
static const double convoy_moves_per_second_left = 2e6;

/* ---- Work ---- */

/* Work is a count, so that it repeats, in units of about a nanosecond. These are the costs of
 * drawing a move, of making one, and of each node that a walk visits. */
enum { WORK_OF_DRAW = 20, WORK_OF_STEP = 120, WORK_OF_VISIT = 50 };
/* In a network of many links or long cycles, the lags and periods that a walk looks at cost more.
 */
enum { WORK_OF_LOOK = 4 };
/* Around a cycle, nodes can push each other on a period at a time. A move that settles is given up
 * once it has looked at the whole network so many times, which no move without cycles needs. */
enum { MOST_LOOKS_AT_NETWORK = 8 };
/* The sample for the temperatures ends early where its moves are dear. */
static const double most_sample_work = 1e8;
/* Where moves cost more on average, a round makes fewer: a run's time stays linear in its nodes. */
enum { MOST_WORK_OF_MOVE = 3000 };
/* Between looks at the clock: often enough to stop within a millisecond, yet at no cost. */
enum { WORK_BETWEEN_POLLS = 300000 };

#endif
