/* The proof's rules for the instances of the placing search. */
#ifndef MAXNPV_EXACT_PLACE_RULES_H
#define MAXNPV_EXACT_PLACE_RULES_H

#include "exact/rules.h"

extern const Rules placing_rules;

#endif
