/* Chosen payments, as the searches see them. A *stand-in* is an added event without work, at which
 * the client pays, and which may lie at any time. Every choice of events is also a choice of times
 * for stand-ins, so their optimum is a bound. Under lump accrual it is reached: a payment that
 * moves back to the last finish before it brings as much, and no later (exact/bound.md, step 17).
 */
#ifndef MAXNPV_SOLVE_INSTANCE_STAND_INS_H
#define MAXNPV_SOLVE_INSTANCE_STAND_INS_H

#include "model/ledger/ledger.h"

/* A choice that is made in part. */
typedef struct {
    const bool *fixed; /* by point: it is chosen */
    int open;          /* the stand-ins for the rest */
    /* They follow each other. That spares a proof all their other orders, but an annealer can then
     * move none past another. */
    bool is_ordered;
} Choice;

/* Below, `instance` is prepared, and `relaxed` comes from this function: a prepared copy that pays
 * by the choice, and has no `payment_count`. Its stand-ins are its last points. */
Instance *stand_ins_add(const Instance *instance, Choice choice, Error *error);

/* Makes a schedule of `relaxed` from one of the instance. The stand-ins take the times of the
 * points that `pays` marks; it may be NULL. */
void stand_ins_place(const Instance *instance, const int *schedule, const bool *pays,
                     const Instance *relaxed, int *placed);

/* The way back. It also chooses, in the instance, the fixed events and one near each stand-in, but
 * none that would bring no money. */
bool stand_ins_replace(Instance *instance, Choice choice, const int *placed, int *schedule,
                       Error *error);

#endif
