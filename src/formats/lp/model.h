/* The variables of the time-indexed MILP. Each exists only where the time windows leave its value
 * open; elsewhere these functions give the constant or the other variable that it equals. */
#ifndef MAXNPV_FORMATS_LP_MODEL_H
#define MAXNPV_FORMATS_LP_MODEL_H

#include "formats/lp/row.h"
#include "model/instance.h"

typedef struct {
    const Instance *instance;
    const Network *network;
    const Terms *terms;
    int first_finish; /* no schedule ends sooner */
    int horizon;      /* the last period with a balance */
    double unit;   /* of money in the rows, so that their coefficients suit a solver's tolerances */
    bool *certain; /* by period: the client surely pays then */
    int *last_bill; /* by period: the last one up to it in which the client may pay, or -1 */
    int *billed_by; /* by period: what is earned up to it is surely billed by then */
} LpModel;

/* One way to do a node. A node that has no choice has one, whose variables are its own. */
typedef struct {
    int node;
    int number;    /* from 1; 0 where there is no choice */
    NodeMode mode; /* its slots lie within the node's window, and may be none */
} LpWay;

/* For a prepared instance whose network is schedulable. False when out of memory. */
bool lp_model_build(LpModel *model, const Instance *instance, Arena *arena);

/* The power of ten that brings amounts of that size to one that suits a solver's tolerances. */
double lp_unit(double scale);

int lp_way_count(const LpModel *model, int node);
LpWay lp_way(const LpModel *model, int node, int index);

/* z: the node lies in that slot or before; or has happened by that time. */
LpVariable lp_by_slot(const LpModel *model, int node, int slot);
LpVariable lp_happened(const LpModel *model, int node, int time);
/* x: the node is done in that way, and lies in that slot of the way's track or before. */
LpVariable lp_way_by_slot(const LpModel *model, const LpWay *way, int slot);
/* m: it is done in that way. */
LpVariable lp_way_taken(const LpModel *model, const LpWay *way);
/* In how many equal parts, one for each working day, the way spends and earns. */
int lp_parts(const LpModel *model, const LpWay *way);
/* y: the share of the node's value that has been billed by that time. */
LpVariable lp_billed(const LpModel *model, int node, int time);
/* c: a payment event that is chosen lies at that time. */
LpVariable lp_chosen(const LpModel *model, int time);
/* i: the bonus less the penalty that has been billed by that time. */
LpVariable lp_incentive(const LpModel *model, int time);

/* One of the variables that have a time alone. */
static inline LpVariable lp_of_period(char letter, int time) {
    return (LpVariable){letter, LP_NO_INDEX, time, 0};
}

#endif
