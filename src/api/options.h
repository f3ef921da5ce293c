/* The options handle: every folder's settings, side by side. */
#ifndef MAXNPV_API_OPTIONS_H
#define MAXNPV_API_OPTIONS_H

#include "base/control/callbacks.h"
#include "batch/merge/merge_options.h"
#include "batch/run/batch_options.h"
#include "formats/input/read_options.h"
#include "generate/generate_options.h"
#include "model/compile/prepare.h"
#include "parallel/pool_options.h"
#include "solve/settings.h"
#include "study/compare/compare_options.h"
#include "study/frontier_options.h"
#include "study/sweep_options.h"

typedef struct maxnpv_options Options;
struct maxnpv_options {
    Overrides overrides;
    ReadOptions read;
    GenerateOptions generate;
    SweepOptions sweep;
    FrontierOptions frontier;
    SolveSettings solve;
    PoolOptions pool;
    BatchOptions batch;
    MergeOptions merge;
    CompareOptions compare;
    Callbacks callbacks;
};

/* `options`, or for NULL the defaults, which are put in `storage` and need no release. */
const Options *options_or_defaults(const Options *options, Options *storage);

/* What a public function returns for the outcome of an internal one. */
static inline maxnpv_code code_of(bool ok, const Error *error) {
    return ok ? MAXNPV_OK : error->code;
}

#endif
