/* The windows of the branch at hand, and the payment times that they leave open to every node
 * (bound.md, steps 3 and 4). */
#ifndef MAXNPV_EXACT_WINDOWS_H
#define MAXNPV_EXACT_WINDOWS_H

#include "exact/branch.h"
#include "exact/problem.h"

typedef struct {
    const Problem *problem;
    const Network *network; /* the problem's, with the lags of the branch's modes */
    int *low;               /* the branch's */
    int *high;
    int *open_at; /* by period: the next date, or time open to a payment that is no milestone */
} Windows;

/* Check the arena for failure. */
Windows windows_new(const Problem *problem, Arena *arena);

/* Takes up a branch, and narrows its windows to the lags. False where one is left empty. */
bool windows_push(Windows *windows, Branch *branch);

/* Brings `open_at` up to date. */
void windows_find_open_times(Windows *windows);

#endif
