/* How soon each node can be paid within a branch's windows, and what that says of settled schedules
 * (bound.md, steps 3 and 4). */
#ifndef MAXNPV_EXACT_SETTLE_COVERS_H
#define MAXNPV_EXACT_SETTLE_COVERS_H

#include "exact/windows.h"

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

/* Lists the milestones that can be the first to cover `node`, and returns their count. Where one
 * of them covers it in every schedule, that is `*payer` and none is listed; otherwise NO_NODE. */
int windows_cover_options(const Windows *windows, int node, CoverOption *options, int *payer);

#endif
