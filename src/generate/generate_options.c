#include "generate/generate_options.h"

#include "base/memory.h"

static const Param rows[] = {
    {"count", PARAM_WHOLE, offsetof(GenerateOptions, count), 1, 1e9, "1", "N", "networks to draw"},
};

const ParamTable generate_table = {"generate", rows, COUNT_OF(rows)};
