#include "solve/search/campaign.h"

#include "base/integer.h"
#include "model/capacity.h"
#include "solve/search/methods.h"
#include "solve/search/packs.h"
#include "solve/search/runs.h"
#include "solve/search/variant.h"
#include "solve/tuning.h"

#include <assert.h>
#include <stdlib.h>

static bool ask_finish(Campaign *campaign, FinishUse use, Error *error) {
    EarliestFinish finish;
    if (!question_earliest_finish(&campaign->search, use, &finish, error)) {
        return false;
    }
    campaign->finish.found = min_int(campaign->finish.found, finish.found);
    campaign->finish.bound = max_int(campaign->finish.bound, finish.bound);
    campaign->moves += finish.moves;
    campaign->nodes += finish.nodes;
    return true;
}

static bool ask_debt(Campaign *campaign, DebtUse use, int *times, Error *error) {
    if (!question_lowest_debt(&campaign->search, use, &campaign->debt, times, error)) {
        return false;
    }
    campaign->moves += campaign->debt.moves;
    campaign->nodes += campaign->debt.nodes;
    return true;
}

/* A well packed schedule is the start of all annealing, and shows whether the deadline can be met.
 */
static bool pack_first(Campaign *campaign, Error *error) {
    int deadline = campaign->search.instance->terms.deadline;
    if (!instance_has_resources(campaign->search.instance) || campaign->search.has_head_start) {
        return true;
    }
    return ask_finish(campaign, FINISH_FOR_START, error) &&
           (campaign->finish.found <= deadline || ask_finish(campaign, FINISH_BY_DEADLINE, error));
}

static bool is_too_late(const Campaign *campaign) {
    const Search *search = &campaign->search;
    return campaign->finish.bound >
           min_int(search->instance->terms.deadline, search->goal.cap.finish);
}

static bool search_npv(Campaign *campaign, Error *error) {
    Search *search = &campaign->search;
    const Instance *instance = search->instance;
    if (search->proven || is_too_late(campaign)) {
        search->proven = true;
        return true;
    }
    if (instance_has_resources(instance) && method_proves(search->settings) &&
        instance->network.count > provable_with_resources &&
        !question_without_resources(search, error)) {
        return false;
    }
    if (instance_has_resources(instance) && instance->network.count > provable_with_resources) {
        search->packing_work = packs_work(search, packing_for_money);
    }
    if (!method_anneal(search)) {
        return FAIL_MEMORY(error);
    }
    campaign->runs = runs_statistics(search);
    bool over_limit = !search_has_schedule(search) && isfinite(search->cash.debt_ceiling) &&
                      search->settings->method != METHOD_PAPER &&
                      search->settings->objective != AIM_PEAK_DEBT;
    return (!over_limit || ask_debt(campaign, DEBT_WITHIN_LIMIT, NULL, error)) &&
           (method_prove(search) || FAIL_MEMORY(error));
}

/* Puts a search for the schedules within a cap in the place of the last, and offers it a schedule
 * unless that is NULL. */
static bool search_within(Campaign *campaign, Cap cap, const int *times, Error *error) {
    Search *search = &campaign->search;
    const Instance *instance = search->instance;
    Executor *executor = search->executor;
    Stop *stop = search->stop;
    campaign->moves += search_moves(search);
    campaign->nodes += search->proof.nodes;
    campaign->work += search_work(search);
    campaign->borrowed_seconds += search->borrowed_seconds;
    search_release(search);
    stop->npv = -INFINITY;
    trace_begin_within(stop->trace, cap.finish < MOST_PERIODS ? cap.finish : cap.peak_debt);
    bool ok = search_start(search, instance, (Goal){OBJECTIVE_NPV, cap}, &campaign->later_settings,
                           executor, stop) &&
              (times == NULL || search_offer(search, times));
    search->has_head_start = isfinite(cap.peak_debt);
    return (ok || FAIL_MEMORY(error)) && search_npv(campaign, error);
}

static bool search_until(Campaign *campaign, int finish, const int *times, Error *error) {
    return search_within(campaign, (Cap){finish, INFINITY}, times, error);
}

/* Copies the best schedule of the search, and returns its finish; or NO_FINISH. */
static int take_best(const Search *search, int *times) {
    const Network *network = search->cash.network;
    if (!search_has_schedule(search)) {
        return NO_FINISH;
    }
    memcpy(times, search->incumbent.times, (size_t)network->width * sizeof *times);
    return times[network->end];
}

/* The credit limit has ruled out the earliest finish. Bisects between that and a finish that it
 * allows, and ends with the search of the least. `best` is for the schedule of that one. */
static bool search_within_credit(Campaign *campaign, int failed, int *best, Error *error) {
    Search *search = &campaign->search;
    if (!search_until(campaign, MOST_PERIODS, NULL, error)) {
        return false;
    }
    int allowed = take_best(search, best);
    while (allowed < NO_FINISH && failed + 1 < allowed && !stop_requested(search->stop)) {
        int finish = (failed + allowed) / 2;
        if (!search_until(campaign, finish, NULL, error)) {
            return false;
        }
        allowed = min_int(allowed, take_best(search, best));
        failed = search_has_schedule(search) ? failed : finish;
        if (!search_has_schedule(search) && search->proven) {
            campaign->finish_bound = finish + 1;
        }
    }
    return allowed == NO_FINISH || search_has_schedule(search) ||
           search_until(campaign, allowed, best, error);
}

/* `best` has room for a schedule. */
static bool search_finish_first(Campaign *campaign, int *best, Error *error) {
    Search *search = &campaign->search;
    const Network *network = &search->instance->network;
    const int *shortest = network->earliest;
    if (instance_has_choices(search->instance)) {
        if (!ask_finish(campaign, FINISH_AS_OBJECTIVE, error)) {
            return false;
        }
        shortest = search->shortest == NULL
                       ? NULL
                       : memcpy(best, search->shortest, (size_t)network->width * sizeof *best);
    }
    int finish = shortest == NULL ? MOST_PERIODS : shortest[network->end];
    campaign->finish_bound = campaign->finish.bound;
    if (!search_until(campaign, finish, shortest, error)) {
        return false;
    }
    if (search_has_schedule(search) || finish >= network->latest[network->end]) {
        return true;
    }
    campaign->finish_bound = search->proven ? finish + 1 : campaign->finish_bound;
    return search_within_credit(campaign, finish, best, error);
}

/* `best` has room for a schedule. Where the debt that is found is over the credit limit, the search
 * for the NPV may still settle whether that can be met. */
static bool search_debt_first(Campaign *campaign, int *best, Error *error) {
    Search *search = &campaign->search;
    if (!pack_first(campaign, error) ||
        !(is_too_late(campaign) || ask_debt(campaign, DEBT_AS_OBJECTIVE, best, error))) {
        return false;
    }
    double found = campaign->debt.found;
    return isfinite(found) && found <= search->cash.debt_ceiling
               ? search_within(campaign, (Cap){MOST_PERIODS, found}, best, error)
               : search_npv(campaign, error);
}

/* `times` has room for a schedule. */
static bool search_objective(Campaign *campaign, const SolveRequest *request, int *times,
                             Error *error) {
    Search *search = &campaign->search;
    if (request->head_start != NULL) {
        network_from_schedule(&search->instance->network, request->head_start, times);
        if (!search_offer(search, times)) {
            return FAIL_MEMORY(error);
        }
        search->has_head_start = search_has_schedule(search);
    }
    switch (request->settings->objective) {
    case AIM_FINISH:
        return search_finish_first(campaign, times, error);
    case AIM_PEAK_DEBT:
        return search_debt_first(campaign, times, error);
    default:
        return pack_first(campaign, error) && search_npv(campaign, error);
    }
}

bool campaign_run(Campaign *campaign, const Instance *instance, const SolveRequest *request,
                  Stop *stop, Error *error) {
    const Network *network = &instance->network;
    assert(request->cap == NULL || request->settings->objective == AIM_NPV);
    *campaign = (Campaign){
        .runs = {.best = NAN, .mean = NAN, .worst = NAN, .cv = NAN},
        .finish = {NO_FINISH, network->earliest[network->end], 0, 0},
        .debt = {.found = INFINITY},
        .later_settings = *request->settings,
    };
    campaign->later_settings.effort *= effort_after_objective;
    Search *search = &campaign->search;
    if (!search_start(search, instance, (Goal){OBJECTIVE_NPV, request_cap(request)},
                      request->settings, request->executor, stop)) {
        return FAIL_MEMORY(error);
    }
    int *times = malloc((size_t)network->width * sizeof *times);
    bool ok =
        (times != NULL || FAIL_MEMORY(error)) && search_objective(campaign, request, times, error);
    free(times);
    return ok;
}

bool campaign_find_finish(const Instance *instance, const SolveSettings *settings,
                          Executor *executor, Stop *stop, int *finish, Error *error) {
    Variant open = {0};
    EarliestFinish found = {.found = NO_FINISH};
    bool ok = variant_open_deadline(&open, instance, error);
    if (ok && open.instance != NULL && open.instance->network.schedulable) {
        ok = (search_start(&open.search, open.instance, goal_of(OBJECTIVE_FINISH), settings,
                           executor, stop) ||
              FAIL_MEMORY(error)) &&
             question_earliest_finish(&open.search, FINISH_FOR_START, &found, error);
    }
    *finish = found.found;
    variant_release(&open);
    return ok;
}
