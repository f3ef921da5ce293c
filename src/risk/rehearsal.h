/* A plan at the stated durations, and the script that follows from it.
 *
 * The plan is what a pass makes of some *wishes*: an order, modes, and times before which tasks are
 * not to start. Its script holds only the tasks that the same pass would start sooner, so a plan
 * has one script, whatever wishes made it. */
#ifndef MAXNPV_RISK_REHEARSAL_H
#define MAXNPV_RISK_REHEARSAL_H

#include "anneal/place/placer.h"
#include "risk/player.h"

typedef struct {
    Player *player;
    Placer placer; /* for its sort, and its count of the totals */
    Script wishes;
    Script script;
    SampleBlock stated;
} Rehearsal;

/* False when out of memory. */
bool rehearsal_start(Rehearsal *rehearsal, Player *player, Arena *arena);

/* Makes the plan a schedule that keeps to all links. What overloads a resource is put off. */
void rehearsal_adopt(Rehearsal *rehearsal, const int *schedule);

/* Brings the plan and its script up to the wishes, after some have changed. */
void rehearsal_update(Rehearsal *rehearsal, Changes changes);

/* Whether the plan keeps to all links, constraints and totals, the deadline and the credit limit.
 */
bool rehearsal_is_feasible(Rehearsal *rehearsal);

static inline Span rehearsal_span(const Rehearsal *rehearsal, int node) {
    return (Span){rehearsal->stated.ends[start_of_node(node)][0],
                  rehearsal->stated.ends[finish_of_node(node)][0]};
}

static inline const Way *rehearsal_way(const Rehearsal *rehearsal, int node) {
    return placing_way(rehearsal->placer.table, node, rehearsal->wishes.sequence.modes[node]);
}

/* The plan, as the ledger takes it. */
void rehearsal_report(const Rehearsal *rehearsal, int *schedule);

/* Sets a script to that of such a schedule. False when out of memory. */
bool script_of_schedule(Script *script, const RiskModel *model, const int *schedule);

#endif
