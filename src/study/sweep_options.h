/* What a sweep varies. */
#ifndef MAXNPV_STUDY_SWEEP_OPTIONS_H
#define MAXNPV_STUDY_SWEEP_OPTIONS_H

#include "base/settings/param.h"

typedef struct {
    TextList vary;
} SweepOptions;

extern const ParamTable sweep_table;

#endif
