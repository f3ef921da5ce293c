/* How a batch folder is summarised. */
#ifndef MAXNPV_BATCH_MERGE_MERGE_OPTIONS_H
#define MAXNPV_BATCH_MERGE_MERGE_OPTIONS_H

#include "base/settings/param.h"

typedef struct {
    TextList group_by;
    bool partial;
} MergeOptions;

extern const ParamTable merge_table;

#endif
