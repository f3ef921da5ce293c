#include "solve/runs.h"

#include "anneal/settle/temperatures.h"
#include "solve/tuning.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct {
    Search *search;
    RunPlan plan;
    int first; /* the number of the first run */
    pthread_mutex_t lock;
    int best_run; /* that the incumbent is from, or -1 */
    bool out_of_memory;
} Runs;

/* Of equal runs the lowest wins, so the order in which they end does not matter. */
static void reduce(Runs *runs, int run, const int *times, Verdict verdict, RunCost cost) {
    Search *search = runs->search;
    Incumbent *incumbent = &search->incumbent;
    double score = search_score(search, &verdict);
    stop_note_npv(search->stop, score);
    search->run_npvs[run] = isfinite(score) ? score : NAN;
    search->lowest_peak_debt = fmin(search->lowest_peak_debt, verdict.peak_debt);
    search->annealing.moves += cost.moves;
    search->annealing.draws += cost.draws;
    search->annealing.work += cost.work;
    if (score == incumbent->npv && run < runs->best_run) {
        incumbent->npv = -INFINITY;
    }
    if (incumbent_offer(incumbent, times, search->instance->network.count, score)) {
        runs->best_run = run;
    }
}

static void make_run(void *context, int index) {
    Runs *runs = context;
    const Search *search = runs->search;
    const Network *network = &search->instance->network;
    int run = runs->first + index;
    if (run > 0 && stop_requested(search->stop)) {
        return;
    }
    Random random = random_stream(search->settings->seed, search->instance->hash, (uint64_t)run);
    int *times = malloc((size_t)network->count * sizeof *times);
    RunPlan plan = runs->plan;
    plan.start.times = run % 2 == 0 ? plan.start.times : NULL;
    RunCost cost = {0};
    Verdict verdict = {0};
    bool ok = times != NULL && anneal_run(&plan, random, times, &cost) &&
              ledger_judge(search->instance, times, &verdict);
    pthread_mutex_lock(&runs->lock);
    if (ok) {
        reduce(runs, run, times, verdict, cost);
    }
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

/* On a large network, every other run starts from the best schedule known. */
static bool start_from_best(Search *search, RunPlan *plan) {
    const Network *network = search->cash.network;
    if (network->count < LARGE_NETWORK) {
        return true;
    }
    int *times = ARENA_ARRAY(&search->arena, int, network->count);
    if (times == NULL || !search_offer(search, network->earliest) ||
        !search_offer(search, network->latest)) {
        return false;
    }
    if (isfinite(search->incumbent.npv)) {
        plan->start.times =
            memcpy(times, search->incumbent.times, (size_t)network->count * sizeof *times);
    }
    return true;
}

bool runs_tuned(Search *search, int count, double effort, double most_work) {
    if (search->run_count > 0 && stop_requested(search->stop)) {
        return true;
    }
    RunPlan plan = {.landscape = &search->landscape,
                    .start = {START_RANDOM, .settled = true},
                    .most_work = most_work / count,
                    .stop = search->stop};
    Random random = random_stream(search->settings->seed, search->instance->hash, UINT64_MAX);
    return start_from_best(search, &plan) &&
           temperatures_fit(&plan.cooling, plan.landscape, &random, search->stop, effort) &&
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
    RunPlan plan = {&search->landscape, cooling, .paper = true,
                    .start = {.schedule = (StartSchedule)settings->start}, .stop = search->stop};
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
