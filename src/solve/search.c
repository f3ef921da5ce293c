#include "solve/search.h"

#include "model/ledger.h"
#include "model/prepare.h"
#include "model/settle.h"

#include <assert.h>
#include <stdlib.h>

bool search_start(Search *search, const Instance *instance, const SolveSettings *settings,
                  Executor *executor, Stop *stop) {
    *search = (Search){
        .instance = instance,
        .settings = settings,
        .executor = executor,
        .stop = stop,
        .incumbent.npv = -INFINITY,
        .bound = NAN,
        .lowest_peak_debt = INFINITY,
    };
    Arena *arena = &search->arena;
    search->incumbent.times = ARENA_ARRAY(arena, int, instance->network.count);
    return cash_compile(&search->cash, instance, arena) &&
           landscape_build(&search->landscape, &search->cash,
                           kernel_select((KernelChoice)settings->kernel), arena);
}

void search_release(Search *search) {
    free(search->run_npvs);
    arena_release(&search->arena);
}

bool search_judge(const Search *search, const int *times, Verdict *verdict) {
    const Instance *instance = search->instance;
    assert(network_admits(&instance->network, times));
    int *schedule = malloc((size_t)instance->network.count * sizeof *schedule);
    if (schedule == NULL) {
        return false;
    }
    network_to_schedule(&instance->network, times, schedule);
    Ledger ledger = {0};
    Error unused;
    bool ok = ledger_compute(&ledger, instance, schedule, &unused);
    bool feasible = ledger.peak_debt <= instance_debt_ceiling(instance);
    *verdict = (Verdict){feasible ? ledger.npv : -INFINITY, ledger.peak_debt};
    ledger_release(&ledger);
    free(schedule);
    return ok;
}

bool search_offer(Search *search, const int *times) {
    int count = search->instance->network.count;
    int *settled = malloc((size_t)(count + search->cash.periods) * sizeof *settled);
    if (settled == NULL) {
        return false;
    }
    memcpy(settled, times, (size_t)count * sizeof *times);
    settle_schedule(&search->cash, settled, settled + count);
    Verdict verdict;
    bool ok = search_judge(search, settled, &verdict);
    if (ok) {
        incumbent_offer(&search->incumbent, settled, count, verdict.npv);
        search->lowest_peak_debt = fmin(search->lowest_peak_debt, verdict.peak_debt);
    }
    free(settled);
    return ok;
}
