#include "study/compare/compare_options.h"

#include "base/memory.h"

static const Param rows[] = {
    {"best_known", PARAM_TEXT, offsetof(CompareOptions, best_known), 0, 0, NULL, "FILE",
     "a table of published values, with the columns name and value"},
    {"label", PARAM_LIST, offsetof(CompareOptions, label), 0, 0, NULL, "NAME",
     "what tables and charts call a folder; give it once for each, in their order"},
    {"tolerance", PARAM_RATE, offsetof(CompareOptions, tolerance), 0, 1, "1e-7", "SHARE",
     "amounts of money tie if they differ by at most this share of the price"},
    {"time_shift", PARAM_REAL, offsetof(CompareOptions, time_shift), 1e-9, 1e6, "0.01", "SECONDS",
     "the shift of the geometric mean time, below which differences count little"},
    {"resamples", PARAM_WHOLE, offsetof(CompareOptions, resamples), 100, 1e6, "1000", "N",
     "of the bootstrap, for each interval"},
};

const ParamTable compare_table = {"compare", rows, COUNT_OF(rows)};
