/* Every tuning constant of the placing search. None bears on correctness: any value in its range
 * gives valid schedules. `scripts/bench site` shows the effect. */
#ifndef MAXNPV_ANNEAL_PLACE_TUNING_H
#define MAXNPV_ANNEAL_PLACE_TUNING_H

#include "anneal/tuning.h"

/* ---- Passes ---- */

/* How often a forward pass is made again for its loose links; at least 1. */
enum { MOST_RETRIES = 12 };

/* ---- Moves ---- */

typedef enum {
    HOLD_PAYMENT,
    HOLD_TWO_PAYMENTS,
    HOLD_FOR_TASK,
    HOLD_SWAPPED,
    HOLD_OTHER,
    HOLD_PAST_COVER,
    HOLD_DROP,
    HOLD_SLIDE,
    KEEP_FLIP,
    ORDER_REINSERT,
    ORDER_JUSTIFY,
    MODE_CHANGE,
    MODE_CHANGE_TWO
} AlterationKind;

/* A style's weight counts once for each of these. The order matters only under capacities. */
typedef enum { BY_PAYMENTS, BY_OTHERS, BY_MEETINGS, BY_NODES, BY_ORDER, BY_MODES } AlterationScale;
/* The most tasks that a payment counts for as a meeting; and without capacities, the most other
 * tasks that count for each payment. */
enum { MEETINGS_OF_PAYMENT = 6, OTHERS_OF_PAYMENT = 8 };

typedef struct {
    AlterationKind kind;
    int reach; /* in working days */
    AlterationScale scale;
    double weight; /* at least 0 */
} AlterationStyle;

/* The weights were tuned on generated instances of 30 to 120 tasks. */
static const AlterationStyle alteration_styles[] = {
    {HOLD_PAYMENT, 1, BY_PAYMENTS, 1},
    {HOLD_PAYMENT, 5, BY_PAYMENTS, 1},
    {HOLD_PAYMENT, ANYWHERE, BY_PAYMENTS, 0.7},
    {HOLD_TWO_PAYMENTS, 3, BY_PAYMENTS, 0.5},
    {HOLD_SWAPPED, 0, BY_PAYMENTS, 0.2},
    {HOLD_FOR_TASK, 0, BY_MEETINGS, 0.2},
    {HOLD_SLIDE, 2, BY_PAYMENTS, 0.3},
    {HOLD_SLIDE, ANYWHERE, BY_PAYMENTS, 0.1},
    {HOLD_OTHER, 2, BY_OTHERS, 0.15},
    {HOLD_OTHER, ANYWHERE, BY_OTHERS, 0.05},
    {HOLD_PAST_COVER, 0, BY_OTHERS, 0.2},
    {KEEP_FLIP, 0, BY_OTHERS, 0.15},
    {HOLD_DROP, 0, BY_NODES, 0.3},
    {ORDER_REINSERT, 0, BY_ORDER, 1},
    {ORDER_JUSTIFY, 0, BY_ORDER, 0.4},
    {MODE_CHANGE, 0, BY_MODES, 1},
    {MODE_CHANGE_TWO, 0, BY_MODES, 0.5},
};
enum { ALTERATION_STYLES = sizeof alteration_styles / sizeof alteration_styles[0] };

/* The sample for the temperatures of a short run: this share of its moves, and at least so many. */
static const double sample_share = 0.02;
enum { LEAST_SAMPLE_MOVES = 8 };

/* While a sequence is late or overuses a total, a move may add this many periods on average; at
 * least 0. Some leeway gets it out of a corner. */
static const double mean_leeway = 0.3;

/* ---- Polishing ---- */

/* Its share of a run's work, from 0 to below 1: where the order matters, where payments or modes
 * have to be chosen, and where nothing else has. */
static const double polishing_with_capacities = 0.3;
static const double polishing_with_choices = 0.5;
static const double polishing_alone = 0.8;
/* The most working days of a small shift; at least 1. */
enum { POLISHING_REACH = 6 };
/* The tasks that a move may always push; at least 1. */
static const double usual_pushes = 16;
/* The chance that a task which holds a resource displaces another, and the draws for one that is in
 * its way. */
static const double rival_chance = 0.5;
enum { RIVAL_TRIES = 12 };

/* ---- Packing ---- */

/* A generation is bred in so many parts, which is the most threads that it can use. It has about
 * one child for so many members. */
enum { NURSERIES = 8, MEMBERS_PER_CHILD = 2 };
enum { LEAST_MEMBERS = 8, MOST_MEMBERS = 1000 };
/* A population has so many members for the root of the children that it will breed; above 0. */
static const double members_for_finish = 0.6;
static const double members_for_money = 0.3;
/* The first spacing, as a share of the distance between two first members: the first figure over
 * the root of the nodes, within the other two. */
static const double spacing_by_root = 4;
static const double least_spacing = 0.3;
static const double most_spacing = 0.7;
/* The share of the father's time that a child takes from him, from 0 to 1. */
static const double least_stretch = 0.1;
static const double most_stretch = 0.4;
/* The chances, below 1, of each further change to a child's order, modes and holds. */
static const double order_mutation = 0.35;
static const double mode_mutation = 0.6;
static const double hold_mutation = 0.25;
/* The most periods by which a small change moves a hold; at least 1. */
enum { HOLD_REACH = 3 };
/* A child whose first finish is so many times the worst member's is not justified; at least 1. */
static const double hopeless_factor = 1.03;
/* What a period of lateness, or a task's worth of overuse, adds to a child's finish; above 0. */
static const double breach_weight = 2;
/* How far apart two neighbouring modes are, in 255ths of the first schedule's length; below 8. */
enum { MODE_DISTANCE = 7 };
/* To size the population for a time limit. The clock takes the lead no sooner than at the share, so
 * that a limit which is never felt changes nothing. */
static const double work_of_second = 1e9;
static const double first_clock_share = 0.02;

/* ---- Work, as anneal/tuning.h counts it ---- */

/* In a pass: for each node, each link that is not quick, and each look at the rooms. */
enum { WORK_OF_PLACING = 6, WORK_OF_TIE = 4, WORK_OF_QUICK_FIT = 12, WORK_OF_FIT = 40 };
/* Periods that a need passes over for one unit. */
enum { PERIODS_PER_WORK = 20 };
/* For each node that is sorted, and for each period that gets its cover. */
enum { WORK_OF_SORTING = 3, WORK_OF_COVER = 2 };
/* In the books: for each node that has moved, each of its working days, and each period. */
enum { WORK_OF_BOOKING = 10, WORK_OF_PART = 2, WORK_OF_BILLING = 4 };
/* For each node that polishing visits. */
enum { WORK_OF_PUSH = 30 };
/* Of drawing a move, and of keeping or undoing it. */
enum { WORK_OF_ALTERING = 80 };
/* Of a child: the passes that it costs in all, and for each node what crossing costs. */
enum { PASSES_OF_CHILD = 4, WORK_OF_BREEDING = 8 };
/* Where moves cost more on average, a round makes fewer: a run's time stays linear in its nodes. */
enum { MOST_WORK_OF_ALTERATION = 10000 };

#endif
