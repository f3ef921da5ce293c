/* The task that a host names. */
#ifndef MAXNPV_API_INSTANCE_TASK_H
#define MAXNPV_API_INSTANCE_TASK_H

#include "model/instance.h"

/* NULL where there is none. On arcs the error says that `what` is for tasks. */
Activity *task_find(Instance *instance, const char *id, const char *what, Error *error);

#endif
