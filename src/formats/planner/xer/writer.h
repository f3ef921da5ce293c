/* A plan, written into a copy of the XER file that its instance was read from. */
#ifndef MAXNPV_FORMATS_PLANNER_XER_WRITER_H
#define MAXNPV_FORMATS_PLANNER_XER_WRITER_H

#include "base/control/callbacks.h"
#include "model/instance.h"

/* The caller checks the stream. */
bool xer_write(const Instance *instance, const int *schedule, const Callbacks *callbacks,
               FILE *stream, Error *error);

#endif
