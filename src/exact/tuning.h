/* Every tuning constant of the proof. None bears on correctness: any value in its range gives a
 * true bound (bound.md). They change the time that a proof takes, and which of several optima it
 * finds. `scripts/bench cbc scale` shows the effect. */
#ifndef MAXNPV_EXACT_TUNING_H
#define MAXNPV_EXACT_TUNING_H

/* ---- The bound of a branch ---- */

/* Payments that are followed one by one; at least 1. Each adds a term to every node's function, so
 * beyond this only the end is. */
enum { MOST_MILESTONES = 16 };

/* How much of what a lag can gain a sweep hands on in its direction, from 0 to 1. More than half
 * carries news further in one sweep. */
static const double upward_share = 0.7;
static const double downward_share = 0.3;

/* A proof has tolls up to so many nodes for each payment, and pairs of a node and a payment's time.
 * Beyond, they settle so slowly that splitting gains more. */
enum { MOST_NODES_OF_PAYMENT = 25, MOST_TOLLS = 400000 };
/* As in kernel/bound/messages.h. A little room gets the update out of ties. */
static const double toll_share_of_lead = 0.5;
static const double toll_share_of_room = 0.1;
/* From so many on, a branch gets a last round with the least tolls. */
enum { MANY_MILESTONES = 8 };

/* Rounds of messages and multipliers; at least 1. Every branch inherits the root's, so it gets
 * more. */
enum { ROOT_ROUNDS = 24, MOST_BRANCH_ROUNDS = 8 };
/* Below the root, a round must gain this share of the gap that is left, or splitting is the quicker
 * way to close it; at least 0. */
static const double least_progress = 0.4;
/* With tolls it is at most this over the square of the payments, since each split then gains less.
 */
static const double progress_by_payments = 12;

/* A branch is bounded again, rather than split, once shaving has cut this many times as many
 * periods as it has kept; above 0. Narrower windows alone give a better bound. */
static const double worth_another_look = 0.2;

/* ---- Steps of the multipliers ---- */

/* Of the turnover: the largest gap that a step aims to close. Without a schedule the gap is
 * infinite, and a step would be too. */
static const double widest_gap = 0.05;
/* Multiples of Polyak's length; above 0. Fees and interest are bounded, so they can afford to
 * overshoot; the multipliers of the credit limit are not. */
static const double fee_step = 2;
static const double interest_step = 1.2;
static const double credit_step = 0.6;
/* With tolls, a step of small fees under `raised` aims at this share of the gap, from 0 to 1: the
 * tolls need some rounds to follow it. */
static const double tolled_step_share = 0.15;
/* The most that one step covers, from 0 to 1: of the way to a schedule's own fees, and of the range
 * of a period's interest. The next relaxed schedule would otherwise undo it. */
static const double longest_fee_step = 0.45;
static const double longest_interest_step = 0.25;
/* Interest within this share of its limit cannot move, and so does not shorten the step. */
static const double least_interest_room = 1e-9;
/* The multipliers of the credit limit add up to at most the first, plus the second times the
 * financing rate for each period. Higher ones would only drown the NPV in rounding errors. */
static const double most_credit_multipliers = 100;
static const double most_credit_per_financing = 10;

/* ---- The placing search, and any with payment dates alone ---- */

/* Rounds for each node, at the root and below it, beside the least; and the least progress, which
 * below 0 is a rise that is put up with. Rents need many rounds. So does financing where payments
 * have fixed dates; with milestones, splitting their windows gains more. */
typedef struct {
    double at_root;
    double below;
    double least_progress;
} Rounds;

static const Rounds rounds_for_rents = {4, 0, 0.1};
static const Rounds rounds_for_dates = {0.7, 0.1, -0.1};
static const Rounds rounds_for_milestones = {0.3, 0, 0.4};
enum { LEAST_ROOT_ROUNDS = 6, MOST_LONG_ROUNDS = 400 };
/* One look at a branch ends after so many rounds at the root, or after so much work. */
enum { ROUNDS_IN_A_LOOK = 32, MOST_WORK_OF_LOOK = 200000000 };
/* After so many rounds without a better bound, steps shrink by the factor, down to the least share.
 * Each new branch regains some. */
enum { MOST_STALLS = 4 };
static const double reach_decay = 0.7;
static const double least_reach = 0.01;
static const double reach_regain = 1.5;
/* How much of the last direction a step keeps, from 0 to below 1. */
static const double rent_momentum = 0.6;
/* Of the stake: the most that a whole resource rents for in one period. More would only drown the
 * NPV in rounding errors. A resource of less than the least unit gets no rent. */
static const double most_rent = 1;
static const double least_resource_unit = 1e-100;
/* How often the cores of the tasks are drawn in one tightening; at least 1. */
enum { MOST_TIMETABLES = 12 };
/* The slots times the nodes and lags that are looked at to measure one milestone; above 0. */
static const double most_measuring = 3e6;

/* ---- Splitting ---- */

/* Of the price: what any open payment window is taken to cost the bound, so that width decides
 * where the relaxed schedule shows no difference; at least 0. */
static const double least_window_cost = 5e-4;
static const double least_tolled_window_cost = 3e-3;
/* Of the price, above 0: with tolls, a time whose belief lacks this much has no say in where its
 * window is cut. */
static const double widest_loss = 3e-4;
/* The end comes first unless another window costs this much more, since it narrows all others. */
static const double end_priority = 10;
/* Of a unit of cash: lets the size of a payment decide where two covers are worth the same. */
static const double least_cover_stake = 1e-9;

/* ---- Divers and memory ---- */

enum { MOST_DIVERS = 64 };
/* Divers cost memory and some wasted search, so an easy proof gets few: it starts with one step
 * of them, and earns another for every so many rounds' work. */
enum { DIVER_STEP = 2, ROUNDS_TO_EARN_DIVERS = 8 };

/* After so much work, divers take the branch with the highest bound. Before, they go depth first,
 * which copies less and is as quick on an easy proof. */
enum { DEPTH_FIRST_WORK = 10000000 };

/* These keep a proof within some 500 MB. All but the bytes count numbers of 8 bytes. */
enum {
    LARGEST_RELAXATION = 12000000,
    LARGEST_FOR_TWO_DIVERS = 4000000,
    ALL_RELAXATIONS = 1500000,
    ALL_STORED_MESSAGES = 12000000,
    ALL_STACK_BYTES = 64000000,
    BACKLOG_TAPES = 12000000,
    BACKLOG_BYTES = 64000000
};

/* ---- Work ---- */

/* Work is a count, so that it repeats, in units of about a nanosecond. A round of the relaxation
 * costs 1 for each number of a message, and the following. */
enum { BELIEFS_PER_WORK = 4, WORK_OF_NODE_OR_LAG = 16, WORK_OF_PERIOD = 4 };
/* For each time of a lag with a map, whose update takes no vectors. */
enum { WORK_OF_MAPPED = 10 };
/* For each toll. */
enum { WORK_OF_TOLL = 2 };
/* Of tightening a branch and of its first bound: for each node, lag and period. */
enum { WORK_OF_TIGHTENING = 8 };

/* For the placing search. In tightening: for each mode and lag, and each look at a room. In the own
 * functions: for each mode, and each of its days. In a step of the rents: for each period and node.
 */
enum {
    WORK_OF_NARROWING = 14,
    WORK_OF_ROOM = 2,
    WORK_OF_MODE = 30,
    WORK_OF_VALUE = 7,
    WORK_OF_RENT = 6
};

/* Of a round of the recursive search: for each node and lag. */
enum { WORK_OF_RECURSION = 12 };

/* A round of the divers takes about a millisecond, which is long beside the cost of starting it,
 * and enough for this many rounds of the root's relaxation. */
enum { LEAST_ROUND_WORK = 700000, RELAXATIONS_IN_A_ROUND = 20 };
/* For each number of the relaxation: the longest step that cannot be cut short, with its first
 * touch of memory. A diver does not begin one that would end after the time limit. */
static const double step_seconds_per_number = 5e-8;

/* Of the recursive search: far beyond what any network has needed, but rounding must not make it
 * endless. */
enum { MOST_RECURSIVE_ROUNDS = 20000 };

#endif
