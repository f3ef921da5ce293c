/* Tests and intervals for paired samples. */
#ifndef MAXNPV_STUDY_COMPARE_STATISTICS_H
#define MAXNPV_STUDY_COMPARE_STATISTICS_H

#include "base/control/callbacks.h"
#include "base/random.h"

/* Up to so many differences, a test counts the patterns of their signs. */
enum { MOST_EXACT_DIFFERENCES = 50 };

/* The two-sided p-value of Wilcoxon's signed-rank test; NaN for no differences. Zeros are dropped,
 * and equal sizes share their mean rank. Where too many remain to be exact, it is the normal
 * approximation, corrected for ties but not for continuity. It reorders the differences. */
double wilcoxon_test(double *differences, size_t count);

/* Replaces p-values with those of Holm's step-down method. NaN is no test, and stays. */
void holm_adjust(double **p_values, size_t count);

typedef struct {
    double first;
    double second;
} Pair;

/* A figure of the two means of a sample of pairs. It is never NaN. */
typedef double MeansFigure(Pair means, double parameter);

typedef struct {
    const Pair *pairs;
    int count;
    MeansFigure *figure;
    double parameter;
    int resamples;
    Random random;
    const Callbacks *callbacks;
} Bootstrap;

typedef struct {
    double value; /* NaN without pairs */
    double low;   /* both are NaN for fewer than two */
    double high;
} Estimate;

/* The figure, with its 95% percentile interval from resampling the pairs. */
bool bootstrap_estimate(const Bootstrap *bootstrap, Estimate *estimate, Error *error);

/* For qsort: of numbers that are not NaN, or of pairs by their first. */
int numbers_ascending(const void *first, const void *second);

#endif
