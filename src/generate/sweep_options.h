/* What a sweep varies. */
#ifndef MAXNPV_GENERATE_SWEEP_OPTIONS_H
#define MAXNPV_GENERATE_SWEEP_OPTIONS_H

#include "base/param.h"

typedef struct {
    TextList vary;
} SweepOptions;

extern const ParamTable sweep_table;

#endif
