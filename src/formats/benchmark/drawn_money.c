#include "formats/benchmark/drawn_money.h"

#include "model/capacity.h"
#include "model/compile/prepare.h"
#include "model/draw.h"

#include <inttypes.h>

static const Terms middle_levels = {
    .given = 1U << TERM_SLACK | 1U << TERM_DISCOUNT_RATE | 1U << TERM_ADVANCE |
             1U << TERM_PROGRESS | 1U << TERM_RETENTION | 1U << TERM_FINANCING_RATE,
    .slack = 10,
    .discount_rate = 0.01,
    .advance = 0.1,
    .progress = 0.8,
    .retention = 0.1,
    .financing_rate = 0.06,
};
static const double retention_deadlines = 1.5;

static void say_what_is_drawn(uint64_t seed, bool has_resources, Notes *notes) {
    const MoneyRanges *ranges = &paper_money_ranges;
    const Terms *terms = &middle_levels;
    notes_warn(notes, (Place){0},
               "money is drawn at random, from seed %" PRIu64 " and the network: costs %g to %g, "
               "values %g to %g times the cost, and %g to %g payments. Terms not given are slack "
               "%d, discount_rate %g, advance %g, progress %g, retention %g, retention_period %g "
               "times the deadline, and financing_rate %g%s",
               seed, ranges->cost.low, ranges->cost.high, ranges->value.low, ranges->value.high,
               ranges->payments.low, ranges->payments.high, terms->slack, terms->discount_rate,
               terms->advance, terms->progress, terms->retention, retention_deadlines,
               terms->financing_rate,
               has_resources
                   ? ". With resources that slack sets no deadline, but only the retention_period"
                   : "");
}

bool drawn_money_fill(Instance *instance, uint64_t seed, Notes *notes, Error *error) {
    if (notes_first(notes, NOTE_DRAWN_MONEY)) {
        say_what_is_drawn(seed, instance_has_resources(instance), notes);
    }
    Terms own = instance->given;
    instance->given = middle_levels;
    if (instance_has_resources(instance)) {
        instance->given.given &= ~(1U << TERM_SLACK);
    }
    terms_overlay(&instance->given, &own);
    Random random = random_stream(seed, instance_network_hash(instance), 0);
    draw_amounts(instance, &paper_money_ranges, &random);
    for (int point = 0; point < instance->points.count; point++) {
        if (instance->pays[point]) {
            return true;
        }
    }
    return draw_payments(instance, &paper_money_ranges, &random, error);
}

bool drawn_money_complete(Instance *instance, Error *error) {
    int deadline = terms_has(&instance->terms, TERM_DEADLINE)
                       ? instance->terms.deadline
                       : instance->critical_path + middle_levels.slack;
    double period = retention_deadlines * deadline;
    return terms_has(&instance->given, TERM_RETENTION_PERIOD) ||
           (terms_set(&instance->given, TERM_RETENTION_PERIOD, period, error) &&
            instance_prepare(instance, error));
}
