#include "kernel/sample/sampling_build.h"

#include "base/random.h"
#include "kernel/place/placing_build.h"
#include "kernel/sample/sampling_work.h"
#include "model/compile/prepare.h"
#include "model/limits.h"
#include "model/site.h"
#include "model/spread.h"

#include <math.h>

/* The keys depend on no term and no plan, so plans and terms are compared on the same samples. */
static Odds odds_of(const Instance *instance, int point, uint64_t seed, uint64_t subject) {
    Spread spread = spread_of_task(instance, &instance->activities[point]);
    Random random = random_stream(seed, subject, (uint64_t)point);
    uint64_t word = random_word(&random);
    return (Odds){(float)spread.low,
                  (float)(spread.high - spread.likely),
                  (float)(spread.likely - spread.low),
                  {(uint32_t)word, (uint32_t)(word >> 32)}};
}

static void compile_tasks(SampleTable *table, uint64_t seed) {
    const Instance *instance = table->placing.instance;
    uint64_t subject = instance_network_hash(instance);
    for (int node = 0; node < table->placing.count; node++) {
        int point = instance->network.point[node];
        const Activity *activity = &instance->activities[point];
        SampleTask *task = &table->tasks[node];
        task->odds = odds_of(instance, point, seed, subject);
        task->payment = terms_paid_share(table->terms) * activity->value;
        task->pays = instance->pays[point];
        table->has_payers |= task->pays;
        for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
            int none = constraint_is_lower(kind) ? 0 : MOST_PERIODS;
            bool given = activity->constraints[kind].given;
            task->limits[kind] = given ? constraint_time(instance, activity, kind) : none;
        }
    }
}

static void mark_if_followed(bool *is_followed, int other, int days) {
    is_followed[other / 2] |= other == finish_of_node(other / 2) && days >= 0;
}

/* A task is not last where a link that every play keeps has another finish no sooner. */
static void list_last_nodes(SampleTable *table, bool *is_followed) {
    const PlacingTable *placing = &table->placing;
    for (const Ties *ties = placing->before; ties < placing->before + placing->count; ties++) {
        for (int k = 0; k < QUICK_TIES; k++) {
            mark_if_followed(is_followed, ties->quick[k].other, ties->quick[k].days);
        }
        for (int k = ties->first; k < ties->last; k++) {
            mark_if_followed(is_followed, placing->ties[k].other, placing->ties[k].days);
        }
    }
    for (int node = 0; node < placing->count; node++) {
        if (!is_followed[node]) {
            table->last_nodes[table->last_count++] = node;
        }
    }
}

static void compile_periods(SampleTable *table) {
    const Instance *instance = table->placing.instance;
    const Terms *terms = table->terms;
    for (int time = 0; time < table->periods; time++) {
        table->discount[time] = exp(-terms->discount_rate * time);
        table->is_payday[time] =
            terms->payment_interval > 0 && time > 0 && time % terms->payment_interval == 0;
    }
    for (int k = 0; k < instance->payment_time_count; k++) {
        table->is_payday[instance->payment_times[k]] = true;
    }
}

/* Amounts up to `total` are rounded to 2^-50 of it or less, and sums of up to 2^53 grains are
 * exact.
 */
static double rounder_of(double total) {
    return ldexp(1.5, ilogb(fmax(total, LEAST_MONEY)) + 2);
}

bool sample_table_build(SampleTable *table, const Instance *instance, uint64_t seed, Arena *arena) {
    const Terms *terms = &instance->terms;
    int count = instance->points.count;
    int periods = instance->horizon + terms->payment_delay + 1;
    *table = (SampleTable){
        .tasks = ARENA_ARRAY(arena, SampleTask, count),
        .last_nodes = ARENA_ARRAY(arena, int, count),
        .terms = terms,
        .periods = periods,
        .deadline = terms_has(terms, TERM_DEADLINE) ? terms->deadline : 0,
        .is_payday = ARENA_ARRAY(arena, bool, periods),
        .discount = ARENA_ARRAY(arena, double, periods),
        .released =
            terms->retention * terms->price * exp(-terms->discount_rate * terms->retention_period),
        .cost_rounder = rounder_of(instance->total_cost),
        .payment_rounder = rounder_of(instance->total_value),
    };
    bool *is_followed = ARENA_ARRAY(arena, bool, count + 1);
    if (arena->failed ||
        !placing_table_build(&table->placing, instance, &instance->network, arena)) {
        return false;
    }
    table->plays_all = table->placing.rooms.words > 0 || instance->network.cyclic;
    compile_tasks(table, seed);
    list_last_nodes(table, is_followed);
    compile_periods(table);
    return true;
}

double sample_table_block_work(const SampleTable *table) {
    const PlacingTable *placing = &table->placing;
    double work = SAMPLE_WORK_OF_PERIOD * (double)table->periods;
    for (int node = 0; node < placing->count; node++) {
        const Way *way = placing_way(placing, node, 0);
        int periods = way->track.duration + USUAL_SCATTER;
        work += (double)sample_work_of_placing(&placing->entering[node], way, 2 * periods) +
                (table->terms->accrual == ACCRUAL_EVEN ? SAMPLE_WORK_OF_DAY * periods
                                                       : SAMPLE_WORK_OF_LUMP * BLOCK_SAMPLES);
    }
    return work;
}
