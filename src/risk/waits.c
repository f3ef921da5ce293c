#include "risk/waits.h"

#include "kernel/sample/sampling_work.h"
#include "model/capacity.h"
#include "risk/rehearsal.h"
#include "risk/tuning.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    int node;
    int start;
    double size; /* a rough guess at its worth */
    double worth;
} Hold;

typedef struct {
    const RiskModel *model;
    Player player;
    Script script; /* with the holds that are put back so far */
    SampleBlock *blocks;
    int block_count;
    double npv; /* of that script */
    Hold *holds;
    int count;
} Pricer;

/* Plays the script, and returns its mean NPV. */
static double npv_after(Pricer *pricer, Changes changes) {
    double sum = 0;
    for (int k = 0; k < pricer->block_count; k++) {
        player_play(&pricer->player, &pricer->script, &pricer->blocks[k], changes);
        BlockPrice price = player_price(&pricer->player, &pricer->blocks[k]);
        for (int lane = 0; lane < block_width(&pricer->blocks[k]); lane++) {
            sum += price.npv[lane];
        }
    }
    return sum / (pricer->block_count * block_width(pricer->blocks));
}

static double npv_with(Pricer *pricer, const Hold *hold) {
    pricer->script.sequence.holds[hold->node] = hold->start;
    return npv_after(pricer, (Changes){&hold->node, 1});
}

static void put_back(Pricer *pricer, Hold *hold) {
    double npv = npv_with(pricer, hold);
    hold->worth = npv - pricer->npv;
    pricer->npv = npv;
}

static double npv_if(Pricer *pricer, const Hold *hold) {
    double npv = npv_with(pricer, hold);
    pricer->script.sequence.holds[hold->node] = 0;
    for (int k = 0; !pricer->model->table.plays_all && k < pricer->block_count; k++) {
        player_play(&pricer->player, &pricer->script, &pricer->blocks[k],
                    (Changes){&hold->node, 1});
    }
    return npv;
}

/* Puts back the best of the holds from `first` on, of which it tries as many as the work allows,
 * and moves it to that place. */
static void put_back_best(Pricer *pricer, int first, int count, double work) {
    double until = (double)pricer->player.work + work;
    int best = first;
    double highest = -INFINITY;
    for (int k = first; k < count && (double)pricer->player.work < until; k++) {
        double npv = npv_if(pricer, &pricer->holds[k]);
        best = npv > highest ? k : best;
        highest = fmax(highest, npv);
    }
    Hold chosen = pricer->holds[best];
    pricer->holds[best] = pricer->holds[first];
    pricer->holds[first] = chosen;
    put_back(pricer, &pricer->holds[first]);
}

static int falling(double a, double b, const Hold *first, const Hold *second) {
    return a != b ? (a < b) - (a > b) : first->node - second->node;
}

static int compare_sizes(const void *first, const void *second) {
    return falling(((const Hold *)first)->size, ((const Hold *)second)->size, first, second);
}

static int compare_starts(const void *first, const void *second) {
    return falling(((const Hold *)first)->start, ((const Hold *)second)->start, first, second);
}

static int compare_worths(const void *first, const void *second) {
    return falling(((const Hold *)first)->worth, ((const Hold *)second)->worth, first, second);
}

/* Takes them out of the script. */
static void list_holds(Pricer *pricer) {
    const Network *network = pricer->model->table.placing.network;
    Sequence *sequence = &pricer->script.sequence;
    for (int node = 0; node < pricer->model->table.placing.count; node++) {
        const NodeMode *mode = network_mode(network, node, sequence->modes[node]);
        int start = sequence->holds[node];
        int wait = start - track_start(network->tracks[node], network->earliest[node]);
        if (start > 0) {
            double size = (mode->start_cost + mode->finish_cost) * wait;
            pricer->holds[pricer->count++] = (Hold){node, start, size, NAN};
        }
        sequence->holds[node] = 0;
    }
    qsort(pricer->holds, (size_t)pricer->count, sizeof(Hold), compare_sizes);
}

/* The plan with only the holds from `first` up to `end`. */
static double npv_of_stretch(Pricer *pricer, int first, int end) {
    for (int k = 0; k < pricer->count; k++) {
        const Hold *hold = &pricer->holds[k];
        pricer->script.sequence.holds[hold->node] = k >= first && k < end ? hold->start : 0;
    }
    return npv_after(pricer, all_changes);
}

/* Half of the work is for the first few. Holds that it does not reach stay in the plan throughout.
 */
static void price_holds(Pricer *pricer, double work, Waits *waits) {
    const RiskModel *model = pricer->model;
    double of_block = model->table.plays_all ? model->block_work
                                             : SAMPLE_WORK_OF_PERIOD * (double)model->table.periods;
    int priced =
        (int)fmin(pricer->count, fmax(LEADING_WAITS, work / 2 / of_block / pricer->block_count));
    int leading = min_int(priced, LEADING_WAITS);
    double before = npv_of_stretch(pricer, priced, pricer->count);
    pricer->npv = before;
    for (int k = 0; k < leading; k++) {
        put_back_best(pricer, k, priced, work / 2 / leading);
    }
    qsort(pricer->holds + leading, (size_t)(priced - leading), sizeof(Hold), compare_starts);
    for (int k = leading; k < priced; k++) {
        put_back(pricer, &pricer->holds[k]);
    }
    qsort(pricer->holds, (size_t)priced, sizeof(Hold), compare_worths);
    waits->priced = priced;
    waits->total = pricer->npv - before;
    double alone = npv_of_stretch(pricer, 0, leading);
    waits->leading = alone - npv_of_stretch(pricer, 0, 0);
}

static bool start(Pricer *pricer, const RiskRequest *request, bool in_samples, double work,
                  Arena *scratch) {
    const RiskModel *model = pricer->model;
    double by_work = work / model->block_work / plays_for_waits;
    double by_memory = most_panel_bytes / (double)block_size(model);
    pricer->block_count =
        in_samples ? (int)fmax(1, fmin(MOST_WAIT_BLOCKS, fmin(by_work, by_memory))) : 1;
    pricer->script = script_new(model, scratch);
    pricer->holds = ARENA_ARRAY(scratch, Hold, model->table.placing.count);
    pricer->blocks = ARENA_ARRAY(scratch, SampleBlock, pricer->block_count);
    for (int k = 0; !scratch->failed && k < pricer->block_count; k++) {
        pricer->blocks[k] =
            block_new(model, in_samples ? k * BLOCK_SAMPLES : STATED_SAMPLE, scratch);
    }
    return player_start(&pricer->player, model, scratch) &&
           script_of_schedule(&pricer->script, model, request->plan);
}

static void report(const Pricer *pricer, Waits *waits) {
    const Instance *instance = pricer->model->instance;
    for (int task = 0; task < instance->activity_count; task++) {
        waits->worths[task] = NAN;
    }
    for (const Hold *hold = pricer->holds; hold < pricer->holds + pricer->count; hold++) {
        int task = instance->network.point[hold->node];
        waits->is_held[task] = true;
        waits->worths[task] = hold->worth;
        waits->ranking[waits->count++] = task;
    }
}

bool waits_price(Waits *waits, const RiskRequest *request, bool in_samples, double most_work,
                 Arena *arena, Error *error) {
    const Instance *instance = request->instance;
    *waits = (Waits){.is_held = ARENA_ARRAY(arena, bool, instance->activity_count),
                     .worths = ARENA_ARRAY(arena, double, instance->activity_count),
                     .ranking = ARENA_ARRAY(arena, int, instance->activity_count)};
    /* Without samples or choices, no task ends later for losing a hold. */
    bool may_overrun = in_samples || instance_has_choices(instance);
    int horizon = may_overrun ? risk_model_horizon(instance, request->finish) : 0;
    RiskModel model;
    Pricer pricer = {.model = &model};
    Arena scratch = {0};
    bool ok = risk_model_build(&model, instance, request->kernel, request->seed, horizon, error) &&
              ((!arena->failed && start(&pricer, request, in_samples, most_work, &scratch)) ||
               FAIL_MEMORY(error));
    if (ok) {
        list_holds(&pricer);
        price_holds(&pricer, most_work, waits);
        report(&pricer, waits);
    }
    arena_release(&scratch);
    risk_model_release(&model);
    return ok;
}
