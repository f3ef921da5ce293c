/* Reduces a stream of records to the summaries of a batch. */
#ifndef MAXNPV_BATCH_MERGE_REDUCER_H
#define MAXNPV_BATCH_MERGE_REDUCER_H

#include "base/settings/param.h"
#include "batch/merge/grouping.h"
#include "batch/merge/highlights.h"

/* A report charts factors unasked, as long as they and their levels are few. */
enum { MOST_CHARTED_FACTORS = 16, MOST_CHARTED_LEVELS = 60 };

typedef struct {
    Summary all;
    Highlights highlights;
    Grouping *asked; /* by `group_by` */
    size_t asked_count;
    Names factors;                          /* "size", then those of the records */
    Grouping charted[MOST_CHARTED_FACTORS]; /* as many as `factors` */
} Reducer;

/* `group_by` must outlive the reducer. */
Reducer *reducer_new(const TextList *group_by, Error *error);
void reducer_free(Reducer *reducer);

bool reducer_add(Reducer *reducer, const Record *record, Error *error);

/* Sorts the groups. Fails with MAXNPV_ERROR_USAGE on a key that no result can have. */
bool reducer_finish(Reducer *reducer, Error *error);

#endif
