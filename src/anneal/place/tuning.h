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
/* The most tasks that a payment counts for as a meeting. */
enum { MEETINGS_OF_PAYMENT = 6 };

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
    {ORDER_JUSTIFY, 0, BY_ORDER, 1},
    {MODE_CHANGE, 0, BY_MODES, 1},
    {MODE_CHANGE_TWO, 0, BY_MODES, 0.5},
};
enum { ALTERATION_STYLES = sizeof alteration_styles / sizeof alteration_styles[0] };

/* While a sequence is late or overuses a total, a move may add this many periods on average; at
 * least 0. Some leeway gets it out of a corner. */
static const double mean_leeway = 0.3;

#include <stdlib.h>
#define TUNE(name, usual)                                                                          \
    ({                                                                                             \
        static double v = -1e300;                                                                  \
        if (v == -1e300) {                                                                         \
            const char *t = getenv("T_" name);                                                     \
            v = t ? atof(t) : (usual);                                                             \
        }                                                                                          \
        v;                                                                                         \
    })

/* ---- Polishing ---- */

/* The most working days of a small shift; at least 1. */
enum { POLISHING_REACH = 6 };
/* The tasks that a move may always push; at least 1. */
static const double usual_pushes = 16;
/* Draws for a task that is in the way. */
enum { RIVAL_TRIES = 12 };

/* ---- The search for the earliest finish ---- */

/* A generation is bred in so many parts, which is the most threads that it can use. It has about
 * one child for so many members. */
enum { NURSERIES = 8, MEMBERS_PER_CHILD = 2 };
enum { LEAST_MEMBERS = 8, MOST_MEMBERS = 1000 };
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
