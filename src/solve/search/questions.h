/* What variants of a search can tell it. */
#ifndef MAXNPV_SOLVE_SEARCH_QUESTIONS_H
#define MAXNPV_SOLVE_SEARCH_QUESTIONS_H

#include "solve/search/search.h"

/* What is known of the lowest peak debt, whatever the credit limit. */
typedef struct {
    double found; /* INFINITY for none */
    double bound; /* none is lower; INFINITY where it is proven that there is no schedule at all */
    double rounding;
    bool is_proven;
    uint64_t moves;
    uint64_t nodes;
} LowestDebt;

typedef enum {
    DEBT_WITHIN_LIMIT, /* a schedule within the search's ceiling, or else the credit to ask for */
    DEBT_AS_OBJECTIVE
} DebtUse;

/* Offers the search the schedule that it finds, and copies it to `times` unless that is NULL. Where
 * the debt is proven too high, so is it that the search has no schedule. */
bool question_lowest_debt(Search *search, DebtUse use, LowestDebt *debt, int *times, Error *error);

/* The paper's yardstick, or NaN where it is not proven. */
bool question_without_financing(Search *search, double *optimum, Error *error);

/* Lowers the search's bound to that of the instance without its resources. */
bool question_without_resources(Search *search, Error *error);

/* What is known of the earliest finish, whatever the deadline and the credit limit. */
typedef struct {
    int found; /* NO_FINISH for none */
    int bound; /* none is sooner; NO_FINISH where it is proven that there is no schedule at all */
    uint64_t moves;
    uint64_t nodes;
} EarliestFinish;

enum { NO_FINISH = MOST_PERIODS + 1 };

typedef enum {
    FINISH_FOR_START,   /* a well packed schedule, quickly */
    FINISH_BY_DEADLINE, /* one within the deadline, or the proof that there is none */
    FINISH_AS_OBJECTIVE
} FinishUse;

/* Offers the search the schedule that it finds. */
bool question_earliest_finish(Search *search, FinishUse use, EarliestFinish *finish, Error *error);

#endif
