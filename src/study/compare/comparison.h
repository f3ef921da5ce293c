/* Folders of results on the same instances, side by side. */
#ifndef MAXNPV_STUDY_COMPARE_COMPARISON_H
#define MAXNPV_STUDY_COMPARE_COMPARISON_H

#include "parallel/pool_options.h"
#include "study/compare/compare_options.h"
#include "study/compare/diagrams.h"

/* The cohorts of one key, or the one of all instances. */
typedef struct {
    Cohort *cohorts;
    size_t count;
} Breakdown;

typedef struct maxnpv_comparison Comparison;
struct maxnpv_comparison {
    Field field;
    double time_shift;
    int resamples;
    Breakdown *breakdowns; /* that of all, and then one for each key */
    size_t breakdown_count;
    Diagram *diagrams; /* in the order of their cohorts */
    size_t diagram_count;
    size_t diagram_capacity;
    Names doubts;
    Arena arena;
};

typedef struct {
    const char *const *paths;
    size_t count;
    const CompareOptions *options;
    const TextList *group_by;
    const char *encoding; /* of tables that are not UTF-8; may be NULL */
    uint64_t seed;
    const PoolOptions *pool;
    const Callbacks *callbacks;
} CompareRequest;

Comparison *comparison_run(const CompareRequest *request, Error *error);
void comparison_free(Comparison *comparison);

#endif
