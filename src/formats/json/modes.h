/* Reads the "demands" and the "modes" of a JSON task. */
#ifndef MAXNPV_FORMATS_JSON_MODES_H
#define MAXNPV_FORMATS_JSON_MODES_H

#include "model/instance.h"

#include <jansson.h>

/* For the task that was added last; either member may be absent. The task's own cost and demands
 * serve the modes that give none. */
bool json_modes_read(Instance *instance, const json_t *demands, const json_t *modes, Error *error);

#endif
