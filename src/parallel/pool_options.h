/* How many workers there are, and where they run. */
#ifndef MAXNPV_PARALLEL_POOL_OPTIONS_H
#define MAXNPV_PARALLEL_POOL_OPTIONS_H

#include "base/settings/param.h"

typedef struct {
    int threads; /* 0 for the default */
    bool no_pin;
    bool timed;       /* no option: the work is long, and its machine is recorded */
    int most_threads; /* no option: a cap, for work that cannot use more; 0 for none */
} PoolOptions;

extern const ParamTable pool_table;

#endif
