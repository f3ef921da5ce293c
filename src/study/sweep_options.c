#include "study/sweep_options.h"

#include "base/memory.h"

static const Param rows[] = {
    {"vary", PARAM_LIST, offsetof(SweepOptions, vary), 0, 0, NULL, "TERM=FROM:TO:STEP",
     "a term and its range, or its values as TERM=A,B,C; repeat for more terms"},
};

const ParamTable sweep_table = {"sweep", rows, COUNT_OF(rows)};
