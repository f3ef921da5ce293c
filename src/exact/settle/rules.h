/* The proof's rules for instances with constant lags, lump accrual, and no resources or modes.
 */
#ifndef MAXNPV_EXACT_SETTLE_RULES_H
#define MAXNPV_EXACT_SETTLE_RULES_H

#include "exact/rules.h"

extern const Rules settling_rules;

#endif
