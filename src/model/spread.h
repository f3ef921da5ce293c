/* Uncertain durations. A task has its own spread, else that of the terms, else none. The term
 * "none" sets the tasks' own aside too. */
#ifndef MAXNPV_MODEL_SPREAD_H
#define MAXNPV_MODEL_SPREAD_H

#include "model/instance.h"

/* Sets a task's own. Fails with MAXNPV_ERROR_USAGE, and without a place. */
bool spread_parse(Spread *spread, const char *text, Error *error);

/* As that reads it. Returns `text`. */
const char *spread_format(const Spread *spread, char text[PARAM_TEXT_SIZE]);

static inline bool spread_is_given(const Spread *spread) {
    return spread->high > 0;
}

/* What holds for a task; 1,1,1 where its duration is certain. */
Spread spread_of_task(const Instance *instance, const Activity *task);

/* Whether some task has a spread, even one of 1,1,1. */
bool instance_is_uncertain(const Instance *instance);

/* Refuses a confidence that no spread gives a meaning. The error has no place. */
bool spread_check(const Instance *instance, Error *error);

/* `hash`, extended by any spreads and the confidence of an instance whose terms are resolved. */
uint64_t spread_hash(const Instance *instance, uint64_t hash);

#endif
