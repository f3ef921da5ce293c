#include "risk/hedge.h"

#include "model/capacity.h"
#include "model/compile/prepare.h"
#include "model/ledger/ledger.h"
#include "risk/hedger.h"
#include "risk/rehearsal.h"
#include "risk/tuning.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The plans to start from, and the best of them. */
typedef struct {
    const RiskRequest *request;
    Judge *judge;
    Player player;
    Rehearsal rehearsal;
    Bench bench;
    Hedged best;
    bool has_best;
} Opening;

static Judgement judge_rehearsal(Opening *opening) {
    return judge_script(opening->judge, &opening->bench, &opening->rehearsal.script);
}

static void offer(Opening *opening, const Judgement *judgement) {
    if (!opening->has_best || judge_prefers(opening->judge, judgement, &opening->best.judgement)) {
        opening->best.judgement = *judgement;
        rehearsal_report(&opening->rehearsal, opening->best.schedule);
        opening->has_best = true;
    }
}

static bool is_in_time(const Opening *opening) {
    const SampleTable *table = &opening->player.model->table;
    bool in_time = true;
    for (int k = 0; k < table->last_count; k++) {
        in_time &= rehearsal_span(&opening->rehearsal, table->last_nodes[k]).finish <=
                   table->terms->deadline;
    }
    return in_time;
}

static double error_of_share(double share, double samples) {
    return sqrt(share * (1 - share) / samples);
}

/* A judge with fewer samples than a report favours plans that are lucky in them, so it allows less.
 */
static double allowance_of(const Instance *instance, int blocks) {
    double share = 1 - instance->terms.confidence;
    double doubt =
        error_of_share(share, blocks * BLOCK_SAMPLES) - error_of_share(share, USUAL_SAMPLES);
    return fmax(0, share - fmax(0, doubt));
}

/* Nearly any hold makes some further sample late. So a plan counts as late no more often than the
 * earliest schedule within two standard errors of a usual report, which is a point at most. A
 * schedule that misses the deadline even at the stated durations is no measure. */
static void begin_with_earliest(Opening *opening) {
    double *allowed = opening->judge->allowed;
    rehearsal_adopt(&opening->rehearsal, opening->request->earliest);
    Judgement judgement = judge_rehearsal(opening);
    double late = judgement.late;
    if (late > allowed[ANY_MISS] && is_in_time(opening)) {
        allowed[ANY_MISS] = late + 2 * error_of_share(late, USUAL_SAMPLES);
    }
    if (rehearsal_is_feasible(&opening->rehearsal)) {
        offer(opening, &judgement);
    }
}

/* The plan that is best at the stated durations, with every hold so many periods sooner. */
static void offer_with_buffer(Opening *opening, int buffer) {
    Rehearsal *rehearsal = &opening->rehearsal;
    rehearsal_adopt(rehearsal, opening->request->plan);
    if (buffer > 0) {
        for (int node = 0; node < rehearsal->placer.table->count; node++) {
            int *wish = &rehearsal->wishes.sequence.holds[node];
            *wish = max_int(0, *wish - buffer);
        }
        rehearsal_update(rehearsal, all_changes);
    }
    if (buffer == 0 || rehearsal_is_feasible(rehearsal)) {
        Judgement judgement = judge_rehearsal(opening);
        offer(opening, &judgement);
    }
}

static bool find_start(Opening *opening, const RiskModel *model, Arena *arena) {
    const RiskRequest *request = opening->request;
    if (!player_start(&opening->player, model, arena)) {
        return false;
    }
    opening->bench = bench_new(&opening->player, arena);
    if (!rehearsal_start(&opening->rehearsal, &opening->player, arena)) {
        return false;
    }
    if (request->earliest != NULL) {
        begin_with_earliest(opening);
    }
    offer_with_buffer(opening, 0);
    for (int buffer = 1; buffer < 2 * request->finish && !stop_requested(request->stop);
         buffer *= 2) {
        offer_with_buffer(opening, buffer);
    }
    return true;
}

static HedgePlan plan_runs(const Hedge *hedge, const RiskRequest *request, const RiskModel *model) {
    const Instance *instance = model->instance;
    double work = hedge->effort * fmin(most_run_work, run_work_of_task * instance->activity_count);
    double plays = judging_share * work / model->block_work;
    int rounds = (int)fmin(MOST_ROUNDS, fmax(LEAST_ROUNDS, plays / USUAL_JUDGED_BLOCKS));
    int blocks = (int)fmin(MOST_JUDGED_BLOCKS, fmax(LEAST_JUDGED_BLOCKS, plays / rounds));
    double allowed = allowance_of(instance, blocks);
    bool has_deadline = terms_has(&instance->terms, TERM_DEADLINE);
    return (HedgePlan){
        .model = model,
        .judge = {blocks, {allowed, allowed}},
        /* fmax passes over NaN. */
        .stake = fmax(fabs(hedge->gain), least_stake * instance_money_scale(instance)),
        .last_finish =
            has_deadline ? instance->terms.deadline : request->finish + capacity_margin(instance),
        .rounds = rounds,
        .work = work,
        .stop = request->stop,
    };
}

/* Each run writes only to its own result. */
typedef struct {
    const HedgePlan *plan;
    uint64_t seed;
    Hedged *results;
    bool *is_done;
    atomic_bool out_of_memory;
} Runs;

static void make_run(void *context, int run) {
    Runs *runs = context;
    if (stop_requested(runs->plan->stop)) {
        return;
    }
    Random random = random_stream(runs->seed, runs->plan->model->instance->hash, (uint64_t)run);
    runs->is_done[run] = hedger_run(runs->plan, random, &runs->results[run]);
    if (!runs->is_done[run]) {
        runs->out_of_memory = true;
    }
}

/* Of equal runs the lowest wins. */
static bool make_runs(Hedge *hedge, RiskRequest *request, const HedgePlan *plan, Hedged best,
                      Arena *arena) {
    int width = schedule_width(request->instance);
    Runs runs = {plan, request->seed, ARENA_ARRAY(arena, Hedged, hedge->runs),
                 ARENA_ARRAY(arena, bool, hedge->runs), false};
    for (int run = 0; !arena->failed && run < hedge->runs; run++) {
        runs.results[run].schedule = ARENA_ARRAY(arena, int, width);
    }
    if (arena->failed) {
        return false;
    }
    request->borrowed_seconds += executor_run(request->executor, make_run, &runs, hedge->runs);
    for (int run = 0; run < hedge->runs; run++) {
        hedge->moves += runs.results[run].moves;
        if (runs.is_done[run] &&
            judge_prefers(&plan->judge, &runs.results[run].judgement, &best.judgement)) {
            best = runs.results[run];
        }
    }
    memcpy(hedge->schedule, best.schedule, (size_t)width * sizeof(int));
    return !runs.out_of_memory;
}

static bool search(Hedge *hedge, RiskRequest *request, const RiskModel *model, Arena *arena) {
    HedgePlan plan = plan_runs(hedge, request, model);
    Opening opening = {.request = request, .judge = &plan.judge};
    opening.best.schedule = ARENA_ARRAY(arena, int, schedule_width(request->instance));
    plan.start = opening.best.schedule;
    return find_start(&opening, model, arena) &&
           make_runs(hedge, request, &plan, opening.best, arena);
}

bool hedge_find(Hedge *hedge, RiskRequest *request, Error *error) {
    RiskModel model;
    Arena arena = {0};
    int horizon = risk_model_horizon(request->instance, request->finish);
    hedge->moves = 0;
    bool ok = risk_model_build(&model, request->instance, request->kernel, request->seed, horizon,
                               error) &&
              (search(hedge, request, &model, &arena) || FAIL_MEMORY(error));
    risk_model_release(&model);
    arena_release(&arena);
    return ok;
}
