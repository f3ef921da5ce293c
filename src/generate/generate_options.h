/* What random instances look like. */
#ifndef MAXNPV_GENERATE_GENERATE_OPTIONS_H
#define MAXNPV_GENERATE_GENERATE_OPTIONS_H

#include "base/param.h"

typedef struct {
    int count;
} GenerateOptions;

extern const ParamTable generate_table;

#endif
