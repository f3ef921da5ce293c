/* How folders are compared. */
#ifndef MAXNPV_STUDY_COMPARE_COMPARE_OPTIONS_H
#define MAXNPV_STUDY_COMPARE_COMPARE_OPTIONS_H

#include "base/settings/param.h"

typedef struct {
    char *best_known;
    TextList label;
    double tolerance;
    double time_shift;
    int resamples;
} CompareOptions;

extern const ParamTable compare_table;

#endif
