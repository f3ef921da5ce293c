/* Money and terms for a file that gives a bare network, as in the paper's study. */
#ifndef MAXNPV_FORMATS_BENCHMARK_DRAWN_MONEY_H
#define MAXNPV_FORMATS_BENCHMARK_DRAWN_MONEY_H

#include "formats/input/notes.h"
#include "model/instance.h"

/* Draws costs, values and, unless some are marked, payment events. The same network and seed give
 * the same money in any format. Terms that the instance lacks get the study's middle levels; but
 * one with resources gets no slack. */
bool drawn_money_fill(Instance *instance, uint64_t seed, Notes *notes, Error *error);

/* The retention period depends on the deadline in force, so it is set after all overrides, in a
 * prepared instance that stays prepared. Without a deadline it is that of the usual slack. */
bool drawn_money_complete(Instance *instance, Error *error);

#endif
