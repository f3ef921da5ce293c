/* The payment events that are added under `payment_count`. They are marked on a prepared instance,
 * which then pays at them as at its own; to a copy they are ordinary payment events. */
#ifndef MAXNPV_MODEL_CHOSEN_H
#define MAXNPV_MODEL_CHOSEN_H

#include "model/instance.h"

/* Whether a payment at the point would be a further one. */
bool chosen_can_add(const Instance *instance, int point);

/* Passes over a point that pays already. Fails, without a place, beyond `payment_count`. */
bool chosen_add(Instance *instance, int point, Error *error);

/* Adds those of an instance with the same points. */
bool chosen_add_all(Instance *instance, const Instance *other, Error *error);

static inline bool chosen_has(const Instance *instance, int point) {
    return instance->chosen != NULL && instance->chosen[point];
}

int chosen_count(const Instance *instance);

#endif
