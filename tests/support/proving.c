#include "support/proving.h"

#include "exact/place/rules.h"
#include "exact/settle/rules.h"
#include "kernel/place/placing_build.h"
#include "support/suite.h"
#include "support/tiny.h"

enum { MOST_POINTS = 40 };

static void vary(Proof *proof, Proving proving) {
    if (proving.starved) {
        proof->round_work = 1;
        proof->message_allowance = proof->divers[0]->message_allowance = 0;
        proof->backlog.most_tape_numbers = 0;
    }
    if (proving.coarse) {
        proof->problem.milestones += proof->problem.milestone_count - 1;
        proof->problem.milestone_count = 1;
        proof->problem.has_open_times = true;
    }
    if (proving.best_first > 0) {
        proof->depth_first_work = 0;
        proof->backlog.most_branches = (size_t)proving.best_first;
    }
}

Outcome prove(const Instance *instance, Proving proving) {
    Arena arena = {0};
    Cash cash;
    Proof proof;
    Stop stop = {.callbacks = &(Callbacks){0}, .wall_limit = INFINITY};
    PlacingTable table;
    Subject subject = {&cash, proving.kernel, &settling_rules, &table};
    ck_assert(cash_compile(&cash, instance, goal_of(OBJECTIVE_NPV), &arena));
    if (cash.placing) {
        subject.rules = &placing_rules;
        ck_assert(placing_table_build(&table, instance, cash.network, &arena));
    }
    ck_assert(proof_start(&proof, &subject, &stop, INFINITY));
    vary(&proof, proving);
    int times[2 * (MOST_POINTS + 1)];
    Incumbent incumbent = {times, -INFINITY};
    Outcome outcome = {.lowest_bound = INFINITY};
    bool ok = true;
    for (uint64_t work = proving.step; ok && !proof_is_complete(&proof); work += proving.step) {
        ok = proof_advance(&proof, &incumbent, work, NULL);
        outcome.final_bound = fmax(proof_state(&proof).bound, proof_state(&proof).best_leaf);
        outcome.first_bound = work == proving.step ? outcome.final_bound : outcome.first_bound;
        outcome.lowest_bound = fmin(outcome.lowest_bound, outcome.final_bound);
    }
    ck_assert(ok);
    outcome.npv = incumbent.npv;
    outcome.nodes = proof_state(&proof).nodes;
    if (isfinite(incumbent.npv)) {
        Ledger ledger = tiny_ledger(instance, times);
        ck_assert(ledger.peak_debt <= cash.debt_ceiling);
        ck_assert(fabs(ledger.npv - incumbent.npv) <= tiny_rounding(instance));
    }
    proof_release(&proof);
    arena_release(&arena);
    return outcome;
}

bool is_right(const Instance *instance, Outcome outcome, double optimum) {
    if (!isfinite(optimum)) {
        return outcome.npv == optimum;
    }
    double rounding = tiny_rounding(instance);
    double promised = 1e-7 * instance->terms.price + rounding;
    return fabs(outcome.npv - optimum) <= promised && outcome.lowest_bound >= optimum - rounding &&
           outcome.final_bound <= outcome.npv + promised;
}
