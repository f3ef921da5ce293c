#include "anneal/settle/lockstep.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <math.h>

typedef struct {
    Instance *instance;
    Cash cash;
    Landscape landscape;
    Callbacks callbacks;
    Stop stop;
    RunPlan plan;
    Arena arena;
} Setting;

static Instance *draw_instance(uint64_t seed) {
    switch (seed % 4) {
    case 0:
        return tiny_wild_instance(seed, 9);
    case 1:
        return tiny_site_instance(seed, 9, false);
    default:
        return tiny_instance(seed, seed % 8 == 2 ? 100 : 9);
    }
}

/* False where the instance has no dense landscape. One run in five ends so cold that any move
 * without a gain is too close for a convoy to call. */
static bool set_up(Setting *setting, uint64_t seed) {
    *setting = (Setting){.instance = draw_instance(seed)};
    const Network *network = &setting->instance->network;
    if (!network->schedulable || network->modes != NULL) {
        return false;
    }
    Cash *cash = &setting->cash;
    ck_assert(cash_compile(cash, setting->instance, goal_of(OBJECTIVE_NPV), &setting->arena));
    ck_assert(landscape_build(&setting->landscape, cash, &kernel_portable, &setting->arena));
    setting->stop = stop_new(&setting->callbacks, "", 0, INFINITY);
    double start = 0.01 * fmax(cash->turnover, LEAST_MONEY);
    double factor = seed % 5 == 0 ? 0.005 : 0.4;
    Cooling cooling = {
        start, start * pow(factor, 7.5), factor, 12, 1, .excess_charge = paper_excess_charge};
    setting->plan = (RunPlan){&setting->landscape,
                              {cooling, .stop = &setting->stop},
                              .paper = true,
                              .start = (StartSchedule)(seed % 3)};
    return setting->landscape.dense;
}

static bool convoys_match_walkers(Setting *setting, uint64_t seed, uint64_t *moves) {
    int count = 1 + (int)(seed % 31) + (seed % 7 == 0);
    ptrdiff_t nodes = setting->cash.network->count;
    int *alone = ARENA_ARRAY(&setting->arena, int, count *nodes);
    int *together = ARENA_ARRAY(&setting->arena, int, count *nodes);
    Random randoms[CONVOY_LANES] = {0};
    RunCost total = {0};
    RunCost cost = {0};
    uint64_t moves_alone[CONVOY_LANES] = {0};
    for (int run = 0; run < count; run++) {
        randoms[run] = random_stream(seed, 0, (uint64_t)run);
        ck_assert(anneal_run(&setting->plan, randoms[run], alone + run * nodes, &cost));
        moves_alone[run] = cost.moves;
        total.moves += cost.moves;
        total.draws += cost.draws;
    }
    *moves += total.moves;
    bool same = true;
    for (KernelChoice choice = KERNEL_PORTABLE; choice <= KERNEL_AVX512; choice++) {
        setting->landscape.kernel = kernel_select(choice);
        if (setting->landscape.kernel != NULL) {
            uint64_t moves_together[CONVOY_LANES] = {0};
            ck_assert(
                lockstep_run(&setting->plan, randoms, count, together, &cost, moves_together));
            same &= memcmp(moves_alone, moves_together, sizeof moves_alone) == 0;
            same &= memcmp(alone, together, (size_t)(count * nodes) * sizeof(int)) == 0 &&
                    cost.moves == total.moves && cost.draws == total.draws;
        }
    }
    return same;
}

START_TEST(a_run_in_any_convoy_on_any_kernel_is_the_run_alone) {
    uint64_t moves = 0;
    for (uint64_t seed = 0; seed < seed_count(1000); seed++) {
        Setting setting;
        bool same = !set_up(&setting, seed) || convoys_match_walkers(&setting, seed, &moves);
        ck_assert_msg(same, "seed %d", (int)seed);
        arena_release(&setting.arena);
        instance_free(setting.instance);
    }
    ck_assert_uint_gt(moves, seed_count(500000));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_run_in_any_convoy_on_any_kernel_is_the_run_alone);
}
