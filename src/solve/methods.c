#include "solve/methods.h"

#include "anneal/cooling.h"
#include "exact/proof.h"
#include "exact/recursive.h"
#include "model/prepare.h"
#include "solve/runs.h"
#include "solve/tuning.h"

bool method_proves(const SolveSettings *settings) {
    return settings->method == METHOD_AUTO || settings->method == METHOD_EXACT;
}

static void choose_paper_parameters(SolveSettings *settings, const Instance *instance) {
    if (settings->start_temperature == 0) {
        settings->start_temperature =
            fmax(paper_start_share * instance_money_scale(instance), 2 * settings->end_temperature);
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

static bool bound_classically(Search *search) {
    int *times = ARENA_ARRAY(&search->arena, int, search->instance->network.count);
    return times != NULL && recursive_search(&search->cash, search->stop, times, &search->bound) &&
           search_offer(search, times);
}

bool method_anneal(Search *search) {
    const SolveSettings *settings = search->settings;
    const Network *network = &search->instance->network;
    if (settings->method == METHOD_PAPER) {
        return runs_paper(search, settings->runs);
    }
    if (!method_proves(settings)) {
        return runs_tuned(search, settings->runs, settings->effort);
    }
    double effort = settings->effort * (settings->runs == 1 ? first_run_effort : 1);
    return search_offer(search, network->earliest) && search_offer(search, network->latest) &&
           bound_classically(search) && runs_tuned(search, settings->runs, effort);
}

/* Spends about `work` on runs, which grow in number as fast as in length; but no less than one
 * step of whole runs where `at_least` is set, and nothing otherwise. */
static bool anneal_more(Search *search, double work, bool at_least) {
    const RunCost *so_far = &search->annealing;
    double work_of_move =
        (double)(so_far->work + ASSUMED_WORK_OF_MOVE) / (double)(so_far->draws + 1);
    double whole_runs = work / work_of_move / cooling_moves(search->landscape.movable_count);
    if (whole_runs < STAGE_RUN_STEP && !at_least) {
        return true;
    }
    int count = (int)fmin(fmax(STAGE_RUN_STEP, sqrt(whole_runs)), MOST_STAGE_RUNS);
    count -= count % STAGE_RUN_STEP;
    return runs_tuned(search, count, fmax(fmin(1, search->settings->effort), whole_runs / count));
}

/* Proof and annealing take turns, in stages that grow. */
static bool run_stages(Search *search, Proof *proof) {
    const SolveSettings *settings = search->settings;
    bool endless = settings->method == METHOD_EXACT &&
                   (proof->diver_limit > 0 || isfinite(search->stop->wall_limit));
    double budget = endless ? (double)INT64_MAX : settings->effort * auto_work;
    double work = first_stage_work;
    for (;;) {
        bool last = work >= budget;
        work = fmin(work, budget);
        if (!proof_advance(proof, &search->incumbent, (uint64_t)work, search->executor)) {
            return false;
        }
        if (proof_is_complete(proof) || stop_requested(search->stop)) {
            return true;
        }
        if (!anneal_more(search, work * (last ? last_annealing_share : stage_annealing_share),
                         last)) {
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
    search->proven = search->bound <= search->incumbent.npv + problem_tolerance(&search->cash);
    if (search->proven) {
        return true;
    }
    Proof proof;
    bool ok =
        proof_start(&proof, &search->cash, search->landscape.kernel, search->stop, search->bound) &&
        run_stages(search, &proof);
    search->proven = proof_is_complete(&proof);
    search->bound = proof_bound(&proof);
    search->nodes += proof_nodes(&proof);
    search->borrowed_seconds += proof.borrowed_seconds;
    proof_release(&proof);
    return ok;
}
