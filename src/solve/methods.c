#include "solve/methods.h"

#include "anneal/cooling.h"
#include "exact/proof.h"
#include "exact/recursive.h"
#include "model/precision.h"
#include "model/prepare.h"
#include "solve/runs.h"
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

bool method_anneal(Search *search) {
    const SolveSettings *settings = search->settings;
    const Network *network = search->cash.network;
    if (settings->method == METHOD_PAPER) {
        return runs_paper(search, settings->runs);
    }
    if (!method_proves(settings)) {
        return runs_tuned(search, settings->runs, settings->effort, INFINITY);
    }
    bool brief = settings->runs == 1;
    double effort = settings->effort * (brief ? first_run_effort : 1);
    double most_work = brief ? allowance_walk_work(&search->allowance, first_run_share) : INFINITY;
    Allowance before = search->allowance;
    bool ok = search_offer(search, network->earliest) && search_offer(search, network->latest) &&
              bound_classically(search) && runs_tuned(search, settings->runs, effort, most_work);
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
    double whole_runs = work / work_of_move / cooling_moves(search->landscape.movable_count);
    if (most_work <= 0 || (whole_runs < STAGE_RUN_STEP && !at_least)) {
        return true;
    }
    int count = (int)fmin(fmax(STAGE_RUN_STEP, sqrt(whole_runs)), MOST_STAGE_RUNS);
    count -= count % STAGE_RUN_STEP;
    return runs_tuned(search, count, fmax(fmin(1, search->settings->effort), whole_runs / count),
                      most_work);
}

/* Proof and annealing take turns, in stages that grow. */
static bool run_stages(Search *search, Proof *proof) {
    Allowance *allowance = &search->allowance;
    bool endless = is_endless(search, proof);
    double budget =
        fmin(search->settings->effort * auto_work, allowance_proof_work(allowance, proof_share));
    budget = endless ? (double)INT64_MAX : budget;
    double work = first_stage_work;
    for (;;) {
        bool last = work >= budget;
        work = fmin(work, budget);
        uint64_t before = proof_state(proof).work;
        if (!proof_advance(proof, &search->incumbent, (uint64_t)work, search->executor)) {
            return false;
        }
        allowance->left -= (double)(proof_state(proof).work - before) * allowance->proof_cost;
        if (proof_is_complete(proof) || stop_requested(search->stop)) {
            return true;
        }
        double share = last ? last_annealing_share : stage_annealing_share;
        if (!anneal_more(search, work * share,
                         endless ? INFINITY : allowance_walk_work(allowance, 1), last)) {
            return false;
        }
        if (last) {
            return true;
        }
        work *= stage_growth;
    }
}

bool method_prove(Search *search) {
    if (!method_proves(search->settings) || search->proven) {
        return true;
    }
    /* This also settles instances that are too large for branch and bound. */
    search->proven =
        search->proof.bound <= search->incumbent.npv + precision_tolerance(&search->cash);
    if (search->proven) {
        return true;
    }
    Proof proof;
    bool ok = proof_start(&proof, &search->cash, search->landscape.kernel, search->stop,
                          search->proof.bound) &&
              run_stages(search, &proof);
    search->proven = proof_is_complete(&proof);
    search->proof = proof_state(&proof);
    search->borrowed_seconds += proof.borrowed_seconds;
    proof_release(&proof);
    return ok;
}
