#include "batch/merge_options.h"

#include "base/memory.h"

static const Param rows[] = {
    {"group_by", PARAM_LIST, offsetof(MergeOptions, group_by), 0, 0, NULL, "KEY",
     "summarise by a factor, a term or size"},
};

const ParamTable merge_table = {"merge", rows, COUNT_OF(rows)};
