/* The plain period-by-period statement of the model. It reads the instance as given and shares
 * no code with the search, and every schedule passes through it before it is reported. */
#ifndef MAXNPV_MODEL_LEDGER_LEDGER_H
#define MAXNPV_MODEL_LEDGER_LEDGER_H

#include "model/instance.h"

/* Undiscounted money of one period. */
typedef struct {
    double earned;   /* value of the work that finishes */
    bool billed;     /* a payment falls due; it arrives after the payment delay */
    double receipts; /* all but the retention */
    double costs;    /* with the overhead */
    double balance;
    double debt;
    double financed; /* what the financing rate applies to */
} Period;

/* Present values. The NPV is the first four less the last two. */
typedef struct {
    double advance;
    double payments;  /* progress and final */
    double incentive; /* bonus less penalty */
    double retention;
    double costs; /* with the overhead */
    double financing;
} NpvParts;

typedef struct {
    Period *periods; /* 0 to deadline + payment_delay, or without one from the finish; owned */
    int period_count;
    int finish;
    double peak_debt;
    int peak_period;
    NpvParts parts;
    double overhead; /* its share of `parts.costs` */
    double npv;
    double client_cost; /* the present value of all that the client pays, at the client's rate */
} Ledger;

/* Below, the instance is prepared, and a schedule has a time for each of its points. Where
 * tasks have modes, the mode of each follows, from 0. */

int schedule_width(const Instance *instance);

/* False where the schedule breaks precedence, a calendar or a constraint, or leaves [0, deadline];
 * `why` names the faults. */
bool ledger_check_times(const Instance *instance, const int *schedule, Error *why);

/* Fills in what a schedule that ledger_check_times accepts holds of a resource in each period
 * before `count`, which is at least its finish. Returns the highest, or what it uses of a total. */
double ledger_load(const Instance *instance, const int *schedule, int resource, double *load,
                   int count);

/* Sets `fits`, and where that is false any `why` names the resource, the period and the tasks.
 * False when out of memory. */
bool ledger_check_loads(const Instance *instance, const int *schedule, bool *fits, Error *why);

/* Appraises a schedule that ledger_check_times accepts, or that only overruns the deadline, and not
 * the horizon. The ledger is all zero, or one that was
 * filled in for the same instance. Fails only when out of memory. */
bool ledger_compute(Ledger *ledger, const Instance *instance, const int *schedule, Error *error);

/* False where the debt exceeds the credit limit; `why` says when and by how much. */
bool ledger_check_credit(const Ledger *ledger, const Instance *instance, Error *why);

void ledger_release(Ledger *ledger);

/* What a search needs to know of a schedule. */
typedef struct {
    double npv;
    double peak_debt;
    int finish;
    bool feasible; /* within the credit limit */
} Verdict;

/* For times of the network's nodes that meet the lags. False when out of memory. */
bool ledger_judge(const Instance *instance, const int *times, Verdict *verdict);

/* The number of an activity's mode, and that mode. */
int activity_mode_in(const Instance *instance, const Activity *activity, const int *schedule);
Mode activity_as_done(const Instance *instance, const Activity *activity, const int *schedule);

/* When an activity's cost falls due at its start, and when its value is earned. For an arc these
 * are the times of its events, which may lie further apart than its duration. */
int activity_start(const Activity *activity, const int *schedule);
int activity_finish(const Instance *instance, const Activity *activity, const int *schedule);

/* The end of the n-th working day of a calendar from a time on, or for -n the beginning of the n-th
 * before it. It counts day by day, and back no further than time 0, where a lag ceases to bind. */
int ledger_count_days(const Instance *instance, int calendar, int time, int days);
/* What that gives where the calendar runs out of working days. */
enum { LEDGER_NEVER = 1500000000 };

#endif
