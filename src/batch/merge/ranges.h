/* Ascending numbers as a list of ranges, "0-3,8": the form that taskset and sbatch take. */
#ifndef MAXNPV_BATCH_MERGE_RANGES_H
#define MAXNPV_BATCH_MERGE_RANGES_H

#include "base/buffer.h"

typedef bool IsMember(const void *set, int number);

/* Adds the members of `set` that lie in [0, limit). */
void ranges_describe(Buffer *text, IsMember *is_member, const void *set, int limit);

#endif
