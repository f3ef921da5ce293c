#include "batch/store/shard.h"

#include "base/hash.h"

#include <stdlib.h>
#include <string.h>

/* Reads digits up to `ending` and steps past it; -1 for anything else. */
static long read_whole(const char **text, char ending) {
    size_t digits = strspn(*text, "0123456789");
    if (digits == 0 || (*text)[digits] != ending) {
        return -1;
    }
    long number = strtol(*text, NULL, 10);
    *text += digits + 1;
    return number;
}

bool shard_parse(const char *text, Shard *shard, Error *error) {
    if (text == NULL) {
        *shard = (Shard){0, 1};
        return true;
    }
    const char *rest = text;
    long index = read_whole(&rest, '/');
    long count = index < 0 ? -1 : read_whole(&rest, '\0');
    if (count < 1 || count > MOST_SHARDS) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "shard must be I/N, such as 0/8, with N from 1 to %d, not \"%.80s\"",
                    MOST_SHARDS, text);
    }
    if (index >= count) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "there is no shard %.80s: shards count from 0, so the last is %ld/%ld", text,
                    count - 1, count);
    }
    *shard = (Shard){(int)index, (int)count};
    return true;
}

int shard_of(uint64_t position, int shard_count) {
    uint64_t count = (uint64_t)shard_count;
    uint64_t first = hash_word(0, round_of(position, shard_count)) % count;
    return (int)((first + position) % count);
}

uint64_t shard_size(Shard shard, uint64_t instances) {
    uint64_t count = (uint64_t)shard.count;
    uint64_t left_over = instances % count;
    int first = shard_of(instances - left_over, shard.count);
    uint64_t turn = (uint64_t)(shard.index - first + shard.count) % count;
    return instances / count + (turn < left_over);
}
