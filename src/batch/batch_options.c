#include "batch/batch_options.h"

#include "base/memory.h"

static const Param rows[] = {
    {"shard", PARAM_TEXT, offsetof(BatchOptions, shard), 0, 0, NULL, "I/N",
     "solve shard I of N, counted from 0"},
};

const ParamTable batch_table = {"batch", rows, COUNT_OF(rows)};
