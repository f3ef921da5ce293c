#include "formats/json/terms.h"

#include "formats/json/value.h"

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
    } else if (row->kind == PARAM_SPREAD) {
        char text[SPREAD_TEXT_SIZE];
        const char *factors = json_value_spread(value, text, error);
        ok = factors != NULL && terms_parse(terms, term, factors, error);
    } else if (json_is_string(value)) {
        ok = terms_parse(terms, term, json_string_value(value), error);
    } else {
        error_set(error, MAXNPV_ERROR_INPUT, "%s must be %s", row->name,
                  row->kind == PARAM_CHOICE ? row->argument
                  : row->kind == PARAM_DATE ? "a date"
                                            : "a number");
    }
    if (!ok) {
        error->code = MAXNPV_ERROR_INPUT;
    }
    return ok;
}
