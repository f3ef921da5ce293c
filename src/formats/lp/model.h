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
    int horizon;   /* the last period with a balance */
    double unit;   /* of money in the rows, so that their coefficients suit a solver's tolerances */
    bool *certain; /* by period: the client surely pays then */
    int *last_bill; /* by period: the last one up to it in which the client may pay, or -1 */
    int *billed_by; /* by period: what is earned up to it is surely billed by then */
} LpModel;

/* For a prepared instance whose network is schedulable. False when out of memory. */
bool lp_model_build(LpModel *model, const Instance *instance, Arena *arena);

/* z: the node lies in that slot or before; or has happened by that time. */
LpVariable lp_by_slot(const LpModel *model, int node, int slot);
LpVariable lp_happened(const LpModel *model, int node, int time);
/* In how many equal parts, one for each working day, the node spends and earns. */
int lp_parts(const LpModel *model, int node);
/* y: the share of the node's value that has been billed by that time. */
LpVariable lp_billed(const LpModel *model, int node, int time);
/* i: the bonus less the penalty that has been billed by that time. */
LpVariable lp_incentive(const LpModel *model, int time);

/* One of the variables that have a time alone. */
static inline LpVariable lp_of_period(char letter, int time) {
    return (LpVariable){letter, LP_NO_INDEX, time};
}

#endif
