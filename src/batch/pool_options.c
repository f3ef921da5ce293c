#include "batch/pool_options.h"

#include "base/memory.h"

static const Param rows[] = {
    {"threads", PARAM_WHOLE, offsetof(PoolOptions, threads), 1, 4096, NULL, "N",
     "workers (default: one for each allowed processor)"},
};

const ParamTable pool_table = {"pool", rows, COUNT_OF(rows)};
