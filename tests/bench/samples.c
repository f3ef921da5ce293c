/* Times each kernel's samples against plain scalar ones: the draw, the pass and the cash, from
 * nothing. Prints "instance,engine,nanoseconds a sample". */
#include "base/clock.h"
#include "model/capacity.h"
#include "model/compile/network_build.h"
#include "model/link_order.h"
#include "model/spread.h"
#include "risk/rehearsal.h"
#include "support/plain_draw.h"
#include "support/require.h"

#include <math.h>
#include <string.h>

enum { SAMPLES = 4096, REPEATS = 7 };

/* It has the cached discount factors and flat arrays that any careful scalar code would have. */
typedef struct {
    const RiskModel *model;
    const Script *script;
    LinkOrder links;
    int *ends; /* by task: its start and its finish */
    double *spent;
    double *earned;
    double *received;
    bool *is_billed;
} Scalar;

/* Returns its finish. */
static int place_task(const Scalar *scalar, int node, int sample) {
    const Instance *instance = scalar->model->instance;
    const SampleTask *own = &scalar->model->table.tasks[node];
    const NodeMode *mode = &instance->network.modes[node];
    int task = instance->network.point[node];
    int duration = plain_duration(&own->odds, mode->track.duration, sample);
    int start = scalar->script->sequence.holds[node];
    for (int k = scalar->links.first[task]; k >= 0; k = scalar->links.next[k]) {
        const Link *link = &instance->links[k];
        int from = scalar->ends[2 * link->predecessor + !link_is_from_start(link)];
        start = max_int(start, from + link->lag - (link_is_to_start(link) ? 0 : duration));
    }
    int finish = start + duration;
    require(finish < instance->horizon, "a sample passes the horizon");
    scalar->ends[start_of_node(task)] = start;
    scalar->ends[finish_of_node(task)] = finish;
    scalar->spent[start] += mode->start_cost;
    scalar->spent[finish] += mode->finish_cost;
    scalar->earned[finish] += own->payment;
    scalar->is_billed[finish] |= own->pays;
    return finish;
}

/* Leaves the arrays by time empty again. */
static double price_sample(const Scalar *scalar, int finish) {
    const SampleTable *table = &scalar->model->table;
    const Terms terms = *table->terms;
    double closing =
        (1 - terms.advance - terms.retention) * terms.price + terms_incentive(&terms, finish);
    double npv = terms.advance * terms.price + table->released * table->discount[finish];
    double balance = terms_opening_balance(&terms) + terms.advance * terms.price;
    double earned = 0;
    double owed = 0;
    double received = 0;
    double peak = 0;
    for (int time = 0; time <= max_int(finish, table->deadline) + terms.payment_delay; time++) {
        earned += scalar->earned[time];
        owed = table->is_payday[time] || scalar->is_billed[time] ? earned : owed;
        scalar->received[time + terms.payment_delay] = time < finish ? owed : closing;
        double flow = scalar->received[time] - received - scalar->spent[time] -
                      (time < finish ? terms.overhead : 0);
        received = scalar->received[time];
        balance += flow;
        double debt = balance < 0 ? -balance : 0;
        double raised = debt > peak ? debt - peak : 0;
        peak += raised;
        double financed = terms.financing == FINANCING_RAISED ? raised : debt;
        npv += (flow - terms.financing_rate * financed) * table->discount[time];
    }
    memset(scalar->spent, 0, (size_t)(finish + 1) * sizeof(double));
    memset(scalar->earned, 0, (size_t)(finish + 1) * sizeof(double));
    memset(scalar->is_billed, 0, (size_t)finish + 1);
    return npv;
}

static double run_scalar(const Scalar *scalar) {
    double sum = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        int finish = 0;
        for (int k = 0; k < scalar->model->table.placing.count; k++) {
            finish = max_int(finish, place_task(scalar, scalar->script->sequence.order[k], sample));
        }
        sum += price_sample(scalar, finish);
    }
    return sum / SAMPLES;
}

static double run_kernel(Player *player, const Script *script, SampleBlock *block) {
    double sum = 0;
    for (block->first = 0; block->first < SAMPLES; block->first += BLOCK_SAMPLES) {
        BlockPrice price = player_sample(player, script, block);
        for (int lane = 0; lane < BLOCK_SAMPLES; lane++) {
            sum += price.npv[lane];
        }
    }
    return sum / SAMPLES;
}

static Scalar scalar_new(const RiskModel *model, const Script *script, Arena *arena) {
    int periods = 2 * model->table.periods;
    Scalar scalar = {model,
                     script,
                     .ends = ARENA_ARRAY(arena, int, 2 * model->instance->activity_count),
                     .spent = ARENA_ARRAY(arena, double, periods),
                     .earned = ARENA_ARRAY(arena, double, periods),
                     .received = ARENA_ARRAY(arena, double, periods),
                     .is_billed = ARENA_ARRAY(arena, bool, periods)};
    Error error;
    require(link_order_build(&scalar.links, model->instance, arena, &error), "out of memory");
    return scalar;
}

/* KERNEL_AUTO stands for scalar sampling. */
static void race(RiskModel *model, double best[KERNEL_AVX512 + 1], Arena *arena) {
    Script script = script_new(model, arena);
    SampleBlock block = block_new(model, 0, arena);
    Scalar scalar = scalar_new(model, &script, arena);
    Player player;
    require(player_start(&player, model, arena), "out of memory");
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        double wanted = 0;
        for (KernelChoice choice = KERNEL_AUTO; choice <= KERNEL_AVX512; choice++) {
            model->kernel = kernel_select(choice);
            if (model->kernel == NULL) {
                continue;
            }
            double started = clock_wall();
            double mean =
                choice == KERNEL_AUTO ? run_scalar(&scalar) : run_kernel(&player, &script, &block);
            best[choice] = fmin(best[choice], clock_wall() - started);
            wanted = choice == KERNEL_AUTO ? mean : wanted;
            require(fabs(mean - wanted) <= 1e-9 * model->instance->terms.price,
                    "a kernel and scalar sampling disagree");
        }
    }
}

static maxnpv_code measure(void *context, const Instance *instance, Error *error) {
    (void)context;
    require(instance_is_uncertain(instance) && network_placing_need(instance) == NULL &&
                !instance->network.cyclic,
            "an instance lacks a spread, or has calendars, resources or cycles");
    double best[] = {INFINITY, INFINITY, INFINITY, INFINITY};
    RiskModel model;
    Arena arena = {0};
    require(risk_model_build(&model, instance, NULL, 1, risk_model_horizon(instance, 0), error),
            error->message);
    race(&model, best, &arena);
    for (KernelChoice choice = KERNEL_AUTO; choice <= KERNEL_AVX512; choice++) {
        if (isfinite(best[choice])) {
            printf("%s,%s,%.1f\n", instance->name,
                   choice == KERNEL_AUTO ? "scalar" : kernel_select(choice)->name,
                   1e9 * best[choice] / SAMPLES);
        }
    }
    risk_model_release(&model);
    arena_release(&arena);
    return MAXNPV_OK;
}

int main(int argc, char **argv) {
    require(argc > 1, "usage: maxnpv-bench-samples INPUT...");
    Error error = {0};
    maxnpv_code code =
        maxnpv_read((const char *const *)argv + 1, (size_t)argc - 1, NULL, measure, NULL, &error);
    require(code == MAXNPV_OK, error.message);
    return EXIT_SUCCESS;
}
