/* The kernels' samples against the ledger, one by one. */
#include "model/compile/prepare.h"
#include "risk/rehearsal.h"
#include "support/plain_draw.h"
#include "support/plain_sampler.h"
#include "support/suite.h"
#include "support/tiny_risk.h"
#include "support/written.h"

#include <math.h>

typedef struct {
    RiskModel model;
    Player player;
    Script script;
    SampleBlock block;
    Arena arena;
} Stage;

static void stage_open(Stage *stage, const Instance *instance, const Kernel *kernel) {
    Error error;
    *stage = (Stage){0};
    int horizon = 3 * instance->horizon + 40;
    ASSERT_OK(risk_model_build(&stage->model, instance, kernel, 1, horizon, &error));
    stage->script = script_new(&stage->model, &stage->arena);
    stage->block = block_new(&stage->model, 0, &stage->arena);
    ck_assert(player_start(&stage->player, &stage->model, &stage->arena));
}

static void stage_close(Stage *stage) {
    risk_model_release(&stage->model);
    arena_release(&stage->arena);
}

static BlockPrice stage_play(Stage *stage, const int *plan, int first) {
    ck_assert(script_of_schedule(&stage->script, &stage->model, plan));
    stage->block.first = first;
    return player_sample(&stage->player, &stage->script, &stage->block);
}

/* What the seeds have covered. */
typedef struct {
    int samples;
    int late;
    int held;
    int broken_links;
    int broken_constraints;
} Coverage;

static void compare_sample(const Stage *stage, const PlainSampler *plain, const BlockPrice *price,
                           int lane, Coverage *coverage) {
    const Instance *instance = stage->model.instance;
    BlockFaults faults = stage->model.kernel->find_faults(&stage->model.table, &stage->block);
    bool agrees = price->finish[lane] == plain->ledger.finish &&
                  (faults.links >> lane & 1U) == plain->breaks_link &&
                  (faults.constraints >> lane & 1U) == plain->breaks_constraint;
    for (int task = 0; task < instance->activity_count; task++) {
        int node = instance->network.node[task];
        agrees &= stage->script.sequence.holds[node] == plain->holds[task] &&
                  stage->block.ends[start_of_node(node)][lane] == plain->schedule[task];
        coverage->held += plain->holds[task] > 0;
    }
    double rounding = tiny_rounding(instance) + 1e-12 * fabs(plain->ledger.npv);
    if (!agrees || !(fabs(price->npv[lane] - plain->ledger.npv) <= rounding) ||
        !(fabs(price->peak_debt[lane] - plain->ledger.peak_debt) <= rounding)) {
        ck_abort_msg("%s, lane %d: NPV %.17g, but the ledger has %.17g", instance->name, lane,
                     price->npv[lane], plain->ledger.npv);
    }
    coverage->samples++;
    coverage->late += plain->ledger.finish > instance->terms.deadline;
    coverage->broken_links += plain->breaks_link;
    coverage->broken_constraints += plain->breaks_constraint;
}

/* One block plays plan after plan, so what it takes back is checked too. */
static void compare_plans(const TinyRisk *tiny, const Kernel *kernel, Coverage *coverage) {
    Stage stage;
    stage_open(&stage, tiny->instance, kernel);
    for (int k = 0; k < min_int(3, tiny->plan_count); k++) {
        const int *plan = tiny->plans[k * tiny->plan_count / 3];
        BlockPrice price = stage_play(&stage, plan, k * BLOCK_SAMPLES);
        PlainSampler plain;
        plain_sampler_start(&plain, &stage.model, plan, stage.script.sequence.order);
        for (int lane = 0; lane < BLOCK_SAMPLES; lane++) {
            if (plain_sampler_play(&plain, stage.block.first + lane)) {
                compare_sample(&stage, &plain, &price, lane, coverage);
            } else if (!risk_model_overruns(&stage.model, price.finish[lane])) {
                ck_abort_msg("a sample that has no end got one");
            }
        }
        plain_sampler_release(&plain);
    }
    stage_close(&stage);
}

START_TEST(every_sample_is_the_ledgers) {
    const Kernel *kernel = kernel_select((KernelChoice)_i);
    Coverage coverage = {0};
    uint64_t seeds = seed_count(600);
    for (uint64_t seed = 0; kernel != NULL && seed < seeds; seed++) {
        static TinyRisk tiny;
        tiny_risk_draw(&tiny, seed, 4);
        compare_plans(&tiny, kernel, &coverage);
        instance_free(tiny.instance);
    }
    int least = kernel == NULL ? 0 : (int)seeds / 2;
    ck_assert_int_ge(coverage.samples / 60, least);
    ck_assert_int_ge(min_int(coverage.late, coverage.held) / 10, least);
    ck_assert_int_ge(min_int(coverage.broken_links, coverage.broken_constraints), least / 2);
}

static BlockPrice price_after_changes(Stage *stage, const int *plan) {
    int count = stage->model.table.placing.count;
    Script next = script_new(&stage->model, &stage->arena);
    int nodes[MOST_TINY_TASKS];
    Changes changes = {nodes, 0};
    ck_assert(script_of_schedule(&next, &stage->model, plan));
    for (int node = 0; node < count; node++) {
        nodes[changes.count] = node;
        changes.count += next.sequence.holds[node] != stage->script.sequence.holds[node] ||
                         next.sequence.modes[node] != stage->script.sequence.modes[node];
    }
    stage->script = next;
    player_play(&stage->player, &next, &stage->block, changes);
    return player_price(&stage->player, &stage->block);
}

START_TEST(a_replay_of_changes_has_the_bits_of_a_fresh_play_on_another_kernel) {
    for (uint64_t seed = 0; seed < seed_count(300); seed++) {
        static TinyRisk tiny;
        Stage replayed;
        tiny_risk_draw(&tiny, seed, 4);
        stage_open(&replayed, tiny.instance, kernel_select(KERNEL_AUTO));
        stage_play(&replayed, tiny.plans[0], 32);
        for (int k = 1; k < tiny.plan_count; k *= 3) {
            Stage fresh;
            stage_open(&fresh, tiny.instance, &kernel_portable);
            BlockPrice wanted = stage_play(&fresh, tiny.plans[k], 32);
            BlockPrice price = price_after_changes(&replayed, tiny.plans[k]);
            ck_assert_mem_eq(&price, &wanted, sizeof price);
            stage_close(&fresh);
        }
        stage_close(&replayed);
        instance_free(tiny.instance);
    }
}

/* Two tasks with the spread 0.5,1,2.5: its mean is 4/3, a quarter lies below 1, and 1/12 above 2.
 */
START_TEST(durations_are_triangular_keep_their_mean_and_are_independent) {
    enum { SAMPLES = 200000, LONG = 1000 };
    Stage stage;
    Result *result = earliest_result_of("{'tasks': [{'duration': 1}, {'duration': 1}]}",
                                        "slack 0 discount_rate 0 spread 0.5,1,2.5");
    stage_open(&stage, result->instance, &kernel_portable);
    const SampleTask *tasks = stage.model.table.tasks;
    double sums[5] = {0};
    for (int sample = 0; sample < SAMPLES; sample++) {
        double first = (double)plain_duration(&tasks[0].odds, LONG, sample) / LONG;
        double second = (double)plain_duration(&tasks[1].odds, LONG, sample) / LONG;
        sums[0] += plain_duration(&tasks[0].odds, 1, sample);
        sums[1] += first;
        sums[2] += first < 1;
        sums[3] += first > 2;
        sums[4] += first * second;
    }
    const double wanted[] = {4. / 3, 4. / 3, 0.25, 1. / 12, 16. / 9};
    for (size_t k = 0; k < COUNT_OF(wanted); k++) {
        ck_assert_double_eq_tol(sums[k] / SAMPLES, wanted[k], 0.006);
    }
    stage_close(&stage);
    result_free(result);
}

/* A, B and C in a row. D is beside them, and E needs B's crane. */
static const char crane[] =
    "{'resources': [{'id': 'crane', 'capacity': 1}], 'tasks': ["
    " {'id': 'A', 'duration': 2}, {'id': 'B', 'duration': 3, 'predecessors': ['A'], 'demands': "
    "{'crane': 1}},"
    " {'id': 'C', 'duration': 1, 'predecessors': ['B']}, {'id': 'D', 'duration': 5},"
    " {'id': 'E', 'duration': 4, 'demands': {'crane': 1}}]}";

static const struct {
    int plan[5];
    const char *drivers;
} driven[] = {
    {{0, 2, 5, 0, 5}, "ABE"},  /* E waits for the crane, and not for D */
    {{0, 4, 7, 0, 0}, "BCE"},  /* B waits for it */
    {{0, 5, 8, 0, 0}, "BC"},   /* B is held */
    {{0, 4, 7, 3, 0}, "BCDE"}, /* two end last */
};

START_TEST(links_and_resources_pass_on_what_drives_the_finish) {
    Stage stage;
    SampleBits drives[5];
    Result *result = earliest_result_of(crane, "deadline 20 discount_rate 0 spread 1,1,1");
    stage_open(&stage, result->instance, kernel_select(KERNEL_AUTO));
    BlockPrice price = stage_play(&stage, driven[_i].plan, 0);
    Play play = player_prepare(&stage.player, &stage.script);
    stage.model.kernel->find_drivers(&play, &stage.block, &price, drives);
    for (int task = 0; task < 5; task++) {
        ck_assert_uint_eq(drives[result->instance->network.node[task]],
                          strchr(driven[_i].drivers, 'A' + task) != NULL ? 0xFFFF : 0);
    }
    stage_close(&stage);
    result_free(result);
}

/* B starts first but must follow A, and C ties with A. */
START_TEST(the_order_is_by_planned_start_as_far_as_links_allow) {
    Stage stage;
    Result *result = earliest_result_of(
        "{'tasks': [{'id': 'B', 'duration': 6, 'predecessors': [{'id': 'A', 'type': 'FF'}]},"
        " {'id': 'A', 'duration': 1}, {'id': 'C', 'duration': 1}, {'id': 'D', 'duration': 1}]}",
        "slack 3 discount_rate 0 spread 1,1,1");
    stage_open(&stage, result->instance, &kernel_portable);
    stage_play(&stage, (const int[]){0, 4, 4, 2}, 0);
    for (int k = 0; k < 4; k++) {
        int task = result->instance->network.point[stage.script.sequence.order[k]];
        ck_assert_int_eq(result->instance->activities[task].id[0], "DABC"[k]);
    }
    stage_close(&stage);
    result_free(result);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_sample_is_the_ledgers, KERNEL_PORTABLE, KERNEL_AVX512 + 1);
    tcase_add_test(tests, a_replay_of_changes_has_the_bits_of_a_fresh_play_on_another_kernel);
    tcase_add_test(tests, durations_are_triangular_keep_their_mean_and_are_independent);
    tcase_add_loop_test(tests, links_and_resources_pass_on_what_drives_the_finish, 0,
                        COUNT_OF(driven));
    tcase_add_test(tests, the_order_is_by_planned_start_as_far_as_links_allow);
}
