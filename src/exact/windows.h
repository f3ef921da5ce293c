/* What a branch's windows imply: tighter windows, and how soon each node can be paid. */
#ifndef MAXNPV_EXACT_WINDOWS_H
#define MAXNPV_EXACT_WINDOWS_H

#include "exact/branch.h"
#include "exact/problem.h"

typedef struct {
    const Problem *problem;
    int *low; /* the branch's */
    int *high;
    int *open_at; /* by period: the next date, or time open to a payment that is no milestone */
} Windows;

/* Narrows the windows to the schedules that meet the lags and are as late as their covers allow;
 * an optimal one is among those. False where none is left. */
bool windows_tighten(Windows *windows, Branch *branch);

/* No schedule in the windows covers `node`, at `time`, before this. It never falls with `time`,
 * and is the cover itself once all payments are fixed. */
static inline int windows_soonest_cover(const Windows *windows, int node, int time) {
    int soonest = windows->open_at[time];
    for (int k = 0; k < windows->problem->milestone_count; k++) {
        const Milestone *milestone = &windows->problem->milestones[k];
        int low = windows->low[milestone->node];
        int paid = time + milestone->wait[node] > low ? time + milestone->wait[node] : low;
        soonest = paid <= windows->high[milestone->node] && paid < soonest ? paid : soonest;
    }
    return soonest;
}

/* The payment node at whose time every schedule in the windows covers `node`, or NO_NODE. */
int windows_sure_payment(const Windows *windows, int node);

#endif
