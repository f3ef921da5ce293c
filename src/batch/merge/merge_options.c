#include "batch/merge/merge_options.h"

#include "base/memory.h"

static const Param rows[] = {
    {"group_by", PARAM_LIST, offsetof(MergeOptions, group_by), 0, 0, NULL, "KEY",
     "summarise by a factor, a term or size, or by several crossed, as in size,advance; repeat it "
     "for more"},
    {"partial", PARAM_SWITCH, offsetof(MergeOptions, partial), 0, 1, "false", NULL,
     "if shards are missing, write what there is to files named partial-*"},
};

const ParamTable merge_table = {"merge", rows, COUNT_OF(rows)};
