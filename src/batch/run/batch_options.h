/* Which part of the input a batch solves, and how it treats its folder. */
#ifndef MAXNPV_BATCH_RUN_BATCH_OPTIONS_H
#define MAXNPV_BATCH_RUN_BATCH_OPTIONS_H

#include "base/settings/param.h"

typedef struct {
    char *shard;
    bool dry_run;
    bool trace;
} BatchOptions;

extern const ParamTable batch_table;

#endif
