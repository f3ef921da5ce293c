/* Branch and bound on all cores, with a result that does not depend on their number. bound.md
 * derives all that it prunes by.
 *
 * The tree is shared among a number of divers that depends on the instance alone. They search in
 * rounds of fixed work, and only between rounds do they share schedules and branches. In a long
 * proof they hand all their branches in to the backlog then, and take the highest bounds from it.
 */
#ifndef MAXNPV_EXACT_PROOF_H
#define MAXNPV_EXACT_PROOF_H

#include "base/control/executor.h"
#include "exact/diver.h"

typedef struct {
    Problem problem;
    Stop *stop;
    Diver *divers[MOST_DIVERS];
    Backlog backlog;
    int diver_count;
    int diver_limit; /* 0 where the instance is too large for branch and bound, or time is up */
    size_t message_allowance;
    uint64_t round_work;
    uint64_t depth_first_work;
    double first_bound;
    double borrowed_seconds; /* processor time of other threads */
    Arena arena;
} Proof;

/* `bound` is one that is known. Release the proof also when this runs out of memory. */
bool proof_start(Proof *proof, const Subject *subject, Stop *stop, double bound);
void proof_release(Proof *proof);

/* Searches on, and improves the incumbent, until the proof is complete, has used `total_work`
 * since its start, or is stopped. False when out of memory. */
bool proof_advance(Proof *proof, Incumbent *incumbent, uint64_t total_work, Executor *executor);

/* Nothing better than the incumbent is left; without one, no schedule is feasible. */
bool proof_is_complete(const Proof *proof);

/* Every feasible schedule lies in a leaf, or is worth no more than the bound. Neither figure owes
 * anything to the incumbent, so they are a check on it. */
typedef struct {
    double bound;
    double best_leaf;     /* never above the incumbent; -INFINITY for none */
    double highest_worth; /* of a unit of cash in any bound; rounding errors grow with it */
    uint64_t nodes;
    uint64_t work;
} ProofState;

ProofState proof_state(const Proof *proof);

#endif
