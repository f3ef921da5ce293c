/* Which payments can cover each node's work within a branch, and how soon (bound.md, steps 4 and
 * 14). All here is in times, not in slots. */
#ifndef MAXNPV_EXACT_PLACE_PAYERS_H
#define MAXNPV_EXACT_PLACE_PAYERS_H

#include "base/integer.h"
#include "exact/place/ranges.h"

/* A bit for each milestone that can be the first to cover some of a node's work. */
typedef struct {
    uint32_t followers; /* never before the node's finish */
    uint32_t others;
    int sure; /* the node of the one that covers all of it in every schedule, or NO_NODE */
} NodePayers;

typedef struct {
    Ranges *ranges;
    int low[MOST_MILESTONES]; /* their windows */
    int high[MOST_MILESTONES];
    NodePayers *nodes;
    int *cover_at; /* scratch, by period */
} Payers;

/* As Rules.measure. */
void payers_measure(Milestone *milestone, const Cash *cash, int *scratch);

/* For tight ranges. */
void payers_list(Payers *payers);

/* Then raises the windows of the tasks that hold no resource to where a settled schedule can have
 * them. They stay tight. False where one is left empty. */
bool payers_raise_to_settled(Payers *payers);

/* When a mode in that slot first earns. */
static inline int first_earning(const Cash *cash, const NodeMode *mode, int slot) {
    return track_finish(mode->track, slot - cash_parts(cash, mode) + 1);
}

/* The soonest cover of a part of the node's work is the lesser of these two: by the node's finish,
 * and by the time at which that part is earned. Neither ever falls. */

static inline int payers_after_finish(const Payers *payers, int node, int finish) {
    const Milestone *milestones = payers->ranges->windows->problem->milestones;
    int soonest = NEVER_COVERS;
    for (uint32_t rest = payers->nodes[node].followers; rest != 0; rest &= rest - 1) {
        int k = __builtin_ctz(rest);
        int time = clamp_int(finish + milestones[k].wait[node], payers->low[k], payers->high[k]);
        soonest = min_int(soonest, time);
    }
    return soonest;
}

static inline int payers_after_earning(const Payers *payers, int node, int earning) {
    int soonest = payers->ranges->windows->open_at[earning];
    for (uint32_t rest = payers->nodes[node].others; rest != 0; rest &= rest - 1) {
        int k = __builtin_ctz(rest);
        soonest = earning <= payers->high[k] ? min_int(soonest, max_int(earning, payers->low[k]))
                                             : soonest;
    }
    return soonest;
}

/* The same for many rising times, one milestone after another, which is several times as quick. The
 * first sets `covers`, and the second lowers them. */
void payers_cover_earnings(const Payers *payers, int node, const int *earnings, int count,
                           int *covers);
void payers_cover_finishes(const Payers *payers, int node, const int *finishes, int count,
                           int *covers);

static inline int payers_soonest(const Payers *payers, int node, int earning, int finish) {
    return min_int(payers_after_earning(payers, node, earning),
                   payers_after_finish(payers, node, finish));
}

#endif
