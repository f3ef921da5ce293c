#include "batch/run/batch_options.h"

#include "base/memory.h"

static const Param rows[] = {
    {"shard", PARAM_TEXT, offsetof(BatchOptions, shard), 0, 0, NULL, "I/N",
     "solve shard I of N, counted from 0"},
    {"dry_run", PARAM_SWITCH, offsetof(BatchOptions, dry_run), 0, 1, "false", NULL,
     "only check the command against the folder, and print which of the N shards are missing"},
    {"trace", PARAM_SWITCH, offsetof(BatchOptions, trace), 0, 1, "false", NULL,
     "also keep each annealing run in runs.csv, and each improvement in trace.csv"},
};

const ParamTable batch_table = {"batch", rows, COUNT_OF(rows)};
