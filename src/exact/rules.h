/* The steps of the proof that differ between the settling and the placing search. All else, from
 * the messages to the divers, is shared. bound.md says what each must keep. */
#ifndef MAXNPV_EXACT_RULES_H
#define MAXNPV_EXACT_RULES_H

#include "exact/appraisal.h"
#include "exact/branch.h"

typedef struct Relaxation Relaxation;

/* A payment node whose order with every other node is known. */
typedef struct {
    int node;
    int *wait;     /* by node: the least time from its finish to this payment, or NEVER_COVERS */
    bool *follows; /* by node: this payment is never before it */
} Milestone;

enum { NEVER_COVERS = MOST_PERIODS + 1 };

/* Below, `debt` is by period, and `times` has the network's width. What a step costs beyond the
 * counts of tuning.h, it adds to the relaxation's `extra_work`. */
typedef struct {
    /* Sets how a milestone lies to every node. `scratch` has two numbers for each. */
    void (*measure)(Milestone *milestone, const Cash *cash, int *scratch);
    /* Returns the relaxation's `own`. Check the arena for failure. */
    void *(*start)(Relaxation *relaxation, Arena *arena);

    /* Narrows the branch, so that it still holds a best schedule and its windows are tight under
     * the lags. False where nothing is left. */
    bool (*tighten)(Relaxation *relaxation, Branch *branch);
    /* No schedule of the branch has a higher NPV, or a lower peak debt (step 5). */
    Appraisal (*appraise_extremes)(Relaxation *relaxation, double *debt);

    /* Once for a branch, which is false when out of memory, and then once for each set of
     * multipliers (steps 4 and 6). */
    bool (*assign_payments)(Relaxation *relaxation, Branch *branch);
    void (*set_functions)(Relaxation *relaxation, const Branch *branch);
    /* Completes decoded times with any modes, and gives their debts under the relaxation's covers.
     * It moves any multipliers of its own against them, as multipliers_adjust does. */
    void (*book_relaxed)(Relaxation *relaxation, Branch *branch, int *times, double gap,
                         double *debt);

    /* Makes a schedule of relaxed times, or for NULL takes the latest of a branch that needs no
     * split, and gives its debts. False where it breaks anything but the credit limit. */
    bool (*book_schedule)(Relaxation *relaxation, const int *relaxed, int *times, double *debt);
    /* For a branch that is tightened (step 9). */
    Split (*split)(Relaxation *relaxation, const int *relaxed);
} Rules;

#endif
