/* Why no schedule meets an instance's deadline, constraints and limits. */
#ifndef MAXNPV_MODEL_COMPILE_CONFLICT_H
#define MAXNPV_MODEL_COMPILE_CONFLICT_H

#include "model/instance.h"

/* For a prepared instance whose network is not schedulable: names what holds a task back, what it
 * then misses, and the chain of tasks between; or a task that no resource can hold. False when out
 * of memory. */
bool conflict_describe(const Instance *instance, Error *why);

#endif
