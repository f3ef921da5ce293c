#include "model/spread.h"

#include "base/hash.h"
#include "model/limits.h"

static const Param own_row = {.name = "spread", .kind = PARAM_SPREAD, .most = MOST_FACTOR};

bool spread_parse(Spread *spread, const char *text, Error *error) {
    return param_parse(&own_row, spread, text, error);
}

const char *spread_format(const Spread *spread, char text[PARAM_TEXT_SIZE]) {
    return param_format(&own_row, spread, text);
}

static bool is_set_aside(const Terms *terms) {
    return terms_has(terms, TERM_SPREAD) && !spread_is_given(&terms->spread);
}

Spread spread_of_task(const Instance *instance, const Activity *task) {
    const Terms *terms = &instance->given;
    if (spread_is_given(&task->spread) && !is_set_aside(terms)) {
        return task->spread;
    }
    return spread_is_given(&terms->spread) ? terms->spread : (Spread){1, 1, 1};
}

bool instance_is_uncertain(const Instance *instance) {
    if (terms_has(&instance->given, TERM_SPREAD)) {
        return spread_is_given(&instance->given.spread);
    }
    for (int k = 0; k < instance->activity_count; k++) {
        if (spread_is_given(&instance->activities[k].spread)) {
            return true;
        }
    }
    return false;
}

bool spread_check(const Instance *instance, Error *error) {
    const Terms *terms = &instance->given;
    return !terms_has(terms, TERM_CONFIDENCE) || terms_has(terms, TERM_SPREAD) ||
           instance_is_uncertain(instance) ||
           FAIL(error, MAXNPV_ERROR_INPUT,
                "confidence needs uncertain durations; for example, add --spread 0.9,1,1.3");
}

uint64_t spread_hash(const Instance *instance, uint64_t hash) {
    if (!instance_is_uncertain(instance)) {
        return hash;
    }
    for (int k = 0; k < instance->activity_count; k++) {
        Spread spread = spread_of_task(instance, &instance->activities[k]);
        hash = hash_number(hash_number(hash_number(hash, spread.low), spread.likely), spread.high);
    }
    return hash_number(hash, instance->terms.confidence);
}
