/* Which instances of the input fall to which shard.
 *
 * The input is dealt in rounds of as many instances as there are shards, and each shard gets one
 * instance of each round, so input that is sorted by size is shared evenly. The deal starts at
 * a pseudo-random shard in each round, so input with a period is too. Stored folders rest on
 * this rule: it is part of their format. */
#ifndef MAXNPV_BATCH_STORE_SHARD_H
#define MAXNPV_BATCH_STORE_SHARD_H

#include "base/error.h"

enum { MOST_SHARDS = 100000 };

typedef struct {
    int index;
    int count;
} Shard;

/* Reads "I/N"; NULL stands for the whole input. */
bool shard_parse(const char *text, Shard *shard, Error *error);

/* Below, `position` counts the instances of the whole input from 0. */

int shard_of(uint64_t position, int shard_count);

static inline uint64_t round_of(uint64_t position, int shard_count) {
    return position / (uint64_t)shard_count;
}

/* How many of the first `instances` fall to the shard. */
uint64_t shard_size(Shard shard, uint64_t instances);

#endif
