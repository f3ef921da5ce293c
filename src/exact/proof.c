#include "exact/proof.h"

#include "base/integer.h"

static Diver *add_diver(Proof *proof) {
    Diver *diver = diver_new(&proof->problem, proof->stop, proof->message_allowance);
    proof->divers[proof->diver_count] = diver;
    proof->diver_count += diver != NULL;
    return diver;
}

bool proof_start(Proof *proof, const Subject *subject, Stop *stop, double bound) {
    const Cash *cash = subject->cash;
    *proof = (Proof){.stop = stop,
                     .backlog = backlog_new(cash),
                     .depth_first_work = DEPTH_FIRST_WORK,
                     .first_bound = bound};
    uint64_t size = relaxation_size(cash);
    if (size > LARGEST_RELAXATION) {
        return true;
    }
    /* A stack seldom gets deeper than half the nodes. */
    uint64_t stack_bytes = branch_size(cash) * (uint64_t)cash->network->count / 2;
    int divers = min_int((int)(ALL_RELAXATIONS / size), (int)(ALL_STACK_BYTES / stack_bytes));
    proof->diver_limit = size > LARGEST_FOR_TWO_DIVERS
                             ? 1
                             : clamp_int(divers - divers % DIVER_STEP, DIVER_STEP, MOST_DIVERS);
    proof->message_allowance = ALL_STORED_MESSAGES / (size_t)proof->diver_limit;
    proof->round_work = LEAST_ROUND_WORK + RELAXATIONS_IN_A_ROUND * size;
    if (!problem_build(&proof->problem, subject, stop, &proof->arena)) {
        return false;
    }
    if (stop_requested(stop)) {
        proof->diver_limit = 0;
        return true;
    }
    proof->problem.step_seconds = step_seconds_per_number * (double)size;
    Diver *diver = add_diver(proof);
    return diver != NULL && diver_open_root(diver, bound, &proof->backlog);
}

void proof_release(Proof *proof) {
    for (int k = 0; k < proof->diver_count; k++) {
        diver_free(proof->divers[k]);
    }
    backlog_release(&proof->backlog);
    arena_release(&proof->arena);
}

static uint64_t work_done(const Proof *proof) {
    uint64_t work = 0;
    for (int k = 0; k < proof->diver_count; k++) {
        work += proof->divers[k]->examiner.work;
    }
    return work;
}

/* The diver whose shallowest branch has the highest bound, among those with one to spare. */
static Diver *find_donor(const Proof *proof) {
    Diver *donor = NULL;
    for (int k = 0; k < proof->diver_count; k++) {
        Diver *diver = proof->divers[k];
        if (diver->open_count > 1 &&
            (donor == NULL || diver->open[0].bound > donor->open[0].bound)) {
            donor = diver;
        }
    }
    return donor;
}

static bool supply(Proof *proof, Diver *diver, Diver *donor) {
    return proof->backlog.count > 0 ? diver_take_from_backlog(diver, &proof->backlog)
                                    : diver_take_from(diver, donor);
}

/* Gives each idle diver a branch, up to `wanted` divers. */
static bool share_branches(Proof *proof, int wanted) {
    for (int k = 0; k < wanted; k++) {
        if (k < proof->diver_count && proof->divers[k]->open_count > 0) {
            continue;
        }
        Diver *donor = find_donor(proof);
        if (donor == NULL && proof->backlog.count == 0) {
            return true;
        }
        Diver *diver = k < proof->diver_count ? proof->divers[k] : add_diver(proof);
        if (diver == NULL || !supply(proof, diver, donor)) {
            return false;
        }
    }
    return true;
}

typedef struct {
    Diver *divers[MOST_DIVERS];
    uint64_t work;
    bool best_first;
} Round;

static void search_with_diver(void *context, int index) {
    Round *round = context;
    diver_search(round->divers[index], round->work, round->best_first);
}

static bool run_round(Proof *proof, Incumbent *incumbent, uint64_t work_left, Executor *executor) {
    int nodes = proof->problem.cash->network->width;
    Round round = {.work = work_left < proof->round_work ? work_left : proof->round_work};
    int busy = 0;
    round.best_first =
        work_done(proof) >= proof->depth_first_work && !backlog_is_full(&proof->backlog);
    for (int k = 0; k < proof->diver_count; k++) {
        if (proof->divers[k]->open_count > 0) {
            incumbent_offer(&proof->divers[k]->examiner.incumbent, incumbent->times, nodes,
                            incumbent->npv);
            round.divers[busy++] = proof->divers[k];
        }
    }
    proof->borrowed_seconds += executor_run(executor, search_with_diver, &round, busy);
    bool ok = true;
    for (int k = 0; k < busy; k++) {
        Diver *diver = round.divers[k];
        incumbent_offer(incumbent, diver->examiner.incumbent.times, nodes,
                        diver->examiner.incumbent.npv);
        ok &= !diver->examiner.out_of_memory;
        ok = ok && (!round.best_first || diver_hand_in(diver, &proof->backlog));
    }
    return ok;
}

/* The state is worked out only for those who listen. `nodes` are those that were noted before. */
static void note_round(const Proof *proof, const Incumbent *incumbent, uint64_t *nodes) {
    Stop *stop = proof->stop;
    if (stop->callbacks->search == NULL && stop->trace == NULL) {
        return;
    }
    ProofState state = proof_state(proof);
    trace_note_work(stop->trace, 0, state.nodes - *nodes);
    *nodes = state.nodes;
    stop_note_npv(stop, incumbent->npv);
    stop_note_bound(stop, fmax(state.bound, incumbent->npv));
}

bool proof_advance(Proof *proof, Incumbent *incumbent, uint64_t total_work, Executor *executor) {
    uint64_t nodes = proof->stop->trace == NULL ? 0 : proof_state(proof).nodes;
    while (proof->diver_limit > 0 && !proof_is_complete(proof) && work_done(proof) < total_work &&
           !stop_within(proof->stop, proof->problem.step_seconds)) {
        uint64_t earned =
            DIVER_STEP * (1 + work_done(proof) / proof->round_work / ROUNDS_TO_EARN_DIVERS);
        int wanted = earned < (uint64_t)proof->diver_limit ? (int)earned : proof->diver_limit;
        if (!share_branches(proof, wanted) ||
            !run_round(proof, incumbent, total_work - work_done(proof), executor)) {
            return false;
        }
        note_round(proof, incumbent, &nodes);
    }
    return true;
}

bool proof_is_complete(const Proof *proof) {
    bool complete = proof->diver_count > 0 && proof->backlog.count == 0;
    for (int k = 0; k < proof->diver_count; k++) {
        complete &= proof->divers[k]->open_count == 0;
    }
    return complete;
}

ProofState proof_state(const Proof *proof) {
    ProofState state = {
        .bound = proof->diver_count > 0 ? backlog_bound(&proof->backlog) : proof->first_bound,
        .best_leaf = -INFINITY,
        .work = work_done(proof),
    };
    for (int k = 0; k < proof->diver_count; k++) {
        const Diver *diver = proof->divers[k];
        state.bound = fmax(state.bound, diver->examiner.closed_bound);
        for (int slot = 0; slot < diver->open_count; slot++) {
            state.bound = fmax(state.bound, diver->open[slot].bound);
        }
        state.best_leaf = fmax(state.best_leaf, diver->examiner.best_leaf);
        state.highest_worth = fmax(state.highest_worth, diver->examiner.highest_worth);
        state.nodes += diver->examiner.nodes;
    }
    return state;
}
