/* Results summarised by the level of one key: a factor, else "size", else a term. */
#ifndef MAXNPV_BATCH_MERGE_GROUPING_H
#define MAXNPV_BATCH_MERGE_GROUPING_H

#include "base/names.h"
#include "batch/merge/summary.h"

typedef struct {
    const char *level; /* "" for results that lack the key */
    double number;     /* the level, or NaN where it is a word */
    Summary summary;
} Group;

/* Start with the first two set and the rest zero. */
typedef struct {
    const char *key;
    int most_groups; /* 0 for any number */
    bool overflowed; /* there were more, so the groups are not to be used */
    Names levels;
    Group *groups; /* as many as `levels` */
    size_t capacity;
} Grouping;

bool grouping_add(Grouping *grouping, const Record *record, const Measures *measures, Error *error);
/* Numbers ascending, then words, then the results without a level. Nothing is added after. */
void grouping_sort(Grouping *grouping);
void grouping_release(Grouping *grouping);

/* Whether the key names something that any instance can have, or else a factor that one had. */
bool grouping_key_exists(const Grouping *grouping);

#endif
