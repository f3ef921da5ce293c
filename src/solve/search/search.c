#include "solve/search/search.h"

#include "anneal/place/earliest.h"
#include "model/capacity.h"
#include "model/cash/precision.h"
#include "model/cash/settle.h"

#include <stdlib.h>

bool search_start(Search *search, const Instance *instance, Goal goal,
                  const SolveSettings *settings, Executor *executor, Stop *stop) {
    *search = (Search){
        .instance = instance,
        .settings = settings,
        .executor = executor,
        .stop = stop,
        .goal = goal,
        .kernel = kernel_select((KernelChoice)settings->kernel),
        .incumbent.npv = -INFINITY,
        .proof = {.bound = NAN, .best_leaf = -INFINITY},
        .lowest_peak_debt = INFINITY,
    };
    Arena *arena = &search->arena;
    search->incumbent.times = ARENA_ARRAY(arena, int, instance->network.width);
    if (!cash_compile(&search->cash, instance, goal, arena)) {
        return false;
    }
    search->allowance = allowance_new(&search->cash, settings->effort);
    if (!search->cash.placing) {
        return landscape_build(&search->landscape, &search->cash, search->kernel, arena);
    }
    if (!terrain_build(&search->terrain, &search->cash, search->kernel, arena)) {
        return false;
    }
    search->sequence = sequence_new(&search->terrain.table, arena);
    return placer_start(&search->placer, &search->terrain.table, search->kernel, arena);
}

void search_release(Search *search) {
    packing_release(&search->packing);
    free(search->run_npvs);
    arena_release(&search->arena);
}

double search_score(const Search *search, const Verdict *verdict) {
    if (search->cash.objective == OBJECTIVE_PEAK_DEBT) {
        return -verdict->peak_debt;
    }
    if (search->cash.objective == OBJECTIVE_FINISH) {
        return -verdict->finish;
    }
    return verdict->peak_debt <= search->cash.debt_ceiling ? verdict->npv : -INFINITY;
}

/* `settled` has room for a number for each period after the schedule. */
static bool settle(Search *search, const int *times, int *settled) {
    const Cash *cash = &search->cash;
    if (cash->placing) {
        return placer_mend(&search->placer, &search->sequence, cash, times, settled);
    }
    memcpy(settled, times, (size_t)cash->network->count * sizeof *times);
    settle_schedule(cash, settled, settled + cash->network->count);
    return true;
}

static bool keep_if_shortest(Search *search, const int *times) {
    const Network *network = search->cash.network;
    if (search->shortest != NULL && search->shortest[network->end] <= times[network->end]) {
        return true;
    }
    search->shortest = ARENA_ARRAY(&search->arena, int, network->width);
    if (search->shortest != NULL) {
        memcpy(search->shortest, times, (size_t)network->width * sizeof *times);
    }
    return search->shortest != NULL;
}

static bool keep(Search *search, const int *times) {
    Verdict verdict;
    if (!ledger_judge(search->instance, times, &verdict)) {
        return false;
    }
    incumbent_offer(&search->incumbent, times, search->cash.network->width,
                    search_score(search, &verdict));
    stop_note_npv(search->stop, search->incumbent.npv);
    search->lowest_peak_debt = fmin(search->lowest_peak_debt, verdict.peak_debt);
    return !instance_has_choices(search->instance) || keep_if_shortest(search, times);
}

bool search_offer(Search *search, const int *times) {
    const Network *network = search->cash.network;
    if (times[network->end] > network->latest[network->end]) {
        return true;
    }
    int *settled = malloc((size_t)(network->width + search->cash.periods) * sizeof *settled);
    bool ok = settled != NULL && (!settle(search, times, settled) || keep(search, settled));
    free(settled);
    return ok;
}

bool search_offer_extremes(Search *search) {
    const Network *network = search->cash.network;
    if (!instance_has_choices(search->instance)) {
        return search_offer(search, network->earliest) && search_offer(search, network->latest);
    }
    int *times = ARENA_ARRAY(&search->arena, int, network->width);
    Sequence earliest = sequence_new(&search->terrain.table, &search->arena);
    return !search->arena.failed &&
           (!earliest_place(&search->placer, &earliest, times) || search_offer(search, times));
}

int search_movable_count(const Search *search) {
    return search->cash.placing ? search->terrain.movable_count : search->landscape.movable_count;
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
