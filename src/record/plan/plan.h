/* A result's schedule as a planner reads it: activities with their float, and receipts by name. */
#ifndef MAXNPV_RECORD_PLAN_PLAN_H
#define MAXNPV_RECORD_PLAN_PLAN_H

#include "risk/waits.h"
#include "solve/result.h"

/* For a time that is not known. */
enum { NO_TIME = -1 };

typedef struct {
    const Activity *activity;
    const char *from; /* the ids of an arc's events; NULL for a task */
    const char *to;
    int mode;     /* from 1; 0 for a task without modes */
    int duration; /* these two in that mode */
    double cost;
    int start;
    int done; /* the end of its work, after which an arc may wait for its finish */
    int finish;
    int earliest_start; /* these three in the earliest schedule; without one NO_TIME, and no mode */
    int earliest_finish;
    int earliest_mode;
    int latest_finish; /* by precedence, constraints and the deadline alone; NO_TIME without that */
    int delay;         /* in its own working days, from any earliest start */
    int last_start;    /* these two leave the plan's finish as it is */
    int last_finish;
    int float_left;        /* from its start to that last one, in its own working days */
    int billed;            /* when the payment that covers the last of its value falls due */
    int paid;              /* and when it arrives */
    const Activity *payer; /* a task whose finish brings that payment; or NULL */
    bool pays;             /* its finish is a payment event */
    bool is_dummy;
} PlanRow;

typedef struct {
    const char *kind; /* "advance", "progress payment", ... */
    int billed;
    double time; /* of its arrival, which for the retention may be a fraction */
    double amount;
} Receipt;

typedef struct {
    const Result *result;
    PlanRow *rows; /* one for each activity, in the instance's order */
    int row_count;
    Receipt *receipts; /* none is zero; by time, but the retention comes last */
    int receipt_count;
    bool has_float; /* it has none where it overloads a resource */
    /* Of the activities but dummies: all, and those without float, here and in the earliest
     * schedule.
     */
    int real_count;
    int critical_count;
    int earliest_critical_count;
    Waits waits; /* all zero for arcs */
    Arena arena;
} Plan;

/* The result outlives the plan. One without a schedule has an empty plan. Release it also on
 * failure.
 */
bool plan_init(Plan *plan, const Result *result, Error *error);
void plan_release(Plan *plan);

/* It has no float left. */
static inline bool plan_row_is_critical(const Plan *plan, const PlanRow *row) {
    return plan->has_float && row->last_start == row->start;
}

/* Which day stands for a time at which the activity starts (DAY_BEGIN) or finishes (DAY_END). One
 * of duration 0 has a single date: the day that ends then, unless it may not start on that day. */
DayEdge plan_row_edge(const Plan *plan, const PlanRow *row, int time, DayEdge edge);
/* That day, counted from the start date; without one, the time itself. */
int plan_row_day(const Plan *plan, const PlanRow *row, int time, DayEdge edge);

#endif
