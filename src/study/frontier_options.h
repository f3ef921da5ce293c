/* What a frontier sets the NPV against, and how closely. */
#ifndef MAXNPV_STUDY_FRONTIER_OPTIONS_H
#define MAXNPV_STUDY_FRONTIER_OPTIONS_H

#include "base/settings/param.h"

typedef enum { AGAINST_PEAK_DEBT, AGAINST_FINISH } Against;

typedef struct {
    int against; /* an Against */
    int points;
} FrontierOptions;

extern const ParamTable frontier_table;

#endif
