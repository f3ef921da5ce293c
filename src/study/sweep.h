/* Solves one instance at each level of each varied term, one term at a time. */
#ifndef MAXNPV_STUDY_SWEEP_H
#define MAXNPV_STUDY_SWEEP_H

#include "generate/levels.h"
#include "model/compile/prepare.h"
#include "parallel/pool_options.h"
#include "record/keys/end_date.h"
#include "record/keys/keys.h"
#include "solve/instance/solve.h"
#include "study/fit.h"
#include "study/sweep_options.h"

/* The numbers are NaN where there is no schedule. */
typedef struct {
    const Variation *variation;
    const Level *level;
    maxnpv_status status; /* MAXNPV_STATUS_ERROR where the level makes the terms invalid */
    char *message;        /* why there is no schedule, or NULL */
    double npv;
    double bound;
    double finish;
    EndDate finish_date;
    double peak_debt;
    double client_cost;
    /* Against the first point of the series that has a schedule, at the stated durations. */
    double npv_change;
    double client_cost_change;
    double joint_gain;       /* the first less the second */
    OptionalNumber mean_npv; /* these two apply under a spread */
    OptionalNumber late_share;
} SweepPoint;

/* What the search has aimed at: under a spread the mean NPV, and otherwise the NPV. */
static inline double sweep_point_npv(const SweepPoint *point) {
    return point->mean_npv.applies ? point->mean_npv.number : point->npv;
}

typedef struct {
    Variation variation;
    Date origin;        /* where the levels are dates: the first, from which their numbers count */
    SweepPoint *points; /* one for each level */
    Fit fit;            /* of that NPV against the level */
} Series;

typedef struct maxnpv_sweep Sweep;
struct maxnpv_sweep {
    Instance *instance; /* prepared, with the terms that are held fixed */
    Aim objective;
    Series *series;
    size_t series_count;
    Arena arena;
};

typedef struct {
    const SweepOptions *options;
    const Overrides *overrides;
    const SolveSettings *settings;
    const PoolOptions *pool;
    const Callbacks *callbacks;
} SweepRequest;

Sweep *sweep_run(const Instance *instance, const SweepRequest *request, Error *error);
void sweep_free(Sweep *sweep);

#endif
