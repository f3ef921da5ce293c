/* Where a busy worker posts tasks for idle ones: the pool's side of base/control/executor.h. */
#ifndef MAXNPV_PARALLEL_BOARD_H
#define MAXNPV_PARALLEL_BOARD_H

#include "base/control/executor.h"

#include <pthread.h>
#include <stdbool.h>

/* The lock and the condition are those that the workers use for all else, so that an idle
 * worker can wait for any kind of work at once. */
typedef struct {
    Executor executor;
    pthread_mutex_t lock;
    pthread_cond_t news; /* there may be something for an idle worker to do */
    struct Posting *postings;
} Board;

void board_open(Board *board);
void board_close(Board *board);

/* Works on a posting until it has no task left, or returns false if there is none. The caller
 * holds the lock, which is released meanwhile. */
bool board_help(Board *board);

#endif
