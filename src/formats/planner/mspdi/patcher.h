/* A plan, written into a copy of the MS Project file that its instance was read from. */
#ifndef MAXNPV_FORMATS_PLANNER_MSPDI_PATCHER_H
#define MAXNPV_FORMATS_PLANNER_MSPDI_PATCHER_H

#include "base/control/callbacks.h"
#include "model/instance.h"

/* The caller checks the stream. */
bool mspdi_patch(const Instance *instance, const int *schedule, const Callbacks *callbacks,
                 FILE *stream, Error *error);

#endif
