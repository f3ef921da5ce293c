/* One side of a comparison: the results of a batch folder, or those in another solver's table. */
#ifndef MAXNPV_STUDY_COMPARE_SIDE_H
#define MAXNPV_STUDY_COMPARE_SIDE_H

#include "base/names.h"
#include "solve/settings.h"

/* A score is the value of the objective, negated where less is better. So higher is always better.
 */
static inline double score_of(Aim aim, double value) {
    return aim == AIM_NPV ? value : 0 - value;
}

static inline double value_of_score(Aim aim, double score) {
    return score_of(aim, score);
}

/* The best score from a moment of a search on. */
typedef struct {
    double seconds;
    double score;
} Waypoint;

/* What a comparison takes from one result. NaN is not known. */
typedef struct {
    uint64_t hash; /* of the instance; 0 where it is not known */
    int name;      /* among the comparison's names */
    int specimen;  /* that it is paired with, or -1 */
    maxnpv_status status;
    bool timed_out;
    bool is_claim; /* its status and its bound speak of this very score */
    double score;  /* NaN without a schedule */
    double npv;    /* under a spread, the samples' mean */
    double bound;  /* on the score */
    double price;
    double seconds;
    double moves;
    double nodes;
    double yardstick;
    double run_mean; /* NaN unless the runs aim at the score */
    double run_cv;
    int run_count;
    int runs_at_score;
    uint32_t first_waypoint;
    uint32_t waypoint_count; /* 0 without a trace; the last one is the end of the search */
} Outcome;

/* What must agree for times to be comparable. */
typedef enum {
    CONDITION_PROCESSOR,
    CONDITION_HOST,
    CONDITION_THREADS,
    CONDITION_RELEASE,
    CONDITION_KERNEL,
    CONDITION_TIME_LIMIT,
    CONDITION_COUNT
} Condition;

/* Start with the first three set and the rest zero. */
typedef struct {
    const char *path;
    const char *label;
    bool is_folder;
    Aim aim;
    int shards;
    int missing_shards;
    bool has_spreads;
    Names conditions[CONDITION_COUNT]; /* each value that its shards ran under */
    Outcome *outcomes;
    size_t count;
    size_t capacity;
    int *levels; /* in a folder, for each outcome: its group under each key */
    size_t level_capacity;
    Waypoint *waypoints;
    size_t waypoint_count;
    size_t waypoint_capacity;
    int *by_specimen; /* the index of each specimen's outcome, or -1 */
} Side;

/* Adds an outcome of which nothing is known; NULL when out of memory. */
Outcome *side_add(Side *side, Names *names, const char *name);
void side_release(Side *side);

/* NULL where the side lacks the specimen. */
static inline const Outcome *side_outcome(const Side *side, int specimen) {
    int index = side->by_specimen[specimen];
    return index < 0 ? NULL : &side->outcomes[index];
}

/* Proven to be optimal, or to have no schedule. */
static inline bool outcome_is_solved(const Outcome *outcome) {
    return outcome->status == MAXNPV_STATUS_OPTIMAL || outcome->status == MAXNPV_STATUS_INFEASIBLE;
}

#endif
