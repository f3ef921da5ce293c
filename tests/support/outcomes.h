/* What every schedule of a tiny instance comes to, under every choice of payments. */
#ifndef MAXNPV_TESTS_SUPPORT_OUTCOMES_H
#define MAXNPV_TESTS_SUPPORT_OUTCOMES_H

#include "model/cash/objective.h"

typedef struct {
    double npv;
    double peak_debt;
    int finish;
} Outcome;

/* Whatever the credit limit. The caller frees the items. */
typedef struct {
    const Instance *instance;
    Outcome *items;
    size_t count;
    size_t capacity;
} Outcomes;

Outcomes outcomes_list(const Instance *instance);

/* Of those within the cap and the credit limit, each figure's best by itself. The NPV is -INFINITY
 * where there are none. */
Outcome outcomes_best(const Outcomes *outcomes, Cap cap);

/* Whatever the credit limit; INFINITY where there is no schedule. */
double outcomes_lowest_debt(const Outcomes *outcomes);

/* Whether two amounts differ by no more than `optimal` allows. */
bool outcomes_agree(const Outcomes *outcomes, double found, double wanted);

/* One of the instances of tiny.h, by turns plain, on a site and with crews, and with that
 * `payment_count`. */
Instance *outcomes_instance(uint64_t seed, int payment_count);

#endif
