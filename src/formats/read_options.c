#include "formats/read_options.h"

#include "base/memory.h"

static const Param rows[] = {
    {"encoding", PARAM_TEXT, offsetof(ReadOptions, encoding), 0, 0, NULL, "NAME",
     "encoding of text files"},
};

const ParamTable read_table = {"input", rows, COUNT_OF(rows)};
