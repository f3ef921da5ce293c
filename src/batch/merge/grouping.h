/* Results summarised by the level of one key: a factor, else "size", else a term. A key
 * with commas crosses several, and its levels read "10, 0.1". */
#ifndef MAXNPV_BATCH_MERGE_GROUPING_H
#define MAXNPV_BATCH_MERGE_GROUPING_H

#include "base/buffer.h"
#include "base/names.h"
#include "batch/merge/summary.h"

typedef struct {
    const char *level; /* "" for results that lack the key */
    double number;     /* the level, or NaN where it is a word */
    Summary summary;
    int arrival; /* its index before the groups were sorted */
} Group;

/* Start with the first two set and the rest zero. */
typedef struct {
    const char *key;
    int most_groups; /* 0 for any number */
    bool overflowed; /* there were more, so the groups are not to be used */
    Names levels;
    Group *groups; /* as many as `levels` */
    size_t capacity;
    Names factors;  /* of the first result of each group */
    Buffer crossed; /* room for a level */
} Grouping;

/* The index of the record's group, which is made if need be; -1 when out of memory. */
int grouping_place(Grouping *grouping, const Record *record);
bool grouping_add(Grouping *grouping, const Record *record, const Measures *measures, Error *error);
/* Numbers ascending, then words, then the results without a level. Nothing is added after. */
void grouping_sort(Grouping *grouping);
void grouping_release(Grouping *grouping);

/* Fails with MAXNPV_ERROR_USAGE on a key that no result can have, or on a factor that none had. */
bool grouping_check_key(const Grouping *grouping, Error *error);

#endif
