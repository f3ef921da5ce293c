/* Passes callbacks from many workers on to the caller, one call at a time,
 * and lets a failure cancel the work as the caller can. */
#ifndef MAXNPV_PARALLEL_RELAY_H
#define MAXNPV_PARALLEL_RELAY_H

#include "base/control/callbacks.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct {
    Callbacks callbacks; /* for the workers; they point back here, so a relay cannot be moved */
    Callbacks caller;
    pthread_mutex_t lock;
    atomic_bool stopped;
    uint64_t done;
    uint64_t total;
} Relay;

/* `caller` may be NULL. */
void relay_open(Relay *relay, const Callbacks *caller);
void relay_close(Relay *relay);

/* Reports progress: where the count starts, and then each step. */
void relay_start_count(Relay *relay, uint64_t done, uint64_t total);
void relay_count(Relay *relay);

/* From now on `callbacks` are cancelled. */
void relay_stop(Relay *relay);

#endif
