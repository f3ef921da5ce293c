#include "risk/assess.h"

#include "model/limits.h"
#include "risk/band.h"
#include "risk/rehearsal.h"
#include "risk/tally.h"
#include "risk/tuning.h"

#include <math.h>
#include <stdlib.h>

enum { PLAN, EARLIEST, MOST_SCRIPTS };

/* Each task takes every so many blocks, and writes only to those. */
typedef struct {
    RiskRequest *request;
    RiskModel model;
    Script scripts[MOST_SCRIPTS];
    Outcomes outcomes[MOST_SCRIPTS];
    int script_count;
    bool *played;
    Counted counted;
    double *room; /* for a number of each sample */
    int task_count;
    atomic_bool out_of_memory;
    Arena arena;
} Assessment;

static void play_samples(Assessment *assessment, Player *player, SampleBlock *samples, int block,
                         SampleBits *drives) {
    const RiskModel *model = &assessment->model;
    SampleBits counted = (1U << counted_in_block(assessment->counted, block)) - 1;
    samples->first = block * BLOCK_SAMPLES;
    for (int k = 0; k < assessment->script_count; k++) {
        Outcomes *outcomes = &assessment->outcomes[k];
        BlockOutcome *outcome = &outcomes->blocks[block];
        Play play = player_prepare(player, &assessment->scripts[k]);
        outcome->price = player_sample(player, &assessment->scripts[k], samples);
        outcome->faults = model->kernel->find_faults(&model->table, samples);
        model->kernel->find_drivers(&play, samples, &outcome->price, drives);
        for (int node = 0; node < model->table.placing.count; node++) {
            if (drives[node] != 0) {
                outcomes->drives[node] += __builtin_popcount(drives[node] & counted);
            }
        }
    }
    assessment->played[block] = true;
}

static void play_share(void *context, int task) {
    Assessment *assessment = context;
    const RiskModel *model = &assessment->model;
    Stop *stop = assessment->request->stop;
    if (task > 0 && stop_requested(stop)) {
        return;
    }
    Arena arena = {0};
    Player player;
    SampleBlock samples = block_new(model, 0, &arena);
    SampleBits *drives = ARENA_ARRAY(&arena, SampleBits, model->table.placing.count);
    bool ok = player_start(&player, model, &arena);
    for (int block = task; ok && counted_in_block(assessment->counted, block) > 0 &&
                           (block == 0 || !stop_requested(stop));
         block += assessment->task_count) {
        play_samples(assessment, &player, &samples, block, drives);
    }
    if (!ok) {
        assessment->out_of_memory = true;
    }
    arena_release(&arena);
}

static int usual_samples(const RiskModel *model) {
    double blocks = floor(report_work / model->block_work);
    return (int)fmin(USUAL_SAMPLES, fmax(LEAST_SAMPLES, blocks * BLOCK_SAMPLES));
}

static bool prepare(Assessment *assessment, int samples) {
    const RiskModel *model = &assessment->model;
    const RiskRequest *request = assessment->request;
    Arena *arena = &assessment->arena;
    int blocks = round_up(samples, BLOCK_SAMPLES) / BLOCK_SAMPLES;
    assessment->script_count = request->earliest == NULL ? 1 : MOST_SCRIPTS;
    assessment->task_count = min_int(MOST_ASSESSING_TASKS, 1 + blocks / LEAST_BLOCKS_OF_TASK);
    assessment->played = ARENA_ARRAY(arena, bool, blocks);
    assessment->counted = (Counted){assessment->played, samples};
    assessment->room = ARENA_ARRAY(arena, double, samples);
    for (int k = 0; k < assessment->script_count; k++) {
        const int *schedule = k == EARLIEST ? request->earliest : request->plan;
        assessment->scripts[k] = script_new(model, arena);
        assessment->outcomes[k] =
            (Outcomes){ARENA_ARRAY(arena, BlockOutcome, blocks),
                       ARENA_ARRAY(arena, atomic_int, model->table.placing.count)};
        if (arena->failed || !script_of_schedule(&assessment->scripts[k], model, schedule)) {
            return false;
        }
    }
    return true;
}

static bool play_until(Assessment *assessment, int horizon, int *samples, Error *error) {
    RiskRequest *request = assessment->request;
    if (!risk_model_build(&assessment->model, request->instance, request->kernel, request->seed,
                          horizon, error)) {
        return false;
    }
    *samples = *samples > 0 ? *samples : usual_samples(&assessment->model);
    if (!prepare(assessment, *samples)) {
        return FAIL_MEMORY(error);
    }
    request->borrowed_seconds +=
        executor_run(request->executor, play_share, assessment, assessment->task_count);
    return !assessment->out_of_memory || FAIL_MEMORY(error);
}

static int count_overruns(const Assessment *assessment) {
    int count = 0;
    for (int k = 0; k < assessment->script_count; k++) {
        count = max_int(count, tally_overruns(&assessment->model, &assessment->outcomes[k],
                                              assessment->counted, assessment->room));
    }
    return count;
}

static Risk *sum_up(const Assessment *assessment, int overruns, Error *error) {
    const RiskModel *model = &assessment->model;
    const Outcomes *outcomes = assessment->outcomes;
    size_t tasks = (size_t)model->table.placing.count;
    Risk *risk = calloc(1, sizeof *risk + MOST_SCRIPTS * tasks * sizeof(double));
    if (risk == NULL) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    risk->has_earliest = assessment->script_count > EARLIEST;
    risk->gain = (RiskGain){NAN, NAN, NAN};
    risk->overruns = overruns;
    risk->seed = assessment->request->seed;
    risk->plan.drives_finish = risk->shares;
    risk->earliest.drives_finish = risk->shares + tasks;
    tally_outlook(model, &outcomes[PLAN], assessment->counted, assessment->room, &risk->plan);
    if (risk->has_earliest) {
        tally_outlook(model, &outcomes[EARLIEST], assessment->counted, assessment->room,
                      &risk->earliest);
        risk->gain = tally_gain(model, &outcomes[PLAN], &outcomes[EARLIEST], assessment->counted,
                                assessment->room);
    }
    if (!band_measure(&risk->band, model, &assessment->scripts[PLAN], &risk->plan)) {
        free(risk);
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    return risk;
}

/* Where a sample runs into the horizon, all are played again up to a further one. */
Risk *risk_assess(RiskRequest *request, int samples, Error *error) {
    Risk *risk = NULL;
    int horizon = risk_model_horizon(request->instance, request->finish);
    for (bool again = true; again; horizon = min_int(HORIZON_STEP * horizon, MOST_PERIODS + 1)) {
        Assessment assessment = {.request = request};
        bool ok = play_until(&assessment, horizon, &samples, error);
        int overruns = ok ? count_overruns(&assessment) : 0;
        again = horizon <= MOST_PERIODS && overruns > 0;
        risk = ok && !again ? sum_up(&assessment, overruns, error) : NULL;
        risk_model_release(&assessment.model);
        arena_release(&assessment.arena);
    }
    return risk;
}
