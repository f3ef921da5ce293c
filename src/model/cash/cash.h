/* An instance's cash flow in flat arrays, as the searches use it.
 *
 * Each node spends at its own time, and brings in its `payment` at its cover: the first payment
 * time at or after its own. The end also brings in the closing amount. exact/bound.md, step 1,
 * gives the NPV in terms of these arrays. */
#ifndef MAXNPV_MODEL_CASH_CASH_H
#define MAXNPV_MODEL_CASH_CASH_H

#include "model/cash/objective.h"
#include "model/instance.h"

/* Arrays by period are padded to a multiple of this, with zero weights. */
enum { PERIOD_BLOCK = 8 };

typedef struct {
    double start_cost;
    double finish_cost;
    double payment;
    int duration;
} NodeCash;

typedef struct {
    const Instance *instance;
    Objective objective;
    const Network
        *network; /* the instance's, without the finishes that the goal or a penalty rules out */
    const Terms *terms;
    int periods; /* deadline + payment delay + 1 */
    int padded_periods;
    bool placing; /* the settling search does not suit the instance */
    bool even;    /* accrual */
    bool raised;
    double financing_rate;
    double capital;      /* own capital, as far as it can ever be needed, less the opening debt */
    double opening;      /* capital and advance; like the capital, it may be negative */
    double debt_ceiling; /* INFINITY without a credit limit */
    double most_spent;   /* costs, overhead, penalty and a negative opening: no debt is higher */
    double turnover;     /* no balance or flow is larger */
    double stake;        /* the same in the unit of the objective */
    NodeCash *nodes;
    int *payments; /* the nodes that pay, the end last */
    int payment_count;
    const int *next_date; /* by time, to one past the deadline; NULL without payment dates */
    double *discount;     /* 0 from `periods` on */
    double *weight;       /* what a unit of debt in the period costs by discounting */
    double *fee;          /* the same by financing */
    double *saving;       /* the fee on a unit of debt that is first financed in the period */
    double *closing;      /* by finish: the rest of the price, with bonus or penalty */
    double *retention;    /* by finish: its present value */
    /* By finish. Without a deadline, interest ends with the last payment, and this is the fee of
     * all later periods. Otherwise NULL. */
    double *refund;
} Cash;

/* For a prepared instance whose network is schedulable, and can end by the goal's last finish.
 * False when out of memory. */
bool cash_compile(Cash *cash, const Instance *instance, Goal goal, Arena *arena);

/* In how many equal parts, one for each working day, a mode spends and earns. */
static inline int cash_parts(const Cash *cash, const NodeMode *mode) {
    return cash->even && mode->track.duration > 0 ? mode->track.duration : 1;
}

/* What a schedule gets back of the fees, by its finish and by the debt that it ends with. */
static inline double cash_refund(const Cash *cash, int finish, double last_debt) {
    return cash->refund != NULL && last_debt > 0 ? cash->refund[finish] * last_debt : 0;
}

/* The most that any modes get back at that finish. */
double cash_most_refund(const Cash *cash, int finish);

enum { NO_DATE = MOST_PERIODS + 1 };

/* The first fixed payment time at or after `time`; NO_DATE where the deadline comes before one. */
static inline int cash_next_date(const Cash *cash, int time) {
    return cash->next_date == NULL ? NO_DATE : cash->next_date[time];
}

#endif
