/* Ratios, differences and tests of each side against the first. */
#ifndef MAXNPV_STUDY_COMPARE_CONTRAST_H
#define MAXNPV_STUDY_COMPARE_CONTRAST_H

#include "study/compare/compare_options.h"
#include "study/compare/standing.h"

typedef struct {
    const Field *field;
    const CompareOptions *options;
    uint64_t seed;
    const Callbacks *callbacks;
} ContrastRequest;

/* Fills in the contrasts of the cohorts of one table. Its tests of time are one family for Holm's
 * correction, and its tests of the gap another. */
bool contrast_table(const ContrastRequest *request, Cohort *cohorts, size_t count, Error *error);

#endif
