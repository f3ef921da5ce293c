#include "formats/input/values.h"

#include <math.h>

Terms reading_terms(const Reading *reading, const Instance *instance) {
    Terms terms = instance->given;
    terms_overlay(&terms, reading->overrides);
    return terms;
}

bool values_can_derive(const Reading *reading, const Instance *instance) {
    Terms terms = reading_terms(reading, instance);
    return !isnan(reading->markup) || terms_has(&terms, TERM_PRICE);
}

/* The client pays the same for any mode, so a value comes from the cost of the first. */
bool values_derive(const Reading *reading, Instance *instance, Error *error) {
    double price = fmax(0, reading_terms(reading, instance).price - reading->unpaid_work);
    double markup = reading->markup;
    double total = 0;
    for (int k = 0; k < instance->activity_count; k++) {
        total += activity_mode(&instance->activities[k], 0).cost;
    }
    for (int k = 0; k < instance->activity_count; k++) {
        Activity *activity = &instance->activities[k];
        double cost = activity_mode(activity, 0).cost;
        double share = total > 0 ? cost / total : 0;
        activity->value = isnan(markup) ? share * price : cost + cost * markup;
        if (activity->value > MOST_MONEY) {
            return FAIL_AT(error, instance_place(instance, activity->line),
                           "the cost with its markup is beyond the limit of %g", MOST_MONEY);
        }
    }
    return true;
}

void reading_append_missing_terms(const Reading *reading, const Instance *instance, Error *error) {
    Terms terms = reading_terms(reading, instance);
    Terms unused;
    Error missing;
    if (reading->has_yearly_discount) {
        terms.given |= 1U << TERM_DISCOUNT_RATE;
    }
    if (!terms_resolve(&terms, 0, 0, &unused, &missing)) {
        error_append(error, ". Also, %s", missing.message);
    }
}
