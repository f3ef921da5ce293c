/* From an instance as given to one that can be solved. */
#ifndef MAXNPV_MODEL_COMPILE_PREPARE_H
#define MAXNPV_MODEL_COMPILE_PREPARE_H

#include "model/overrides.h"

/* Checks the network and the terms, and sets the instance's derived fields. Call it again after
 * any change. A deadline or a constraint that no schedule can meet is no error. */
bool instance_prepare(Instance *instance, Error *error);

/* A prepared copy, with overrides unless they are NULL. */
Instance *instance_prepared_copy(const Instance *instance, const Overrides *overrides,
                                 Error *error);

/* Readies a prepared instance for passes and ledgers that go on past its deadline, up to a horizon.
 */
bool instance_extend(Instance *instance, int horizon, Error *error);

/* Of durations and precedence alone. */
uint64_t instance_network_hash(const Instance *instance);

/* The amount that tolerances and temperatures are measured against; positive. */
double instance_money_scale(const Instance *instance);

/* The highest debt that counts as within a limit, which allows for rounding; and the same for the
 * instance's credit limit. */
double instance_ceiling_of(const Instance *instance, double limit);
double instance_debt_ceiling(const Instance *instance);

#endif
