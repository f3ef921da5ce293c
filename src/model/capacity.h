/* An instance's resources as a whole: their checks, their capacity over time, and their hash. */
#ifndef MAXNPV_MODEL_CAPACITY_H
#define MAXNPV_MODEL_CAPACITY_H

#include "model/instance.h"

static inline bool instance_has_resources(const Instance *instance) {
    return instance->resources.names.count > 0;
}

/* Whether a schedule has more to decide than times: who gets a resource first, or modes. The
 * network's earliest and latest times are then only bounds. */
static inline bool instance_has_choices(const Instance *instance) {
    return instance_has_resources(instance) || instance->has_modes;
}

/* Says for each number whether some mode of some task demands that resource. */
void capacity_mark_demanded(const Instance *instance, bool demanded[MOST_RESOURCES]);

/* Refuses resources on arcs, demands of unknown ones, and changes that collide or lack a start
 * date; and puts the changes in order. The rest is for an instance that it accepts. */
bool capacity_check(Instance *instance, Error *error);
/* The part of that which is about one resource. Its error has no place. */
bool capacity_check_resource(Instance *instance, int number, Error *error);

/* Fills in the capacity of a resource in the periods from 0 up to, but not including, `count`. */
void capacity_by_period(const Instance *instance, int resource, double *capacity, int count);

/* Of the resources that a mode exceeds by itself at all times, the first; -1 for none. */
int capacity_exceeded_by(const Instance *instance, const Mode *mode);
/* A resource's total, or the highest capacity that it has from time 0 on. */
double capacity_highest(const Instance *instance, int resource);

/* The least that the tasks use of a resource with a total, in modes that exceed no limit. */
double capacity_least_use(const Instance *instance, int resource);

/* The first such resource whose total is less than that; -1 for none. */
int capacity_exhausted(const Instance *instance);

/* A time by which the tasks can be done one after another, in any modes, once every constraint
 * and change of capacity is past; at most MOST_PERIODS. With `waits`, each can first wait until
 * all before it is paid, where a debt makes that worth while; and the margin is left to spare. */
int capacity_horizon(const Instance *instance, bool waits);

/* The periods after which the week and the payments recur. A schedule that ends within that many
 * of the horizon may be kept from going later by the horizon alone. Without discounting
 * nothing gains by going later, and it is 0. */
int capacity_margin(const Instance *instance);

/* `hash`, extended by any resources and modes. */
uint64_t capacity_hash(const Instance *instance, uint64_t hash);

#endif
