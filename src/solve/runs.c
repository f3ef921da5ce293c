#include "solve/runs.h"

#include "anneal/place/climb.h"
#include "anneal/settle/temperatures.h"
#include "model/capacity.h"
#include "solve/tuning.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct {
    Search *search;
    RunPlan plan; /* a placing run takes only its course */
    int first;    /* the number of the first run */
    pthread_mutex_t lock;
    int best_run; /* that the incumbent is from, or -1 */
    bool out_of_memory;
} Runs;

/* Of equal runs the lowest wins, so the order in which they end does not matter. */
static void reduce(Runs *runs, int run, const int *times, Verdict verdict) {
    Search *search = runs->search;
    Incumbent *incumbent = &search->incumbent;
    double score = search_score(search, &verdict);
    stop_note_npv(search->stop, score);
    search->run_npvs[run] = isfinite(score) ? score : NAN;
    search->lowest_peak_debt = fmin(search->lowest_peak_debt, verdict.peak_debt);
    if (score == incumbent->npv && run < runs->best_run) {
        incumbent->npv = -INFINITY;
    }
    if (incumbent_offer(incumbent, times, search->instance->network.width, score)) {
        runs->best_run = run;
    }
}

/* Every other run starts afresh, but under capacities a fresh start is far from any good packing.
 */
static bool run_once(const Search *search, RunPlan plan, int run, int *times, bool *found,
                     RunCost *cost) {
    Random random = random_stream(search->settings->seed, search->instance->hash, (uint64_t)run);
    if (run % 2 == 1 && !instance_has_resources(search->instance)) {
        plan.course.start = NULL;
    }
    *found = true;
    return search->cash.placing
               ? climb_run(&search->terrain, &plan.course, random, times, found, cost)
               : anneal_run(&plan, random, times, cost);
}

static void make_run(void *context, int index) {
    Runs *runs = context;
    Search *search = runs->search;
    int run = runs->first + index;
    if (run > 0 && stop_requested(search->stop)) {
        return;
    }
    int *times = malloc((size_t)search->instance->network.width * sizeof *times);
    RunCost cost = {0};
    Verdict verdict = {0};
    bool found = false;
    bool ok = times != NULL && run_once(search, runs->plan, run, times, &found, &cost) &&
              (!found || ledger_judge(search->instance, times, &verdict));
    pthread_mutex_lock(&runs->lock);
    if (ok && found) {
        reduce(runs, run, times, verdict);
    }
    search->annealing.moves += cost.moves;
    search->annealing.draws += cost.draws;
    search->annealing.work += cost.work;
    runs->out_of_memory |= !ok;
    pthread_mutex_unlock(&runs->lock);
    free(times);
}

static bool make_runs(Search *search, RunPlan plan, int count) {
    Runs runs = {search, plan, search->run_count, PTHREAD_MUTEX_INITIALIZER, -1, false};
    if (!ARRAY_RESERVE(search->run_npvs, search->run_capacity, search->run_count + count)) {
        return false;
    }
    for (int index = 0; index < count; index++) {
        search->run_npvs[search->run_count++] = NAN;
    }
    uint64_t work_before = search->annealing.work;
    search->borrowed_seconds += executor_run(search->executor, make_run, &runs, count);
    search->allowance.left -=
        (double)(search->annealing.work - work_before) * search->allowance.walk_cost;
    pthread_mutex_destroy(&runs.lock);
    return !runs.out_of_memory;
}

/* On a large network, and in the placing search, runs start from the best schedule known. */
static bool start_from_best(Search *search, Course *course) {
    const Network *network = search->cash.network;
    if (network->count < LARGE_NETWORK && !search->cash.placing) {
        return true;
    }
    int *times = ARENA_ARRAY(&search->arena, int, network->width);
    if (times == NULL || (search->run_count == 0 && !search_offer_extremes(search))) {
        return false;
    }
    const int *best = search_has_schedule(search) ? search->incumbent.times : search->shortest;
    if (best != NULL) {
        course->start = memcpy(times, best, (size_t)network->width * sizeof *times);
    }
    return true;
}

static bool fit_cooling(const Search *search, Course *course, double effort) {
    Random random = random_stream(search->settings->seed, search->instance->hash, UINT64_MAX);
    if (search->cash.placing) {
        return climb_fit_cooling(&course->cooling, &search->terrain, course->start, random,
                                 search->stop, effort);
    }
    return temperatures_fit(&course->cooling, &search->landscape, &random, search->stop, effort);
}

bool runs_tuned(Search *search, int count, double effort, double most_work) {
    if (search->run_count > 0 && stop_requested(search->stop)) {
        return true;
    }
    RunPlan plan = {&search->landscape,
                    {.most_work = most_work / count, .stop = search->stop},
                    .start = START_RANDOM};
    return start_from_best(search, &plan.course) && fit_cooling(search, &plan.course, effort) &&
           make_runs(search, plan, count);
}

bool runs_paper(Search *search, int count) {
    const SolveSettings *settings = search->settings;
    Cooling cooling = {
        .start = settings->start_temperature,
        .end = settings->end_temperature,
        .factor = settings->cooling,
        .steps = settings->steps,
        .descents = 1,
        .excess_charge = paper_excess_charge,
    };
    RunPlan plan = {&search->landscape,
                    {cooling, .stop = search->stop},
                    .paper = true,
                    .start = (StartSchedule)settings->start};
    return make_runs(search, plan, count);
}

RunStatistics runs_statistics(const Search *search) {
    RunStatistics runs = {.best = NAN, .mean = NAN, .worst = NAN, .cv = NAN};
    for (int run = 0; run < search->run_count; run++) {
        double npv = search->run_npvs[run];
        if (!isnan(npv)) {
            runs.best = runs.count == 0 || npv > runs.best ? npv : runs.best;
            runs.worst = runs.count == 0 || npv < runs.worst ? npv : runs.worst;
            runs.count++;
        }
    }
    if (runs.count == 0) {
        return runs;
    }
    /* Sums of distances from the best are exactly 0 where all runs agree. */
    double sum = 0;
    double squares = 0;
    for (int run = 0; run < search->run_count; run++) {
        double behind = runs.best - search->run_npvs[run];
        if (!isnan(behind)) {
            sum += behind;
            squares += behind * behind;
            runs.at_best += behind <= 1e-7 * search->instance->terms.price;
        }
    }
    runs.mean = runs.best - sum / runs.count;
    double spread = fmax(0, squares - sum * sum / runs.count);
    runs.cv = spread == 0 ? 0 : sqrt(spread / (runs.count - 1)) / fabs(runs.mean);
    runs.cv = isfinite(runs.cv) ? runs.cv : NAN;
    return runs;
}
