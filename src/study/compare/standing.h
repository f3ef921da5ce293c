/* How one side does on a set of instances: by itself, and against the first side. */
#ifndef MAXNPV_STUDY_COMPARE_STANDING_H
#define MAXNPV_STUDY_COMPARE_STANDING_H

#include "study/compare/field.h"
#include "study/compare/statistics.h"

/* A time of 0 is one below a clock's resolution. In ratios and on charts it counts as this. */
static const double least_seconds = 1e-6;

typedef struct {
    double mean;
    double most;
} MeanAndMost;

/* A difference from the first side. */
typedef struct {
    Estimate estimate;
    double p;
    double p_holm;
} Contrast;

/* NaN is not known. docs/timing.md says what each field means. */
typedef struct {
    int count;
    int by_status[STATUS_COUNT];
    int timed_out;
    int solved;
    int found;
    int at_best;
    int new_best;
    int refuted;
    int wins;
    int ties;
    int losses;
    double mean_value;
    MeanAndMost gap;
    MeanAndMost relative_gap;
    MeanAndMost gap_share;
    double mean_primal_gap;
    Contrast primal_gap_difference;
    double mean_primal_integral;
    MeanAndMost seconds;
    double geomean_seconds;
    Contrast time_ratio;
    int finished_pairs;
    double finished_time_ratio;
    double mean_moves;
    double mean_nodes;
    double run_at_best_share;
    double mean_run_gap_share;
    MeanAndMost run_seconds;
    MeanAndMost cv;
    int yardstick_count;
    MeanAndMost rd;
} Standing;

/* The instances at one level of one key, or all. */
typedef struct {
    const char *key;   /* NULL for all */
    const char *level; /* "" for those that lack the key */
    int *specimens;
    int count;
    Standing *standings; /* by side */
} Cohort;

/* Of a cohort that is not empty. Nothing is yet known against the first side but the wins. */
Standing standing_of(const Field *field, const Cohort *cohort, const Side *side, double time_shift);

/* The shifted geometric mean of times, from the mean of what this gives for each. */
double shifted_logarithm(double seconds, double shift);
double shifted_mean(double mean_logarithm, double shift);

#endif
