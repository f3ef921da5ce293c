/* What is known about one instance after solving it, or after evaluating a schedule. */
#ifndef MAXNPV_SOLVE_RESULT_H
#define MAXNPV_SOLVE_RESULT_H

#include "model/cash/objective.h"
#include "model/ledger/ledger.h"
#include "risk/outlook.h"
#include "solve/settings.h"

#include <stdatomic.h>

/* Of the NPVs of the annealing runs that found a schedule. NaN where there are none. */
typedef struct {
    int count;
    double best;
    double mean;
    double worst;
    double cv;   /* sample standard deviation over |mean|; 0 for one run */
    int at_best; /* runs within 1e-7 of the price of `best` */
} RunStatistics;

/* A number that is not known is NaN. */
typedef struct maxnpv_result Result;
struct maxnpv_result {
    atomic_int keepers; /* beside the first owner; the last of all frees it */
    char *name;
    maxnpv_status status;
    char *message;      /* why there is no schedule, or NULL */
    Instance *instance; /* prepared and owned; NULL for an error */
    int *schedule;      /* a time for each point; NULL without one */
    Ledger ledger;      /* of the schedule; `periods` is NULL without one */
    double npv;
    double bound;
    double lowest_peak_debt;      /* found while no schedule met the credit limit */
    bool is_lowest_debt_proven;   /* that one; or under the objective, the schedule's own */
    double objective_bound;       /* on the finish or the peak debt, where that is the objective */
    Cap cap;                      /* within which the status and the bound hold */
    double earliest_finish_found; /* by a search under resources or modes, whatever the deadline */
    int *earliest; /* the earliest schedule, which may overrun the deadline; NULL without one */
    double earliest_npv; /* of the earliest-start schedule, within the credit limit or not */
    double earliest_peak_debt;
    double optimum_without_financing; /* with `yardstick`, where it was proven */
    double rd;                        /* (optimum_without_financing - npv) / npv, where npv > 0 */
    RunStatistics runs;
    Risk *risk; /* of a schedule whose durations are uncertain; else NULL */

    bool searched;          /* false for an evaluation and for an error; the rest is then unset */
    SolveSettings settings; /* as really used */
    uint64_t moves;         /* of all annealing runs */
    uint64_t nodes;         /* of the proof */
    uint64_t work;          /* of all searches, in about a nanosecond each */
    double seconds;         /* processor time, over all threads */
    bool timed_out;         /* the time limit cut in, so another run may differ */
    bool interrupted;       /* the cancel callback cut in */
};

/* A result of status `unknown` that takes over a prepared instance, also on failure. */
Result *result_new(Instance *instance, Error *error);
/* The result that stands for a bad instance in a stream. */
Result *result_of_error(const char *name, const char *message, Error *error);
void result_free(Result *result);
/* In its place for one that was lent to a host, which may have kept it. */
void result_let_go(Result *result);

bool result_set_message(Result *result, const char *message, Error *error);

/* Says, of a result that is `infeasible` or `unknown`, that the credit limit is the cause. */
bool result_blame_credit(Result *result, double lowest_peak_debt, Error *error);

/* Checks and appraises the schedule of a result that has none. The result becomes `feasible`, or
 * `infeasible` with a message. A schedule that only breaks the credit limit or a resource's keeps
 * its ledger. */
bool result_take_schedule(Result *result, const int *schedule, Error *error);

/* result_new, then result_take_schedule. */
Result *result_of_schedule(Instance *instance, const int *schedule, Error *error);

/* Of a result with a schedule: its finish or its peak debt, whichever the aim is to lower; 0 for
 * the NPV. */
double result_measure(const Result *result, Aim aim);

/* With the RD that follows from it. */
void result_set_yardstick(Result *result, double optimum_without_financing);

/* Adds what another result cost, and whether it was cut short. */
void result_add_costs(Result *result, const Result *other);

/* "optimal", "feasible", "infeasible", "unknown" or "error". */
const char *status_name(maxnpv_status status);

#endif
