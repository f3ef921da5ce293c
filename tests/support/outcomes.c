#include "support/outcomes.h"

#include "base/integer.h"
#include "support/suite.h"
#include "support/tiny.h"

typedef struct {
    Outcomes outcomes;
    Instance *paying; /* a copy whose payment events are changed */
    Ledger ledger;
} Lister;

static void add_outcome(Lister *lister, const int *schedule) {
    Outcomes *outcomes = &lister->outcomes;
    const Ledger *ledger = &lister->ledger;
    Error error;
    if (!ledger_compute(&lister->ledger, lister->paying, schedule, &error) ||
        !ARRAY_RESERVE(outcomes->items, outcomes->capacity, outcomes->count + 1)) {
        ck_abort_msg("out of memory");
    }
    outcomes->items[outcomes->count++] = (Outcome){ledger->npv, ledger->peak_debt, ledger->finish};
}

static void add_choices(void *context, const Instance *instance, const int *schedule) {
    Lister *lister = context;
    int points = instance->points.count;
    for (unsigned chosen = 0; chosen < 1U << points; chosen++) {
        if (__builtin_popcount(chosen) > instance->terms.payment_count) {
            continue;
        }
        for (int point = 0; point < points; point++) {
            lister->paying->pays[point] = instance->pays[point] || (chosen >> point & 1U) != 0;
        }
        add_outcome(lister, schedule);
    }
}

Outcomes outcomes_list(const Instance *instance) {
    Error error;
    Lister lister = {{instance}, .paying = instance_prepared_copy(instance, NULL, &error)};
    ASSERT_OK(lister.paying != NULL);
    tiny_enumerate(instance, add_choices, &lister);
    ledger_release(&lister.ledger);
    instance_free(lister.paying);
    return lister.outcomes;
}

Outcome outcomes_best(const Outcomes *outcomes, Cap cap) {
    const Instance *instance = outcomes->instance;
    double ceiling =
        instance_ceiling_of(instance, fmin(cap.peak_debt, instance->terms.credit_limit));
    Outcome best = {-INFINITY, INFINITY, MOST_PERIODS};
    for (size_t i = 0; i < outcomes->count; i++) {
        const Outcome *item = &outcomes->items[i];
        if (item->peak_debt <= ceiling && item->finish <= cap.finish) {
            best = (Outcome){fmax(best.npv, item->npv), fmin(best.peak_debt, item->peak_debt),
                             min_int(best.finish, item->finish)};
        }
    }
    return best;
}

double outcomes_lowest_debt(const Outcomes *outcomes) {
    double lowest = INFINITY;
    for (size_t i = 0; i < outcomes->count; i++) {
        lowest = fmin(lowest, outcomes->items[i].peak_debt);
    }
    return lowest;
}

bool outcomes_agree(const Outcomes *outcomes, double found, double wanted) {
    const Instance *instance = outcomes->instance;
    return fabs(found - wanted) <= 1e-7 * instance->terms.price + tiny_rounding(instance);
}

/* Of a time for each point; more would take too long to enumerate. */
static const double most_combinations = 1e5;

static Instance *draw_instance(uint64_t seed, int most_points) {
    return seed % 3 == 0 ? tiny_instance(seed, most_points + 1)
                         : tiny_site_instance(seed, most_points, seed % 3 == 2);
}

Instance *outcomes_instance(uint64_t seed, int payment_count) {
    Instance *instance = draw_instance(seed, 4);
    Error error;
    double ways = (instance->terms.deadline + 1) * (instance->has_modes ? 2 : 1);
    if (pow(ways, instance->points.count) > most_combinations) {
        instance_free(instance);
        instance = draw_instance(seed, 3);
    }
    /* Events that pay already leave little to choose. */
    for (int point = 1; payment_count > 0 && point < instance->points.count; point++) {
        instance->pays[point] = false;
    }
    ASSERT_OK(terms_set(&instance->given, TERM_PAYMENT_COUNT, payment_count, &error) &&
              instance_prepare(instance, &error));
    return instance;
}
