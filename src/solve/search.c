#include "solve/search.h"

#include "model/precision.h"
#include "model/settle.h"

#include <stdlib.h>

bool search_start(Search *search, const Instance *instance, Objective objective,
                  const SolveSettings *settings, Executor *executor, Stop *stop) {
    *search = (Search){
        .instance = instance,
        .settings = settings,
        .executor = executor,
        .stop = stop,
        .incumbent.npv = -INFINITY,
        .proof = {.bound = NAN, .best_leaf = -INFINITY},
        .lowest_peak_debt = INFINITY,
    };
    Arena *arena = &search->arena;
    search->incumbent.times = ARENA_ARRAY(arena, int, instance->network.count);
    if (!cash_compile(&search->cash, instance, objective, arena)) {
        return false;
    }
    search->allowance = allowance_new(&search->cash, settings->effort);
    return landscape_build(&search->landscape, &search->cash,
                           kernel_select((KernelChoice)settings->kernel), arena);
}

void search_release(Search *search) {
    free(search->run_npvs);
    arena_release(&search->arena);
}

double search_score(const Search *search, const Verdict *verdict) {
    if (search->cash.objective == OBJECTIVE_PEAK_DEBT) {
        return -verdict->peak_debt;
    }
    return verdict->feasible ? verdict->npv : -INFINITY;
}

bool search_offer(Search *search, const int *times) {
    const Network *network = search->cash.network;
    if (times[network->end] > network->latest[network->end]) {
        return true;
    }
    int count = network->count;
    int *settled = malloc((size_t)(count + search->cash.periods) * sizeof *settled);
    if (settled == NULL) {
        return false;
    }
    memcpy(settled, times, (size_t)count * sizeof *times);
    settle_schedule(&search->cash, settled, settled + count);
    Verdict verdict;
    bool ok = ledger_judge(search->instance, settled, &verdict);
    if (ok) {
        incumbent_offer(&search->incumbent, settled, count, search_score(search, &verdict));
        stop_note_npv(search->stop, search->incumbent.npv);
        search->lowest_peak_debt = fmin(search->lowest_peak_debt, verdict.peak_debt);
    }
    free(settled);
    return ok;
}

double search_rounding(const Search *search) {
    return precision_rounding(&search->cash, search->proof.highest_worth);
}

Claim search_claim(const Search *search, double score) {
    const Cash *cash = &search->cash;
    return (Claim){
        .npv = score,
        .bound = search->proof.bound,
        .best_leaf = search->proof.best_leaf,
        .proven = search->proven,
        .tolerance = precision_tolerance(cash),
        .rounding = search_rounding(search),
        .promise = precision_promise(cash),
    };
}
