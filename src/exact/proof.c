#include "exact/proof.h"

#include "base/integer.h"

/* These keep a proof within some 400 MB. All but the last count numbers of 8 bytes. */
enum {
    LARGEST_RELAXATION = 12000000,
    LARGEST_FOR_TWO_LANES = 4000000,
    ALL_RELAXATIONS = 1500000,
    ALL_STORED_MESSAGES = 12000000,
    ALL_STACK_BYTES = 64000000
};

/* About a millisecond, which is long beside the cost of starting a round. */
enum { LEAST_ROUND_WORK = 700000 };

/* The messages of the root's relaxation, or the windows where few lags bind and those are more. */
static uint64_t relaxation_size(const Cash *cash) {
    const Network *network = cash->network;
    uint64_t size = (uint64_t)cash->periods;
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &network->leaving.lags[k];
        if (network->latest[lag->from] + lag->length > network->earliest[lag->to]) {
            size +=
                (uint64_t)(network->latest[lag->to] - lag->length - network->earliest[lag->from]);
        }
        size += DUAL_BLOCK;
    }
    uint64_t windows = DUAL_BLOCK;
    for (int node = 0; node < network->count; node++) {
        windows += (uint64_t)(network->latest[node] - network->earliest[node]);
    }
    return size > windows ? size : windows;
}

static Lane *add_lane(Proof *proof) {
    Lane *lane = lane_new(&proof->problem, proof->stop, proof->message_allowance);
    proof->lanes[proof->lane_count] = lane;
    proof->lane_count += lane != NULL;
    return lane;
}

bool proof_start(Proof *proof, const Cash *cash, const Kernel *kernel, Stop *stop, double bound) {
    *proof = (Proof){.stop = stop, .first_bound = bound};
    uint64_t size = relaxation_size(cash);
    if (size > LARGEST_RELAXATION) {
        return true;
    }
    uint64_t stack_bytes = branch_size(cash) * (uint64_t)cash->network->count / 2;
    int lanes = min_int((int)(ALL_RELAXATIONS / size), (int)(ALL_STACK_BYTES / stack_bytes));
    proof->lane_limit = size > LARGEST_FOR_TWO_LANES ? 1 : clamp_int(lanes & ~1, 2, MOST_LANES);
    proof->message_allowance = ALL_STORED_MESSAGES / (size_t)proof->lane_limit;
    proof->round_work = LEAST_ROUND_WORK + 20 * size;
    if (!problem_build(&proof->problem, cash, kernel, &proof->arena)) {
        return false;
    }
    proof->problem.step_seconds = 5e-8 * (double)size;
    Lane *lane = add_lane(proof);
    return lane != NULL && lane_open_root(lane, bound);
}

void proof_release(Proof *proof) {
    for (int k = 0; k < proof->lane_count; k++) {
        lane_free(proof->lanes[k]);
    }
    arena_release(&proof->arena);
}

/* The lane whose shallowest branch has the highest bound, among those with one to spare. */
static Lane *find_donor(const Proof *proof) {
    Lane *donor = NULL;
    for (int k = 0; k < proof->lane_count; k++) {
        Lane *lane = proof->lanes[k];
        if (lane->open_count > 1 && (donor == NULL || lane->open[0].bound > donor->open[0].bound)) {
            donor = lane;
        }
    }
    return donor;
}

/* Gives each idle lane a branch, up to `wanted` lanes. */
static bool share_branches(Proof *proof, int wanted) {
    for (int k = 0; k < wanted; k++) {
        if (k < proof->lane_count && proof->lanes[k]->open_count > 0) {
            continue;
        }
        Lane *donor = find_donor(proof);
        if (donor == NULL) {
            return true;
        }
        Lane *lane = k < proof->lane_count ? proof->lanes[k] : add_lane(proof);
        if (lane == NULL || !lane_take_from(lane, donor)) {
            return false;
        }
    }
    return true;
}

typedef struct {
    Lane *lanes[MOST_LANES];
    uint64_t work;
} Round;

static void search_lane(void *context, int index) {
    Round *round = context;
    lane_search(round->lanes[index], round->work);
}

static bool run_round(Proof *proof, Incumbent *incumbent, uint64_t work_left, Executor *executor) {
    int nodes = proof->problem.cash->network->count;
    Round round = {.work = work_left < proof->round_work ? work_left : proof->round_work};
    int busy = 0;
    for (int k = 0; k < proof->lane_count; k++) {
        if (proof->lanes[k]->open_count > 0) {
            incumbent_offer(&proof->lanes[k]->examiner.incumbent, incumbent->times, nodes,
                            incumbent->npv);
            round.lanes[busy++] = proof->lanes[k];
        }
    }
    proof->borrowed_seconds += executor_run(executor, search_lane, &round, busy);
    bool ok = true;
    for (int k = 0; k < busy; k++) {
        const Lane *lane = round.lanes[k];
        incumbent_offer(incumbent, lane->examiner.incumbent.times, nodes,
                        lane->examiner.incumbent.npv);
        ok &= !lane->out_of_memory;
    }
    return ok;
}

static uint64_t work_done(const Proof *proof) {
    uint64_t work = 0;
    for (int k = 0; k < proof->lane_count; k++) {
        work += proof->lanes[k]->examiner.work;
    }
    return work;
}

bool proof_advance(Proof *proof, Incumbent *incumbent, uint64_t total_work, Executor *executor) {
    while (proof->lane_limit > 0 && !proof_is_complete(proof) && work_done(proof) < total_work &&
           !stop_within(proof->stop, proof->problem.step_seconds)) {
        /* Lanes cost memory and some wasted search, so an easy proof gets few. */
        uint64_t earned = 2 + work_done(proof) / proof->round_work / 8 * 2;
        int wanted = earned < (uint64_t)proof->lane_limit ? (int)earned : proof->lane_limit;
        if (!share_branches(proof, wanted) ||
            !run_round(proof, incumbent, total_work - work_done(proof), executor)) {
            return false;
        }
    }
    return true;
}

bool proof_is_complete(const Proof *proof) {
    bool complete = proof->lane_count > 0;
    for (int k = 0; k < proof->lane_count; k++) {
        complete &= proof->lanes[k]->open_count == 0;
    }
    return complete;
}

double proof_bound(const Proof *proof) {
    double bound = proof->lane_count > 0 ? -INFINITY : proof->first_bound;
    for (int k = 0; k < proof->lane_count; k++) {
        const Lane *lane = proof->lanes[k];
        bound = fmax(bound, lane->examiner.closed_bound);
        for (int slot = 0; slot < lane->open_count; slot++) {
            bound = fmax(bound, lane->open[slot].bound);
        }
    }
    return bound;
}

uint64_t proof_nodes(const Proof *proof) {
    uint64_t nodes = 0;
    for (int k = 0; k < proof->lane_count; k++) {
        nodes += proof->lanes[k]->examiner.nodes;
    }
    return nodes;
}
