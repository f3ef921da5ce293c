#include "parallel/pool_options.h"

#include "base/memory.h"

static const Param rows[] = {
    {"threads", PARAM_WHOLE, offsetof(PoolOptions, threads), 1, 4096, NULL, "N",
     "workers (default: one for each allowed processor)"},
    {"no_pin", PARAM_SWITCH, offsetof(PoolOptions, no_pin), 0, 1, "false", NULL,
     "do not pin workers to processors"},
};

const ParamTable pool_table = {"pool", rows, COUNT_OF(rows)};
