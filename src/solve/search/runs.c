#include "solve/search/runs.h"

#include "anneal/place/climb.h"
#include "anneal/settle/lockstep.h"
#include "anneal/settle/temperatures.h"
#include "model/capacity.h"
#include "solve/tuning.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct {
    Search *search;
    RunPlan plan; /* a placing run takes only its course */
    int first;    /* the number of the first run */
    int count;
    int convoys;
    int lanes; /* the runs of each convoy; the last may have fewer */
    pthread_mutex_t lock;
    int best_run; /* that the incumbent is from, or -1 */
    bool out_of_memory;
    TraceRun *traced; /* for each of these runs; may be NULL */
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

static Random stream_of(const Search *search, int run) {
    return random_stream(search->settings->seed, search->instance->hash, (uint64_t)run);
}

/* Every other run starts afresh, but under capacities a fresh start is far from any good packing.
 */
static bool run_once(const Search *search, RunPlan plan, int run, int *times, bool *found,
                     RunCost *cost) {
    Random random = stream_of(search, run);
    if (run % 2 == 1 && !instance_has_resources(search->instance)) {
        plan.course.start = NULL;
    }
    *found = true;
    return search->cash.placing
               ? climb_run(&search->terrain, &plan.course, random, times, found, cost)
               : anneal_run(&plan, random, times, cost);
}

static void book_cost(Runs *runs, RunCost cost, bool ok) {
    RunCost *total = &runs->search->annealing;
    pthread_mutex_lock(&runs->lock);
    total->moves += cost.moves;
    total->draws += cost.draws;
    total->work += cost.work;
    runs->out_of_memory |= !ok;
    pthread_mutex_unlock(&runs->lock);
}

/* Only a trace is worth the call to the system. */
static double read_clock(const Runs *runs) {
    return runs->traced == NULL ? 0 : clock_thread_processor();
}

/* The runs of a convoy move in step, so each takes an equal share of its time. */
static void trace_runs(const Runs *runs, int first, int count, const uint64_t *moves,
                       double started) {
    double seconds = read_clock(runs) - started;
    for (int run = first; runs->traced != NULL && run < first + count; run++) {
        runs->traced[run - runs->first] =
            (TraceRun){true, runs->search->run_npvs[run], moves[run - first], seconds / count};
    }
}

static void trace_last_moves(const Runs *runs, RunCost cost) {
    trace_note_work(runs->search->stop->trace, cost.moves - cost.traced, 0);
}

/* False when out of memory. */
static bool hand_in(Runs *runs, int run, const int *times) {
    Verdict verdict = {0};
    if (!ledger_judge(runs->search->instance, times, &verdict)) {
        return false;
    }
    pthread_mutex_lock(&runs->lock);
    reduce(runs, run, times, verdict);
    pthread_mutex_unlock(&runs->lock);
    return true;
}

static void make_run(Runs *runs, int run) {
    const Search *search = runs->search;
    int *times = malloc((size_t)search->instance->network.width * sizeof *times);
    RunCost cost = {0};
    bool found = false;
    double started = read_clock(runs);
    bool ok = times != NULL && run_once(search, runs->plan, run, times, &found, &cost);
    trace_last_moves(runs, cost);
    ok = ok && (!found || hand_in(runs, run, times));
    book_cost(runs, cost, ok);
    trace_runs(runs, run, 1, &cost.moves, started);
    free(times);
}

static void make_convoy(Runs *runs, int first, int count) {
    size_t width = (size_t)runs->search->instance->network.width;
    Random randoms[CONVOY_LANES] = {0};
    for (int lane = 0; lane < count; lane++) {
        randoms[lane] = stream_of(runs->search, first + lane);
    }
    Arena arena = {0};
    int *times = ARENA_ARRAY(&arena, int, (size_t)count *width);
    RunCost cost = {0};
    uint64_t moves[CONVOY_LANES] = {0};
    double started = read_clock(runs);
    bool ok = times != NULL && lockstep_run(&runs->plan, randoms, count, times, &cost,
                                            runs->traced == NULL ? NULL : moves);
    trace_last_moves(runs, cost);
    for (int lane = 0; ok && lane < count; lane++) {
        ok = hand_in(runs, first + lane, times + (size_t)lane * width);
    }
    book_cost(runs, cost, ok);
    trace_runs(runs, first, count, moves, started);
    arena_release(&arena);
}

/* The convoys come first, and then the runs that go alone. */
static void make_task(void *context, int index) {
    Runs *runs = context;
    int convoys = min_int(index, runs->convoys);
    int before = min_int(convoys * runs->lanes, runs->count) + index - convoys;
    int run = runs->first + before;
    if (run > 0 && stop_requested(runs->search->stop)) {
        return;
    }
    if (index < runs->convoys) {
        make_convoy(runs, run, min_int(runs->lanes, runs->count - before));
    } else {
        make_run(runs, run);
    }
}

/* A convoy takes one worker, and a time limit would stop all its runs while they are hot. So long
 * runs go in narrow convoys or alone, where either matters. No result depends on it. */
static int choose_lanes(const Search *search, const RunPlan *plan) {
    if (!lockstep_suits(plan)) {
        return 0;
    }
    double most_moves = (search->stop->wall_limit - clock_wall()) * convoy_moves_per_second_left;
    if (search->executor != NULL) {
        most_moves = fmin(most_moves, most_shared_convoy_moves);
    }
    const Cooling *cooling = &plan->course.cooling;
    double moves = cooling_rounds(cooling) * (double)cooling->steps;
    return (int)fmin(fmax(0, most_moves / moves), CONVOY_LANES);
}

/* Returns the number of tasks. */
static int form_convoys(Runs *runs) {
    runs->lanes = choose_lanes(runs->search, &runs->plan);
    if (runs->lanes >= LEAST_CONVOY_RUNS) {
        runs->convoys =
            runs->count / runs->lanes + (runs->count % runs->lanes >= LEAST_CONVOY_RUNS);
    }
    return runs->convoys + max_int(0, runs->count - runs->convoys * runs->lanes);
}

static bool make_runs(Search *search, RunPlan plan, int count) {
    Runs runs = {search,        plan, search->run_count, count, .lock = PTHREAD_MUTEX_INITIALIZER,
                 .best_run = -1};
    if (!ARRAY_RESERVE(search->run_npvs, search->run_capacity, search->run_count + count)) {
        return false;
    }
    for (int index = 0; index < count; index++) {
        search->run_npvs[search->run_count++] = NAN;
    }
    runs.traced = trace_add_runs(search->stop->trace, count);
    uint64_t work_before = search->annealing.work;
    int tasks = form_convoys(&runs);
    search->borrowed_seconds += executor_run(search->executor, make_task, &runs, tasks);
    search->allowance.left -=
        (double)(search->annealing.work - work_before) * search->allowance.walk_cost;
    pthread_mutex_destroy(&runs.lock);
    return !runs.out_of_memory;
}

/* On a large network, in the placing search and after a head start, runs start from the best
 * schedule known. */
static bool start_from_best(Search *search, Course *course) {
    const Network *network = search->cash.network;
    if (network->count < LARGE_NETWORK && !search->cash.placing && !search->has_head_start) {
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
