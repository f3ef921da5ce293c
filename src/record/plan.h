/* A result's schedule as a planner reads it: activities with their float, and receipts by name. */
#ifndef MAXNPV_RECORD_PLAN_H
#define MAXNPV_RECORD_PLAN_H

#include "solve/result.h"

typedef struct {
    const Activity *activity;
    const char *from; /* the ids of an arc's events; NULL for a task */
    const char *to;
    int start;
    int finish;
    int earliest_start; /* these two by precedence and the deadline alone */
    int latest_finish;
    int paid;  /* when the payment that covers its value arrives */
    bool pays; /* its finish is a payment event */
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
    Arena arena;
} Plan;

/* For a result that has a schedule and outlives the plan. Release it also on failure. */
bool plan_init(Plan *plan, const Result *result, Error *error);
void plan_release(Plan *plan);

/* Periods by which the activity could move within its window. */
int plan_row_float(const PlanRow *row);

#endif
