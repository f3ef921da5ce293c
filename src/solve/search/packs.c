#include "solve/search/packs.h"

#include "model/cash/precision.h"
#include "solve/tuning.h"

static bool is_for_finish(const Search *search) {
    return search->cash.objective == OBJECTIVE_FINISH;
}

static bool is_started(const Search *search) {
    return search->packing.terrain != NULL;
}

double packs_work(const Search *search, PackingBudget budget) {
    const Network *network = search->cash.network;
    double modes = network->first_mode[network->count];
    return search->settings->effort * fmin(budget.per_square * modes * modes, budget.most);
}

bool packs_are_due(const Search *search) {
    return is_for_finish(search) || (search->packing_work > 0 && search->packing.progress < 1);
}

/* The score that leaves nothing to look for. */
static double enough_score(const Search *search) {
    const Network *network = search->cash.network;
    if (!is_for_finish(search)) {
        return -INFINITY;
    }
    double bound = fmin(search->proof.bound, -network->earliest[network->end]);
    return fmax(search->enough, ceil(-bound - (1 - precision_tolerance(&search->cash))));
}

static bool start_population(Search *search) {
    Packing *packing = &search->packing;
    double limit = search->stop->wall_limit;
    PackingPlan plan = {
        .work = is_started(search) ? stage_growth * packing->plan.work : search->packing_work,
        .wall_limit =
            is_for_finish(search) ? limit : stop_share_of_time(search->stop, packing_time_share),
        .start = is_for_finish(search) ? NULL : search->shortest,
        .stop = search->stop,
    };
    Random random =
        random_stream(search->settings->seed, ~search->instance->hash, search->packed.moves);
    packing_release(packing);
    return packing_start(packing, &search->terrain, plan, random);
}

bool packs_advance(Search *search, double work) {
    Packing *packing = &search->packing;
    if ((!is_started(search) || packing->progress == 1) && !start_population(search)) {
        return false;
    }
    RunCost before = packing->cost;
    double score = packing->best_score;
    packing_advance(packing, work, enough_score(search), search->executor);
    search->packed.moves += packing->cost.moves - before.moves;
    search->packed.work += packing->cost.work - before.work;
    search->allowance.left -= (double)(packing->cost.work - before.work);
    search->borrowed_seconds += packing->borrowed_seconds;
    packing->borrowed_seconds = 0;
    return packing->best_score == score || search_offer(search, packing->best);
}
