#include "formats/json/terms.h"

#include "base/text.h"

#include <math.h>

static json_t *term_to_json(const Param *row, const Terms *terms) {
    char text[PARAM_TEXT_SIZE];
    if (row->kind == PARAM_CHOICE) {
        return json_string(param_format(row, terms, text));
    }
    double number = param_number(row, terms);
    return row->kind == PARAM_WHOLE ? json_integer((json_int_t)number) : json_real(number);
}

json_t *terms_to_json(const Terms *terms) {
    json_t *object = json_object();
    for (TermId term = 0; object != NULL && term < TERM_COUNT; term++) {
        const Param *row = &term_table.rows[term];
        if (terms_has(terms, term) &&
            json_object_set_new_nocheck(object, row->name, term_to_json(row, terms)) != 0) {
            json_decref(object);
            return NULL;
        }
    }
    return object;
}

json_t *payments_to_json(const Instance *instance) {
    json_t *array = json_array();
    for (int point = 0; array != NULL && point < instance->points.count; point++) {
        if (instance->pays[point] &&
            json_array_append_new(array, json_string(instance->points.texts[point])) != 0) {
            json_decref(array);
            return NULL;
        }
    }
    return array;
}

static json_t *level_to_json(const char *level) {
    double number = 0;
    if (!text_to_number(level, &number)) {
        return json_string(level);
    }
    bool whole = number == floor(number) && fabs(number) < 1e15;
    return whole ? json_integer((json_int_t)number) : json_real(number);
}

json_t *factors_to_json(const Instance *instance) {
    json_t *object = json_object();
    for (int k = 0; object != NULL && k < instance->factor_count; k++) {
        const Factor *factor = &instance->factors[k];
        if (json_object_set_new(object, factor->name, level_to_json(factor->level)) != 0) {
            json_decref(object);
            return NULL;
        }
    }
    return object;
}

bool term_from_json(Terms *terms, TermId term, const json_t *value, Error *error) {
    const Param *row = &term_table.rows[term];
    if (json_is_null(value)) {
        return true;
    }
    if ((term == TERM_DEADLINE && terms_has(terms, TERM_SLACK)) ||
        (term == TERM_SLACK && terms_has(terms, TERM_DEADLINE))) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "give deadline or slack, not both");
    }
    bool ok = false;
    if (json_is_number(value)) {
        ok = terms_set(terms, term, json_number_value(value), error);
    } else if (json_is_string(value)) {
        ok = terms_parse(terms, term, json_string_value(value), error);
    } else {
        error_set(error, MAXNPV_ERROR_INPUT, "%s must be %s", row->name,
                  row->kind == PARAM_CHOICE ? row->argument : "a number");
    }
    if (!ok) {
        error->code = MAXNPV_ERROR_INPUT;
    }
    return ok;
}
