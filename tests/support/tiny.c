#include "support/tiny.h"

#include "model/compile/prepare.h"
#include "support/suite.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    Instance *instance;
    Random random;
    double unit; /* of money */
    int count;   /* of points */
} Draft;

static bool one_in(Draft *draft, int count) {
    return random_below(&draft->random, count) == 0;
}

static Activity draw_activity(Draft *draft) {
    Random *random = &draft->random;
    Activity activity = {.duration = random_below(random, 4)};
    activity.cost = one_in(draft, 6) ? 0 : draft->unit * random_between(random, 1, 9);
    activity.value = one_in(draft, 6) ? 0 : draft->unit * random_between(random, 1, 13);
    return activity;
}

static void add_arc(Draft *draft, int from, int to) {
    char ids[2][16];
    snprintf(ids[0], sizeof ids[0], "%d", from);
    snprintf(ids[1], sizeof ids[1], "%d", to);
    Activity arc = draw_activity(draft);
    Error error;
    ASSERT_OK(instance_add_arc(draft->instance, ids[0], ids[1], &arc, &error));
}

static void draw_arcs(Draft *draft) {
    int end = draft->count - 1;
    for (int event = 1; event < end; event++) {
        add_arc(draft, event, random_between(&draft->random, event + 1, end));
        add_arc(draft, random_below(&draft->random, event), event);
    }
    add_arc(draft, random_below(&draft->random, end), end);
}

static void draw_tasks(Draft *draft) {
    Random *random = &draft->random;
    Error error;
    for (int k = 0; k < draft->count; k++) {
        char id[16];
        snprintf(id, sizeof id, "T%d", k);
        Activity task = draw_activity(draft);
        task.id = id;
        ASSERT_OK(instance_add_task(draft->instance, &task, &error));
    }
    for (int links = random_below(random, 2 * draft->count); links > 0; links--) {
        Link link = {.predecessor = random_below(random, draft->count)};
        link.successor = random_below(random, draft->count);
        link.type = one_in(draft, 2) ? LINK_FS : (LinkType)random_below(random, LINK_TYPE_COUNT);
        link.lag = one_in(draft, 2) ? 0 : random_between(random, -4, 2);
        ASSERT_OK(instance_add_link(draft->instance, &link, &error));
        if (!instance_prepare(draft->instance, &error)) {
            ASSERT_CONTAINS(error.message, "cycle");
            draft->instance->link_count--;
        }
    }
}

static void set_term(Draft *draft, TermId term, double number) {
    Error error;
    ASSERT_OK(terms_set(&draft->instance->given, term, number, &error));
}

static void draw_paper_terms(Draft *draft) {
    Random *random = &draft->random;
    Error error;
    set_term(draft, TERM_SLACK, random_below(random, 5));
    set_term(draft, TERM_DISCOUNT_RATE, ONE_OF(random, 0, 1e-6, 0.01, 0.01, 0.05, 0.4));
    set_term(draft, TERM_FINANCING_RATE, ONE_OF(random, 0, 0.005, 0.06, 0.06, 0.3, 2));
    set_term(draft, TERM_COST_AT_START, ONE_OF(random, 0, 0.3, 0.5, 1));
    set_term(draft, TERM_ADVANCE, ONE_OF(random, 0, 0, 0.1, 0.2));
    set_term(draft, TERM_RETENTION, ONE_OF(random, 0, 0.1));
    set_term(draft, TERM_PROGRESS, ONE_OF(random, 0.3, 0.8, 0.9, 1));
    set_term(draft, TERM_RETENTION_PERIOD, ONE_OF(random, 0, 7.5));
    const char *financing = one_in(draft, 2) ? "raised" : "overdraft";
    ASSERT_OK(terms_parse(&draft->instance->given, TERM_FINANCING, financing, &error));
}

static void draw_further_terms(Draft *draft) {
    Random *random = &draft->random;
    const Instance *instance = draft->instance;
    if (one_in(draft, 3)) {
        set_term(draft, TERM_PRICE, instance->total_value + draft->unit * random_below(random, 9));
    }
    if (one_in(draft, 3)) {
        set_term(draft, TERM_OWN_CAPITAL, draft->unit * random_below(random, 3 * draft->count));
    }
    if (one_in(draft, 2)) {
        set_term(draft, TERM_CREDIT_LIMIT, draft->unit * random_below(random, 5 * draft->count));
    }
    if (one_in(draft, 2)) {
        set_term(draft, TERM_PAYMENT_INTERVAL, random_between(random, 1, 4));
    }
    if (one_in(draft, 2)) {
        set_term(draft, TERM_PAYMENT_DELAY, random_between(random, 1, 3));
    }
    if (one_in(draft, 2)) {
        set_term(draft, TERM_DUE, random_below(random, instance->terms.deadline + 3));
        set_term(draft, TERM_BONUS, draft->unit * ONE_OF(random, 0, 0.1, 2));
        set_term(draft, TERM_PENALTY, draft->unit * ONE_OF(random, 0, 0.1, 2, 30));
    }
}

/* Most credit limits rise with it, or few would leave a schedule. */
static void draw_opening_debt(Draft *draft) {
    const Terms *given = &draft->instance->given;
    double debt = draft->unit * ONE_OF(&draft->random, 0.3, 2, 5, 12, 30, 200);
    set_term(draft, TERM_OPENING_DEBT, debt);
    if (terms_has(given, TERM_CREDIT_LIMIT) && !one_in(draft, 4)) {
        set_term(draft, TERM_CREDIT_LIMIT, given->credit_limit + debt);
    }
}

Instance *tiny_instance(uint64_t seed, int most_points) {
    Error error;
    Draft draft = {instance_new("tiny", (Place){0}, &error), random_stream(seed, 0, 0), 0, 0};
    ASSERT_OK(draft.instance != NULL);
    draft.unit = ONE_OF(&draft.random, 1e-3, 1, 1, 0.1, 1e6, 1e12);
    draft.count = random_between(&draft.random, 2 + most_points / 3, most_points);
    draw_paper_terms(&draft);
    if (one_in(&draft, 2)) {
        draw_arcs(&draft);
    } else {
        draw_tasks(&draft);
    }
    int rarity = (int)ONE_OF(&draft.random, 1, 2, 3, 3, 8);
    for (int point = 0; point < draft.count; point++) {
        draft.instance->pays[point] = one_in(&draft, rarity);
    }
    ASSERT_OK(instance_prepare(draft.instance, &error));
    if (one_in(&draft, 2)) {
        draw_further_terms(&draft);
    }
    if (one_in(&draft, 4)) {
        draw_opening_debt(&draft);
    }
    ASSERT_OK(instance_prepare(draft.instance, &error));
    return draft.instance;
}

static double wild_amount(Draft *draft) {
    Random *random = &draft->random;
    double anywhere = pow(10, -6 + 24 * random_unit(random));
    return ONE_OF(random, 0, 1e-320, 1e-100, anywhere, anywhere, anywhere, round(anywhere),
                  MOST_MONEY, MOST_MONEY);
}

static void draw_wild_activities(Draft *draft) {
    for (int k = 0; k < draft->instance->activity_count; k++) {
        Activity *activity = &draft->instance->activities[k];
        activity->cost = one_in(draft, 3) ? wild_amount(draft) : activity->cost;
        activity->value = one_in(draft, 3) ? wild_amount(draft) : activity->value;
    }
    draft->instance->given.given &= ~(1U << TERM_PRICE);
}

Instance *tiny_wild_instance(uint64_t seed, int most_points) {
    static const TermId amounts[] = {TERM_OWN_CAPITAL, TERM_CREDIT_LIMIT, TERM_BONUS, TERM_PENALTY};
    Draft draft = {tiny_instance(seed, most_points), random_stream(seed, 2, 0), 0, 0};
    Instance *instance = draft.instance;
    Random *random = &draft.random;
    Error error;
    if (one_in(&draft, 4)) {
        draw_wild_activities(&draft);
        ASSERT_OK(instance_prepare(instance, &error));
    }
    double price = wild_amount(&draft);
    if (one_in(&draft, 4) && price >= instance->total_value) {
        set_term(&draft, TERM_PRICE, price);
    }
    for (size_t k = 0; k < COUNT_OF(amounts); k++) {
        if (one_in(&draft, 2)) {
            set_term(&draft, amounts[k], wild_amount(&draft));
        }
    }
    int due = instance->critical_path + random_between(random, -1, 4);
    set_term(&draft, TERM_DUE, one_in(&draft, 12) ? MOST_PERIODS : fmax(0, due));
    if (one_in(&draft, 5)) {
        set_term(&draft, TERM_DISCOUNT_RATE, ONE_OF(random, 1e-300, 1e-12, 3, 100));
    }
    if (one_in(&draft, 5)) {
        set_term(&draft, TERM_FINANCING_RATE, ONE_OF(random, 1e-300, 1e-12, 30, 100));
    }
    if (one_in(&draft, 6)) {
        set_term(&draft, TERM_OPENING_DEBT, wild_amount(&draft));
    }
    ASSERT_OK(instance_prepare(instance, &error));
    return instance;
}

Ledger tiny_ledger(const Instance *instance, const int *times) {
    int *schedule = calloc((size_t)schedule_width(instance), sizeof *schedule);
    network_to_schedule(&instance->network, times, schedule);
    Ledger ledger = {0};
    Error error;
    bool fits = false;
    if (!ledger_check_times(instance, schedule, &error) ||
        !ledger_check_loads(instance, schedule, &fits, &error) || !fits ||
        !ledger_compute(&ledger, instance, schedule, &error)) {
        ck_abort_msg("%s", error.message);
    }
    free(schedule);
    free(ledger.periods);
    ledger.periods = NULL;
    return ledger;
}

double tiny_rounding(const Instance *instance) {
    const Terms *terms = &instance->terms;
    double incentives = (terms->bonus + terms->penalty) * (terms->deadline + terms->due);
    return 1e-10 *
           (instance_money_scale(instance) + incentives + terms->overhead * terms->deadline);
}

uint64_t seed_count(uint64_t usual) {
    const char *factor = getenv("MAXNPV_TEST_FACTOR");
    return factor == NULL ? usual : (uint64_t)ceil((double)usual * strtod(factor, NULL));
}
