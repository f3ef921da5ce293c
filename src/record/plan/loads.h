/* What a plan, and the earliest schedule before it, demand of each resource. */
#ifndef MAXNPV_RECORD_PLAN_LOADS_H
#define MAXNPV_RECORD_PLAN_LOADS_H

#include "solve/result.h"

/* The highest figures of some periods in a row, so that the load lies above the capacity only where
 * one of them is overloaded. */
typedef struct {
    int begin;
    int end;
    double capacity;
    double load;
    double earliest_load;
    int overloaded; /* periods; the rest is of the worst of them */
    int worst_period;
    double worst_load;
    double worst_capacity;
} LoadStretch;

typedef struct {
    const char *id;
    bool is_total;
    double least_limit; /* the total; or the range of the capacity */
    double most_limit;
    double use;             /* of the total, or at the peak */
    double earliest_use;    /* NaN without an earliest schedule */
    int overloaded;         /* periods, or 1 for a total that is exceeded */
    LoadStretch *stretches; /* none for a total */
    int stretch_count;
} ResourceLoad;

typedef struct {
    ResourceLoad *items; /* in the instance's order */
    int count;
    int stride; /* the periods of a stretch */
    Arena arena;
} Loads;

/* Over periods_with_earliest, in at most `most_stretches`. The result has a schedule and outlives
 * the loads. Release them also on failure. */
bool loads_init(Loads *loads, const Result *result, int most_stretches, Error *error);
void loads_release(Loads *loads);

#endif
