#include "study/frontier_options.h"

#include "base/memory.h"
#include "study/staircase.h"

static const Param rows[] = {
    {"against", PARAM_CHOICE, offsetof(FrontierOptions, against), 0, 0, "peak-debt",
     "peak-debt|finish", "what the NPV is traded against"},
    {"points", PARAM_WHOLE, offsetof(FrontierOptions, points), 2, MOST_STEPS, "10", "N",
     "how many points to find, both ends among them; a frontier may have fewer"},
};

const ParamTable frontier_table = {"frontier", rows, COUNT_OF(rows)};
