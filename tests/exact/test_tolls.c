#include "model/compile/prepare.h"
#include "support/proving.h"
#include "support/suite.h"
#include "support/tiny.h"

/* Every other point is a milestone, with room to move, and it matters when it pays. */
static Instance *instance_with_milestones(uint64_t seed, int slack) {
    Instance *instance = tiny_instance(seed, 5);
    Error error;
    for (int point = 0; point < instance->points.count; point++) {
        instance->pays[point] = (point + seed) % 2 == 0;
    }
    ASSERT_OK(terms_set(&instance->given, TERM_SLACK, slack, &error) &&
              terms_set(&instance->given, TERM_DISCOUNT_RATE, 0.05, &error) &&
              instance_prepare(instance, &error));
    return instance;
}

static double best_offer(const Dual *dual, const TolledNode *node, int offset) {
    double best = dual->open[node->low + offset];
    for (const Gate *gate = node->gates; gate < node->gates + node->gate_count; gate++) {
        int passed = offset > gate->shift ? offset - gate->shift : 0;
        best = passed < gate->span ? fmax(best, dual->receipt[gate->first + passed]) : best;
    }
    return node->payment * best;
}

/* With all tolls 0, each node is paid at its soonest cover. */
static void pay_no_tolls(const Dual *dual, TollShares shares) {
    (void)shares;
    for (const TolledNode *node = dual->tolled; node < dual->tolled + dual->tolled_count; node++) {
        for (int offset = 0; offset < node->width; offset++) {
            dual->beliefs[node->beliefs + offset] += best_offer(dual, node, offset);
        }
    }
}

/* The milestones lose a thousandth of what the nodes pay. */
static void leak_tolls(const Dual *dual, TollShares shares) {
    kernel_select(KERNEL_AUTO)->pay_tolls(dual, shares);
    for (const TolledNode *node = dual->tolled; node < dual->tolled + dual->tolled_count; node++) {
        for (const Gate *gate = node->gates; gate < node->gates + node->gate_count; gate++) {
            for (int s = 0; s < gate->span; s++) {
                dual->beliefs[gate->beliefs + gate->skipped + s] -=
                    1e-3 * dual->tolls[gate->tolls + s];
            }
        }
    }
}

static Outcome prove_with(const Instance *instance, void (*pay_tolls)(const Dual *, TollShares)) {
    Kernel kernel = *kernel_select(KERNEL_AUTO);
    kernel.pay_tolls = pay_tolls;
    return prove(instance, (Proving){&kernel, .step = 40});
}

/* Their steps are so rough that a few rounds can end anywhere. */
static bool has_multipliers(const Instance *instance) {
    return instance->terms.financing_rate > 0 || terms_has(&instance->terms, TERM_CREDIT_LIMIT);
}

START_TEST(tolls_lower_the_bound_and_a_stronger_rule_is_caught) {
    int lowered = 0;
    int raised = 0;
    int caught = 0;
    for (uint64_t seed = 0; seed < seed_count(1500); seed++) {
        Instance *instance = instance_with_milestones(seed, 4);
        double optimum = tiny_truth(instance).npv;
        Outcome tolled = prove_with(instance, kernel_select(KERNEL_AUTO)->pay_tolls);
        Outcome toll_free = prove_with(instance, pay_no_tolls);
        ck_assert_msg(is_right(instance, tolled, optimum) && is_right(instance, toll_free, optimum),
                      "seed %d", (int)seed);
        double clearly = 1e-4 * instance_money_scale(instance);
        lowered += tolled.first_bound < toll_free.first_bound - clearly;
        raised +=
            !has_multipliers(instance) && tolled.first_bound > toll_free.first_bound + clearly;
        caught += !is_right(instance, prove_with(instance, leak_tolls), optimum);
        instance_free(instance);
    }
    ck_assert_int_gt(lowered, seed_count(100));
    ck_assert_int_gt(lowered / 20, raised);
    ck_assert_int_gt(caught, seed_count(100));
}
END_TEST

static int plain_cover(const Dual *dual, const TolledNode *node, int time, int open) {
    double best = node->payment * dual->open[time];
    int cover = open;
    for (const Gate *gate = node->gates; gate < node->gates + node->gate_count; gate++) {
        for (int s = 0; s < gate->span; s++) {
            double offer =
                node->payment * dual->receipt[gate->first + s] - dual->tolls[gate->tolls + s];
            if (node->low + gate->shift + s >= time && offer > best) {
                best = offer;
                cover = gate->first + s;
            }
        }
    }
    return cover;
}

static int gated_covers;

static int checked_cover(const Dual *dual, const TolledNode *node, int time, int open) {
    int cover = plain_cover(dual, node, time, open);
    for (KernelChoice choice = KERNEL_PORTABLE; choice <= KERNEL_AVX512; choice++) {
        const Kernel *kernel = kernel_select(choice);
        if (kernel != NULL && kernel->favoured_cover(dual, node, time, open) != cover) {
            ck_abort_msg("%s: node %d at %d", kernel->name, node->node, time);
        }
    }
    gated_covers += cover != open;
    return cover;
}

START_TEST(every_kernel_favours_the_cover_that_a_plain_search_does) {
    Kernel kernel = *kernel_select(KERNEL_AUTO);
    kernel.favoured_cover = checked_cover;
    for (uint64_t seed = 0; seed < seed_count(500); seed++) {
        Instance *instance = instance_with_milestones(seed, 2 + (int)(seed % 30));
        prove(instance, (Proving){&kernel, .step = 2000});
        instance_free(instance);
    }
    ck_assert_int_gt(gated_covers, seed_count(1000));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_kernel_favours_the_cover_that_a_plain_search_does);
    tcase_add_test(tests, tolls_lower_the_bound_and_a_stronger_rule_is_caught);
}
