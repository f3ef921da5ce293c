#include "model/compile/prepare.h"

#include "base/hash.h"
#include "base/integer.h"
#include "model/capacity.h"
#include "model/compile/network_build.h"
#include "model/compile/timing.h"
#include "model/site.h"
#include "model/spread.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static uint64_t hash_pair(uint64_t hash, int first, int second) {
    return hash_word(hash, (uint64_t)(uint32_t)first << 32 | (uint32_t)second);
}

uint64_t instance_network_hash(const Instance *instance) {
    uint64_t hash = hash_word(0, instance->form);
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        hash = hash_pair(hash_pair(hash, activity->from, activity->to), k, activity->duration);
    }
    /* A sum, because formats list the same links in different orders. */
    uint64_t links = 0;
    for (int k = 0; k < instance->link_count; k++) {
        const Link *link = &instance->links[k];
        uint64_t ends = hash_pair(0, link->predecessor, link->successor);
        links += hash_pair(ends, (int)link->type, link->lag);
    }
    return hash_word(hash, links);
}

static uint64_t instance_hash(const Instance *instance) {
    uint64_t hash = instance_network_hash(instance);
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        hash = hash_number(hash_number(hash, activity->cost), activity->value);
    }
    const Network *network = &instance->network;
    for (int point = 0; point < instance->points.count; point++) {
        if (instance->pays[point] && point != network->point[network->end]) {
            hash = hash_word(hash, (uint64_t)point);
        }
    }
    /* Terms that are 0 by default are left out when 0, so that a new one changes no hash. */
    for (TermId term = 0; term < TERM_COUNT; term++) {
        const Param *row = &term_table.rows[term];
        double number = param_number(row, &instance->terms);
        bool is_zero = row->fallback != NULL && strcmp(row->fallback, "0") == 0;
        bool plain = number == 0 && (is_zero || term >= FIRST_SITE_TERM);
        bool is_of_risk = term == TERM_SPREAD || term == TERM_CONFIDENCE;
        bool is_of_client = term == TERM_CLIENT_DISCOUNT_RATE;
        if (terms_has(&instance->terms, term) && !plain && !is_of_risk && !is_of_client) {
            hash = hash_number(hash_text(hash, row->name), number);
        }
    }
    return spread_hash(instance, capacity_hash(instance, site_hash(instance, hash)));
}

/* The shortest modes may close a cycle that others leave open, and then the loosest lags stand in.
 */
static bool find_critical_path(Instance *instance, Error *error) {
    instance->critical_path = instance->network.earliest[instance->network.end];
    if (!instance->has_modes) {
        return true;
    }
    Network shortest = {.shortest_modes = true};
    bool built = network_build(&shortest, instance, error);
    instance->critical_path = built ? shortest.earliest[shortest.end] : instance->critical_path;
    network_release(&shortest);
    return built || !error_is_transient(error);
}

static void add_up_money(Instance *instance) {
    instance->total_cost = 0;
    instance->least_cost = 0;
    instance->total_value = 0;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        double dearest = activity->cost;
        double cheapest = activity->cost;
        for (int mode = 0; mode < activity->mode_count; mode++) {
            dearest = fmax(dearest, activity->modes[mode].cost);
            cheapest = fmin(cheapest, activity->modes[mode].cost);
        }
        instance->total_cost += dearest;
        instance->least_cost += cheapest;
        instance->total_value += activity->value;
    }
}

/* With resources no deadline need bind. The horizon then takes its place, but counts as not given.
 */
static bool resolve_terms(Instance *instance, Error *error) {
    Terms given = instance->given;
    Terms *terms = &instance->terms;
    bool is_limited = instance_has_resources(instance);
    bool is_open =
        is_limited && !terms_has(&given, TERM_DEADLINE) && !terms_has(&given, TERM_SLACK);
    int horizon =
        is_limited ? max_int(capacity_horizon(instance, is_open), instance->critical_path) : 0;
    bool has_due = terms_has(&given, TERM_DUE);
    if (is_open && !has_due && (given.bonus > 0 || given.penalty > 0)) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "without a deadline, a bonus or a penalty needs due; add --due");
    }
    if ((is_open && !terms_set(&given, TERM_DEADLINE, horizon, error)) ||
        !terms_resolve(&given, instance->critical_path, instance->total_value, terms, error)) {
        return false;
    }
    terms->given &= is_open ? ~(1U << TERM_DEADLINE | (has_due ? 0 : 1U << TERM_DUE)) : ~0U;
    terms->given |= instance_is_uncertain(instance) ? 1U << TERM_CONFIDENCE : 0;
    instance->horizon = max_int(terms->deadline, horizon);
    return true;
}

bool instance_prepare(Instance *instance, Error *error) {
    if (instance->activity_count == 0) {
        return FAIL_AT(error, instance->place, "the instance has no tasks or activities");
    }
    assert(instance->chosen == NULL);
    network_release(&instance->network);
    if (!site_check(instance, error) || !capacity_check(instance, error) ||
        !network_build(&instance->network, instance, error) ||
        !find_critical_path(instance, error)) {
        return false;
    }
    add_up_money(instance);
    if (!resolve_terms(instance, error)) {
        error_locate(error, instance->place);
        return false;
    }
    if (!site_list_payment_times(instance, &instance->network.arena) ||
        !network_apply_terms(&instance->network, instance)) {
        return FAIL_MEMORY(error);
    }
    instance->hash = instance_hash(instance);
    return true;
}

static bool instance_override(Instance *instance, const Overrides *overrides, Error *error) {
    terms_overlay(&instance->given, &overrides->terms);
    return instance_override_lists(instance, overrides, error);
}

Instance *instance_prepared_copy(const Instance *instance, const Overrides *overrides,
                                 Error *error) {
    Instance *copy = instance_copy(instance, error);
    if (copy == NULL || (overrides != NULL && !instance_override(copy, overrides, error)) ||
        !instance_prepare(copy, error)) {
        instance_free(copy);
        return NULL;
    }
    return copy;
}

bool instance_extend(Instance *instance, int horizon, Error *error) {
    Network *network = &instance->network;
    instance->horizon = max_int(instance->horizon, horizon);
    return (site_list_payment_times(instance, &network->arena) &&
            timing_extend(network, instance, instance->horizon) &&
            (network->modes != NULL || network_compile_modes(network, instance))) ||
           FAIL_MEMORY(error);
}

double instance_money_scale(const Instance *instance) {
    double scale = fmax(instance->terms.price, instance->total_cost);
    return scale > 0 ? scale : 1;
}

double instance_ceiling_of(const Instance *instance, double limit) {
    double scale = fmax(instance_money_scale(instance), instance->terms.opening_debt);
    /* A debt near the limit is a sum of amounts like the costs, however high the price is. */
    return limit + 1e-11 * fmin(scale, 10 * (instance->total_cost + limit));
}

double instance_debt_ceiling(const Instance *instance) {
    return instance_ceiling_of(instance, instance->terms.credit_limit);
}
