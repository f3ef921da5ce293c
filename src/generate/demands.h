/* Random resources and demands, by ProGen's resource factor. */
#ifndef MAXNPV_GENERATE_DEMANDS_H
#define MAXNPV_GENERATE_DEMANDS_H

#include "generate/generate_options.h"

/* So that the instance stays within what can be read. */
enum { MOST_GENERATED_DEMANDS = 2000000 };

/* Fails with MAXNPV_ERROR_USAGE where a network of that size would be beyond a limit. */
bool demands_check(int size, const ResourceShape *shape, Error *error);

/* Adds the resources and their demands to tasks that have their modes. All modes of a task demand
 * the same resources, and a later mode no less of each. The limits are left at 0. */
bool demands_draw(Instance *instance, const ResourceShape *shape, Random *random, Error *error);

#endif
