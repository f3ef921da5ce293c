/* One attempt at a shard, with what timing studies need to know of it: where it ran, how, and for
 * how long. Journals and shards.csv call it a "run". */
#ifndef MAXNPV_BATCH_STORE_ATTEMPT_H
#define MAXNPV_BATCH_STORE_ATTEMPT_H

#include "record/keys/keys.h"

/* It owns nothing. docs/results.md says what each field means. */
typedef struct {
    int shard;
    int number; /* among the shard's attempts, from 1 */
    const char *version;
    const char *kernel;
    const char *host;
    const char *cpu;
    int threads;
    const char *allowed;
    const char *binding;
    const char *core_kinds;
    const char *started;
    int process;       /* its id, which with the host tells apart attempts that overlap */
    const char *state; /* "running", "stopped" or "finished" */
    uint64_t solved;
    double wall_seconds;
    double processor_seconds;
} Attempt;

extern const KeyTable attempt_keys;

#endif
