#include "solve/methods.h"

#include "exact/proof.h"
#include "exact/recursive.h"
#include "model/prepare.h"
#include "solve/runs.h"

SolveSettings method_settings(const SolveSettings *given, const Instance *instance) {
    SolveSettings settings = *given;
    bool proves = settings.method == METHOD_AUTO || settings.method == METHOD_EXACT;
    if (settings.runs == 0) {
        settings.runs = proves ? 1 : 10;
    }
    if (settings.method != METHOD_PAPER) {
        return settings;
    }
    double scale = instance_money_scale(instance);
    if (settings.start_temperature == 0) {
        settings.start_temperature = fmax(0.002 * scale, 10 * settings.end_temperature);
    }
    if (settings.end_temperature == 0) {
        settings.end_temperature = settings.start_temperature / 50;
    }
    if (settings.steps == 0) {
        settings.steps = (int)10 * instance->network.count;
    }
    return settings;
}

static bool bound_classically(Search *search) {
    int *times = ARENA_ARRAY(&search->arena, int, search->instance->network.count);
    return times != NULL && recursive_search(&search->cash, search->stop, times, &search->bound) &&
           search_offer(search, times);
}

static bool prove(Search *search) {
    const SolveSettings *settings = search->settings;
    Proof proof;
    uint64_t budget =
        settings->method == METHOD_EXACT ? UINT64_MAX : (uint64_t)(settings->effort * 1e9);
    bool ok =
        proof_start(&proof, &search->cash, search->landscape.kernel, search->stop, search->bound) &&
        proof_advance(&proof, &search->incumbent, budget, search->executor);
    if (ok) {
        search->proven = proof_is_complete(&proof);
        search->bound = proof_bound(&proof);
        search->nodes += proof_nodes(&proof);
        search->borrowed_seconds += proof.borrowed_seconds;
    }
    proof_release(&proof);
    return ok;
}

bool method_run(Search *search) {
    const SolveSettings *settings = search->settings;
    if (settings->method == METHOD_PAPER) {
        return runs_paper(search, settings->runs);
    }
    if (settings->method == METHOD_ANNEAL) {
        return runs_tuned(search, settings->runs, settings->effort);
    }
    return bound_classically(search) &&
           runs_tuned(search, settings->runs, 0.1 * settings->effort) && prove(search);
}
