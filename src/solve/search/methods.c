#include "solve/search/methods.h"

#include "anneal/cooling.h"
#include "base/integer.h"
#include "exact/place/first_bound.h"
#include "exact/place/rules.h"
#include "exact/proof.h"
#include "exact/settle/recursive.h"
#include "exact/settle/rules.h"
#include "model/capacity.h"
#include "model/cash/precision.h"
#include "model/compile/network_build.h"
#include "model/compile/prepare.h"
#include "model/spread.h"
#include "solve/search/packs.h"
#include "solve/search/runs.h"
#include "solve/tuning.h"

bool method_proves(const SolveSettings *settings) {
    return settings->method == METHOD_AUTO || settings->method == METHOD_EXACT;
}

static void choose_paper_parameters(SolveSettings *settings, const Instance *instance) {
    if (settings->start_temperature == 0) {
        settings->start_temperature =
            fmax(fmax(paper_start_share * instance_money_scale(instance), LEAST_MONEY),
                 2 * settings->end_temperature);
    }
    if (settings->end_temperature == 0) {
        settings->end_temperature = settings->start_temperature / paper_temperature_range;
    }
    if (settings->steps == 0) {
        settings->steps = PAPER_STEPS_PER_NODE * instance->network.count;
    }
}

bool method_check_samples(const SolveSettings *settings, const Instance *instance, Error *error) {
    return settings->samples == 0 || terms_has(&instance->terms, TERM_SPREAD) ||
           instance_is_uncertain(instance) ||
           FAIL_AT(error, instance->place,
                   "samples needs uncertain durations; for example, add --spread 0.9,1,1.3");
}

bool method_check(const SolveSettings *settings, const Instance *instance, Error *error) {
    bool is_uncertain = instance_is_uncertain(instance);
    if (is_uncertain && settings->objective != AIM_NPV) {
        return FAIL_AT(error, instance->place,
                       "with a spread the only objective is npv; solve with --spread none, and "
                       "evaluate that plan with the spread");
    }
    int chosen = instance->terms.payment_count;
    if (chosen > 0 && (instance->activity_count + 2 * chosen > MOST_ACTIVITIES ||
                       instance->link_count + chosen > MOST_LINKS)) {
        return FAIL_AT(error, instance->place,
                       "each chosen payment counts as two activities and a link, which takes the "
                       "instance beyond the limit of %d activities or %d links",
                       MOST_ACTIVITIES, MOST_LINKS);
    }
    const char *need = is_uncertain ? "a spread" : network_placing_need(instance);
    if (settings->method == METHOD_PAPER && need != NULL) {
        return FAIL_AT(error, instance->place,
                       "the method \"paper\" cannot plan with %s; use auto, exact or anneal", need);
    }
    return method_check_samples(settings, instance, error);
}

SolveSettings method_settings(const SolveSettings *given, const Instance *instance) {
    SolveSettings settings = *given;
    if (settings.runs == 0) {
        settings.runs = method_proves(&settings) ? 1 : DEFAULT_RUNS;
    }
    if (settings.method == METHOD_PAPER) {
        choose_paper_parameters(&settings, instance);
    }
    return settings;
}

/* A low effort does not shorten this, since an unfinished search gives a far weaker bound. */
static bool bound_classically(Search *search) {
    const SolveSettings *settings = search->settings;
    double most_work =
        settings->method == METHOD_EXACT ? INFINITY : fmax(1, settings->effort) * first_bound_work;
    int *times = ARENA_ARRAY(&search->arena, int, search->instance->network.count);
    if (times == NULL ||
        !recursive_search(&search->cash, search->stop, most_work, times, &search->proof.bound)) {
        return false;
    }
    stop_note_bound(search->stop, search->proof.bound);
    return search_offer(search, times);
}

/* It keeps a better one that a variant has given. */
static bool find_first_bound(Search *search) {
    if (!search->cash.placing) {
        return bound_classically(search);
    }
    search->proof.bound = fmin(search->proof.bound, first_bound_of(&search->cash));
    stop_note_bound(search->stop, search->proof.bound);
    return true;
}

static bool is_for_finish(const Search *search) {
    return search->cash.objective == OBJECTIVE_FINISH;
}

bool method_anneal(Search *search) {
    const SolveSettings *settings = search->settings;
    if (settings->method == METHOD_PAPER) {
        return runs_paper(search, settings->runs);
    }
    if (is_for_finish(search)) {
        return method_proves(settings)
                   ? find_first_bound(search) && packs_advance(search, first_packing_work)
                   : packs_advance(search, INFINITY);
    }
    if (!method_proves(settings)) {
        return (!packs_are_due(search) || packs_advance(search, INFINITY)) &&
               runs_tuned(search, settings->runs, settings->effort, INFINITY);
    }
    bool brief = settings->runs == 1;
    double first_effort = search->cash.placing ? first_climb_effort : first_run_effort;
    double effort = settings->effort * (brief ? first_effort : 1);
    double most_work = brief ? allowance_walk_work(&search->allowance, first_run_share) : INFINITY;
    Allowance before = search->allowance;
    bool ok = search_offer_extremes(search) && find_first_bound(search) &&
              runs_tuned(search, settings->runs, effort, most_work);
    /* Runs that were asked for come on top of the allowance. */
    search->allowance = brief ? search->allowance : before;
    return ok;
}

/* Without branch and bound, and without a time limit, nothing would end `exact`. */
static bool is_endless(const Search *search, const Proof *proof) {
    return search->settings->method == METHOD_EXACT &&
           (proof->diver_limit > 0 || isfinite(search->stop->wall_limit));
}

/* Spends about `work` on runs, which grow in number as fast as in length; but no less than one
 * step of whole runs where `at_least` is set, and nothing otherwise. `most_work` overrules both. */
static bool anneal_more(Search *search, double work, double most_work, bool at_least) {
    const RunCost *so_far = &search->annealing;
    double work_of_move =
        (double)(so_far->work + ASSUMED_WORK_OF_MOVE) / (double)(so_far->draws + 1);
    double whole_runs = work / work_of_move / cooling_moves(search_movable_count(search));
    if (most_work <= 0 || (whole_runs < STAGE_RUN_STEP && !at_least)) {
        return true;
    }
    /* Under resources, length gains more than number. */
    double wanted = instance_has_resources(search->instance) ? 0 : sqrt(whole_runs);
    int count = (int)fmin(fmax(STAGE_RUN_STEP, wanted), MOST_STAGE_RUNS);
    count -= count % STAGE_RUN_STEP;
    return runs_tuned(search, count, fmax(fmin(1, search->settings->effort), whole_runs / count),
                      most_work);
}

/* Spends about `work` on a population while one is due, and else on runs. The last stage uses up
 * the population that has been begun. */
static bool improve(Search *search, double work, bool endless, bool is_last) {
    if (is_last && is_for_finish(search) && search->packing.progress == 1) {
        return true;
    }
    if (packs_are_due(search)) {
        double planned = search->packing_work - (double)search->packing.cost.work;
        bool ok = packs_advance(search, is_last ? INFINITY : work);
        if (!ok || packs_are_due(search) || stop_requested(search->stop)) {
            return ok;
        }
        work -= fmin(planned, work / 2);
    }
    return anneal_more(search, work,
                       endless ? INFINITY : allowance_walk_work(&search->allowance, 1), is_last);
}

/* How many times its usual share annealing gets. Under resources few proofs end beyond a small
 * size, and the schedule is what counts. A small proof with tolls finds good schedules by itself.
 */
static double annealing_boost(const Search *search) {
    if (!instance_has_resources(search->instance)) {
        double share = fmax(least_tolled_boost, search->cash.network->count / tolled_nodes);
        return branch_has_tolls(&search->cash) ? fmin(1, share) : 1;
    }
    const Network *network = search->cash.network;
    double size = network->count / provable_with_resources;
    double modes =
        is_for_finish(search) ? (double)network->first_mode[network->count] / network->count : 1;
    return fmin(fmax(1, size * size * size * modes), most_annealing_boost);
}

static bool is_good_enough(const Search *search) {
    return search->cash.objective != OBJECTIVE_NPV && -search->incumbent.npv <= search->enough;
}

/* Proof and annealing take turns, in stages that grow. */
static bool run_stages(Search *search, Proof *proof) {
    Allowance *allowance = &search->allowance;
    bool endless = is_endless(search, proof);
    double boost = annealing_boost(search);
    double budget =
        fmin(search->settings->effort * auto_work, allowance_proof_work(allowance, proof_share));
    budget *= (1 + last_annealing_share) / (1 + boost * last_annealing_share);
    budget = endless ? (double)INT64_MAX : budget;
    double work = first_stage_work / boost;
    double growth = is_for_finish(search) ? finish_stage_growth : stage_growth;
    /* Shorter stages come more often, so each gets less. */
    double turn = (1 - 1 / growth) / (1 - 1 / stage_growth);
    while (!is_good_enough(search)) {
        bool last = work >= budget;
        work = fmin(work, budget);
        uint64_t before = proof_state(proof).work;
        if (!proof_advance(proof, &search->incumbent, (uint64_t)work, search->executor)) {
            return false;
        }
        ProofState state = proof_state(proof);
        search->proof.bound = fmax(state.bound, state.best_leaf);
        allowance->left -= (double)(state.work - before) * allowance->proof_cost;
        if (proof_is_complete(proof) || stop_requested(search->stop)) {
            return true;
        }
        double share = turn * boost * (last ? last_annealing_share : stage_annealing_share);
        if (!improve(search, work * share, endless, last)) {
            return false;
        }
        if (last) {
            return true;
        }
        work *= growth;
    }
    return true;
}

static bool is_within_tolerance(const Search *search) {
    return search->proof.bound <= search->incumbent.npv + precision_tolerance(&search->cash);
}

bool method_prove(Search *search) {
    if (!method_proves(search->settings) || search->proven) {
        return true;
    }
    /* This also settles instances that are too large for branch and bound. */
    search->proven = is_within_tolerance(search);
    if (search->proven || is_good_enough(search)) {
        return true;
    }
    Proof proof;
    Subject subject = {&search->cash, search->kernel,
                       search->cash.placing ? &placing_rules : &settling_rules,
                       &search->terrain.table};
    bool ok = proof_start(&proof, &subject, search->stop, search->proof.bound) &&
              run_stages(search, &proof);
    search->proof = proof_state(&proof);
    search->proven = proof_is_complete(&proof) || is_within_tolerance(search);
    search->borrowed_seconds += proof.borrowed_seconds;
    proof_release(&proof);
    return ok;
}
