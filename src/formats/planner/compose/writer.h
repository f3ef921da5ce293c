/* A plan as a new MS Project file. */
#ifndef MAXNPV_FORMATS_PLANNER_COMPOSE_WRITER_H
#define MAXNPV_FORMATS_PLANNER_COMPOSE_WRITER_H

#include "base/control/callbacks.h"
#include "model/instance.h"

/* For a prepared instance of tasks with a start date. The caller checks the stream. */
bool mspdi_compose(const Instance *instance, const int *schedule, const Callbacks *callbacks,
                   FILE *stream, Error *error);

#endif
