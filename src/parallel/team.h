/* The threads of the OpenMP runtime, with its surprises kept from the pool and from the host. */
#ifndef MAXNPV_PARALLEL_TEAM_H
#define MAXNPV_PARALLEL_TEAM_H

#include "base/error.h"

/* Starts up to `wanted` threads, the caller among them, and sets `size` to their number: the
 * runtime's limits can make it less. Fails where the system cannot start as many. */
bool team_start(int wanted, int *size, Error *error);

/* Calls `work` on each of the threads, numbered from 0, and returns when all are done. */
typedef void TeamWork(void *context, int thread);
void team_run(int size, TeamWork *work, void *context);

/* Ends the threads. The child of a fork would otherwise wait for ever for those that libgomp keeps.
 */
void team_dismiss(int size);

#endif
