/* The search under risk against a list of all plans; and what a plan says of its float and waits.
 */
#include "model/capacity.h"
#include "model/compile/prepare.h"
#include "record/plan/plan.h"
#include "risk/judge.h"
#include "risk/rehearsal.h"
#include "support/solving.h"
#include "support/suite.h"
#include "support/tiny_risk.h"

#include <math.h>

/* The best of the feasible plans that are clearly within the confidence, and the plan found. */
typedef struct {
    double best;
    double worst;
    Judgement found;
} Contest;

static Contest hold_contest(const TinyRisk *tiny, const Result *result) {
    const Instance *instance = tiny->instance;
    Contest contest = {-INFINITY, INFINITY};
    Judge judge = {.blocks = 64};
    RiskModel model;
    Arena arena = {0};
    Player player;
    Rehearsal rehearsal;
    Error error;
    ASSERT_OK(risk_model_build(&model, instance, kernel_select(KERNEL_AUTO), 99,
                               4 * instance->horizon + 40, &error));
    ck_assert(player_start(&player, &model, &arena) &&
              rehearsal_start(&rehearsal, &player, &arena));
    Bench bench = bench_new(&player, &arena);
    for (int k = 0; k < tiny->plan_count; k++) {
        rehearsal_adopt(&rehearsal, tiny->plans[k]);
        if (rehearsal_is_feasible(&rehearsal)) {
            Judgement judgement = judge_script(&judge, &bench, &rehearsal.script);
            contest.worst = fmin(contest.worst, judgement.npv);
            contest.best =
                fmax(contest.best, judgement.misses[ANY_MISS] < 0.1 ? judgement.npv : -INFINITY);
        }
    }
    rehearsal_adopt(&rehearsal, result->schedule);
    contest.found = judge_script(&judge, &bench, &rehearsal.script);
    risk_model_release(&model);
    arena_release(&arena);
    return contest;
}

START_TEST(the_plan_found_is_feasible_confident_and_about_the_best) {
    int contests = 0;
    int short_ones = 0;
    uint64_t seeds = seed_count(150);
    for (uint64_t seed = 0; seed < seeds; seed++) {
        static TinyRisk tiny;
        tiny_risk_draw(&tiny, seed, 3);
        Result *result = solving_run(tiny.instance, "effort=0.03 runs=1 samples=64");
        ck_assert_int_ne(result->status, MAXNPV_STATUS_OPTIMAL);
        ck_assert((result->schedule == NULL) == (result->risk == NULL));
        Contest contest = result->risk != NULL && result->risk->overruns == 0
                              ? hold_contest(&tiny, result)
                              : (Contest){.best = -INFINITY};
        if (isfinite(contest.best)) {
            ck_assert_int_eq(result->status, MAXNPV_STATUS_FEASIBLE);
            ck_assert_double_le(contest.found.misses[ANY_MISS],
                                fmax(0.27, result->risk->earliest.figures.late_share + 0.25));
            double allowed = 0.05 * (contest.best - contest.worst) + tiny_rounding(tiny.instance);
            contests += contest.best > contest.worst;
            short_ones += contest.found.npv < contest.best - allowed;
        }
        result_free(result);
        instance_free(tiny.instance);
    }
    ck_assert_int_ge(contests, (int)seeds / 8);
    ck_assert_int_le(short_ones, 1 + contests / 20);
}

START_TEST(without_variation_the_mean_is_the_plain_optimum) {
    for (uint64_t seed = 0; seed < seed_count(150); seed++) {
        static TinyRisk tiny;
        tiny_risk_draw(&tiny, seed, 4);
        for (int k = 0; k < tiny.instance->activity_count; k++) {
            tiny.instance->activities[k].spread = (Spread){0};
        }
        Result *plain = solving_run(tiny.instance, "spread=none");
        Result *result = solving_run(tiny.instance, "spread=1,1,1 samples=20");
        ck_assert_ptr_null(plain->risk);
        if (plain->schedule != NULL) {
            const RiskFigures *figures = &result->risk->plan.figures;
            ck_assert_double_eq(result->npv, plain->npv);
            ck_assert_double_le(fabs(figures->mean_npv - plain->npv), tiny_rounding(tiny.instance));
            ck_assert_double_eq(figures->npv_error, 0);
            ck_assert_double_eq(figures->finish_p90, plain->ledger.finish);
            ck_assert_double_eq(figures->miss_share + figures->broken_link_share +
                                    figures->broken_constraint_share,
                                0);
        }
        result_free(plain);
        result_free(result);
        instance_free(tiny.instance);
    }
}

/* The last start of each task among the schedules that end by a finish, in the plan's modes. */
typedef struct {
    const Result *result;
    int last_starts[MOST_TINY_TASKS];
} Slips;

static void note_slip(void *context, const Instance *instance, const int *schedule) {
    Slips *slips = context;
    bool counts = true;
    for (const Activity *task = instance->activities;
         task < instance->activities + instance->activity_count; task++) {
        counts &= activity_finish(instance, task, schedule) <= slips->result->ledger.finish &&
                  activity_mode_in(instance, task, schedule) ==
                      activity_mode_in(instance, task, slips->result->schedule);
    }
    for (int k = 0; counts && k < instance->activity_count; k++) {
        slips->last_starts[k] = max_int(slips->last_starts[k], schedule[k]);
    }
}

/* Under resources, and on cycles with modes, it may be less than the most; but it can be had. */
static void check_floats(const Plan *plan) {
    const Instance *instance = plan->result->instance;
    bool has_cycle = instance->network.cyclic;
    for (int k = 0; k < instance->link_count; k++) {
        has_cycle |= instance->links[k].predecessor == instance->links[k].successor;
    }
    bool is_exact = !instance_has_resources(instance) && !(instance->has_modes && has_cycle);
    Slips slips = {plan->result};
    int slipped[2 * MOST_TINY_TASKS];
    memcpy(slipped, plan->result->schedule, (size_t)schedule_width(instance) * sizeof(int));
    tiny_enumerate(instance, note_slip, &slips);
    for (int k = 0; k < plan->row_count; k++) {
        const PlanRow *row = &plan->rows[k];
        ck_assert(row->last_start >= row->start && row->last_start <= slips.last_starts[k]);
        ck_assert(!is_exact || row->last_start == slips.last_starts[k]);
        ck_assert((row->float_left == 0) == (row->last_start == row->start));
        slipped[k] = row->last_start;
    }
    Error error;
    bool fits = false;
    ASSERT_OK(ledger_check_times(instance, slipped, &error));
    ck_assert(ledger_check_loads(instance, slipped, &fits, NULL) && fits);
}

static void check_waits(const Plan *plan) {
    const Result *result = plan->result;
    const Waits *waits = &plan->waits;
    double sum = 0;
    for (int k = 0; k < waits->count; k++) {
        sum += waits->worths[waits->ranking[k]];
        ck_assert(k == 0 ||
                  waits->worths[waits->ranking[k]] <= waits->worths[waits->ranking[k - 1]]);
    }
    if (!instance_has_choices(result->instance) && !result->instance->network.cyclic) {
        ck_assert_double_le(fabs(sum - (result->npv - result->earliest_npv)),
                            tiny_rounding(result->instance));
        ck_assert_double_le(fabs(waits->leading - sum), tiny_rounding(result->instance));
    }
}

START_TEST(float_left_can_be_had_and_waits_add_up_to_the_gain) {
    int waits = 0;
    uint64_t seeds = seed_count(400);
    for (uint64_t seed = 0; seed < seeds; seed++) {
        static TinyRisk tiny;
        Error error;
        Plan plan;
        tiny_risk_draw(&tiny, seed, 4);
        Result *result = result_of_schedule(tiny.instance, tiny.plans[tiny.plan_count / 2], &error);
        ASSERT_OK(result != NULL && plan_init(&plan, result, &error));
        check_floats(&plan);
        check_waits(&plan);
        waits += plan.waits.count;
        plan_release(&plan);
        result_free(result);
    }
    ck_assert_int_ge(waits, (int)seeds / 2);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_plan_found_is_feasible_confident_and_about_the_best);
    tcase_add_test(tests, without_variation_the_mean_is_the_plain_optimum);
    tcase_add_test(tests, float_left_can_be_had_and_waits_add_up_to_the_gain);
}
