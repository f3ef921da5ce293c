#include "formats/contract.h"

#include "formats/json/terms.h"
#include "formats/json/value.h"
#include "model/capacity.h"
#include "model/site.h"

#include <math.h>
#include <string.h>

/* What a terms file or the options may give beside the terms. NaN where it is not given. */
typedef struct {
    double discount_rate_per_year;
    double financing_rate_per_year;
    double client_discount_rate_per_year;
    double periods_per_year;
    double markup;
    double unpaid_work;
    unsigned percentages; /* a bit for each row that was written with a % */
} Extras;

#define EXTRA(name, kind, least, most)                                                             \
    { #name, kind, offsetof(Extras, name), least, most, NULL, NULL, NULL }

/* The rates per year come first, in the order of `yearly_terms`. */
static const Param extra_rows[] = {
    EXTRA(discount_rate_per_year, PARAM_RATE, 0, 100),
    EXTRA(financing_rate_per_year, PARAM_RATE, 0, 100),
    EXTRA(client_discount_rate_per_year, PARAM_RATE, 0, 100),
    EXTRA(periods_per_year, PARAM_REAL, 1, 1e6),
    EXTRA(markup, PARAM_RATE, -1, 100),
    EXTRA(unpaid_work, PARAM_REAL, 0, MOST_MONEY),
};
static const ParamTable extra_table = {"input", extra_rows, COUNT_OF(extra_rows)};

static const TermId yearly_terms[YEARLY_COUNT] = {
    [YEARLY_DISCOUNT] = TERM_DISCOUNT_RATE,
    [YEARLY_FINANCING] = TERM_FINANCING_RATE,
    [YEARLY_CLIENT] = TERM_CLIENT_DISCOUNT_RATE,
};

static unsigned bit_of(const Param *row) {
    return 1U << (row - extra_rows);
}

static bool parse_extra(const Param *row, Extras *extras, const char *text, Error *error) {
    extras->percentages &= ~bit_of(row);
    extras->percentages |= strchr(text, '%') != NULL ? bit_of(row) : 0;
    return param_parse(row, extras, text, error);
}

/* A bare 10 is 1000%, and was most likely meant as 10%. */
static void doubt_bare_rates(const Extras *extras, const Callbacks *callbacks) {
    for (const Param *row = extra_rows; row < extra_rows + COUNT_OF(extra_rows); row++) {
        double rate = param_number(row, extras);
        if (row->kind == PARAM_RATE && rate >= 1 && (extras->percentages & bit_of(row)) == 0) {
            callbacks_warn(callbacks, (Place){0},
                           "%s %g is %g%%; if %g%% is meant, write it with the %% sign, or as %g",
                           row->name, rate, 100 * rate, rate, rate / 100);
        }
    }
}

static bool read_extra(const Param *row, Extras *extras, const json_t *value, Error *error) {
    double number = 0;
    if (json_is_string(value)) {
        return parse_extra(row, extras, json_string_value(value), error);
    }
    return json_is_null(value) || (json_value_number(value, row->name, &number, error) &&
                                   param_set_number(row, extras, number, error));
}

static bool read_member(Contract *contract, Extras *extras, const char *key, json_t *value,
                        Error *error) {
    TermId term = term_find(key);
    if (term != TERM_COUNT) {
        return term_from_json(&contract->terms, term, value, error);
    }
    const Param *row = params_find(&extra_table, key);
    if (row != NULL) {
        return read_extra(row, extras, value, error);
    }
    if (json_lists_take(&contract->lists, key, value, contract->file.cursor)) {
        return true;
    }
    const char *known[COUNT_OF(extra_rows) + 1] = {0};
    for (size_t i = 0; i < COUNT_OF(extra_rows); i++) {
        known[i] = extra_rows[i].name;
    }
    json_value_unknown_key(key, known, true, error);
    return false;
}

static bool check_rate(const Terms *terms, TermId term, bool per_year, Error *error) {
    const char *name = term_table.rows[term].name;
    return !per_year || !terms_has(terms, term) ||
           FAIL(error, MAXNPV_ERROR_USAGE, "give %s or %s_per_year, not both", name, name);
}

static bool check_rates(const Terms *terms, const Extras *extras, Error *error) {
    bool ok = true;
    for (int k = 0; ok && k < YEARLY_COUNT; k++) {
        ok =
            check_rate(terms, yearly_terms[k], !isnan(param_number(&extra_rows[k], extras)), error);
    }
    return ok;
}

static bool read_file(Contract *contract, Extras *extras, Error *error) {
    JsonFile *file = &contract->file;
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(file->root, key, value) {
        Place place = {file->source.name, json_cursor_next(&file->cursor, 1)};
        if (!read_member(contract, extras, key, value, error) ||
            !check_rates(&contract->terms, extras, error)) {
            error->code = MAXNPV_ERROR_INPUT;
            error_locate(error, place);
            return false;
        }
        if (!json_is_null(value)) {
            term_lines_note(&contract->term_lines, key, place.line);
        }
    }
    return true;
}

static bool read_options(Extras *extras, const ReadOptions *options, const Terms *terms,
                         Error *error) {
    const char *texts[COUNT_OF(extra_rows)] = {options->discount_rate_per_year,
                                               options->financing_rate_per_year,
                                               options->client_discount_rate_per_year,
                                               options->periods_per_year,
                                               options->markup,
                                               options->unpaid_work};
    for (size_t i = 0; i < COUNT_OF(extra_rows); i++) {
        if (texts[i] != NULL &&
            !(parse_extra(&extra_rows[i], extras, texts[i], error) &&
              (i >= YEARLY_COUNT || check_rate(terms, yearly_terms[i], true, error)))) {
            return false;
        }
    }
    return true;
}

bool contract_load(Contract *contract, const ReadOptions *options, const Overrides *overrides,
                   const Callbacks *callbacks, Error *error) {
    *contract = (Contract){.overrides = overrides};
    Extras extras = {NAN, NAN, NAN, NAN, NAN, 0, 0};
    if (options->terms != NULL &&
        !(side_file_load(&contract->file.source, options->terms, NULL, callbacks, error) &&
          json_file_parse(&contract->file, callbacks, error) &&
          read_file(contract, &extras, error))) {
        return false;
    }
    if (!read_options(&extras, options, &overrides->terms, error)) {
        return false;
    }
    terms_overlay(&contract->terms, &overrides->terms);
    doubt_bare_rates(&extras, callbacks);
    contract->markup = extras.markup;
    contract->unpaid_work = extras.unpaid_work;
    contract->periods_per_year = extras.periods_per_year;
    for (int k = 0; k < YEARLY_COUNT; k++) {
        bool is_overridden = terms_has(&overrides->terms, yearly_terms[k]);
        contract->yearly[k] = is_overridden ? NAN : param_number(&extra_rows[k], &extras);
    }
    return true;
}

void contract_release(Contract *contract) {
    json_file_release(&contract->file);
}

double contract_periods_per_year(const Contract *contract, const Instance *instance) {
    enum { DAYS_IN_YEAR = 365 };
    bool has_days =
        isnan(contract->periods_per_year) && terms_has(&instance->given, TERM_START_DATE);
    return has_days ? DAYS_IN_YEAR : contract->periods_per_year;
}

/* Discounting compounds. Interest on the overdraft does not, as it is no part of the balance. */
static bool convert_rate(const Contract *contract, int which, Instance *instance, Error *error) {
    Terms *terms = &instance->given;
    double rate = contract->yearly[which];
    double periods = contract_periods_per_year(contract, instance);
    bool is_interest = which == YEARLY_FINANCING;
    if (isnan(periods)) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "a rate per year needs periods_per_year or a start_date; for example, add "
                    "--periods-per-year 260 for working days, or 52 for weeks");
    }
    if (is_interest && terms->financing != FINANCING_OVERDRAFT) {
        return FAIL_AT(error, instance->place,
                       "financing_rate_per_year is interest, but financing is \"raised\", a "
                       "one-off fee; add --financing overdraft, or give financing_rate");
    }
    return terms_set(terms, yearly_terms[which], (is_interest ? rate : log1p(rate)) / periods,
                     error);
}

static bool convert_rates(const Contract *contract, Instance *instance, Error *error) {
    bool ok = true;
    for (int k = 0; ok && k < YEARLY_COUNT; k++) {
        ok = isnan(contract->yearly[k]) || convert_rate(contract, k, instance, error);
    }
    return ok;
}

/* The file's resources are checked here, while their lines are still those of that file. */
static bool apply_resources(const Contract *contract, Instance *instance, Notes *notes,
                            Error *error) {
    const char *file = contract->file.source.name;
    bool listed[MOST_RESOURCES] = {false};
    bool demanded[MOST_RESOURCES];
    if (contract->lists.resources.value == NULL) {
        return true;
    }
    if (!json_resources_apply(&contract->lists, instance, (Place){file, 0}, listed, error)) {
        return false;
    }
    capacity_mark_demanded(instance, demanded);
    for (int number = 0; number < instance->resources.names.count; number++) {
        if (!listed[number]) {
            continue;
        }
        Place place = {file, instance->resources.items[number].line};
        instance->resources.items[number].line = 0;
        if (!capacity_check_resource(instance, number, error)) {
            error_locate(error, place);
            return false;
        }
        if (!demanded[number] && notes_first(notes, NOTE_IDLE_RESOURCE)) {
            notes_warn(notes, place, "no task of \"%.80s\" demands the resource \"%.80s\"",
                       instance->name, instance->resources.names.texts[number]);
        }
    }
    return true;
}

/* As a task that is done at time 0, so that it is billed like all other work. An instance that
 * maxnpv wrote may have it already. */
static bool add_unpaid_work(const Contract *contract, Instance *instance, Error *error) {
    Activity task = {
        .id = "unpaid work", .value = contract->unpaid_work, .milestone = MILESTONE_START};
    task.constraints[START_BY] = (Constraint){true, 0};
    if (task.value == 0) {
        return true;
    }
    if (instance->form == FORM_ARCS) {
        return FAIL_AT(error, instance->place,
                       "unpaid_work is for tasks, and this instance has arcs");
    }
    int known = names_find(&instance->points, task.id);
    if (known >= 0) {
        instance->activities[known].value = task.value;
    }
    return known >= 0 || instance_add_task(instance, &task, error);
}

bool contract_apply(const Contract *contract, Instance *instance, Notes *notes, Error *error) {
    terms_overlay(&instance->given, &contract->terms);
    /* Events that the options replace need not exist. */
    JsonLists lists = contract->lists;
    if (contract->overrides->payment_events != NULL) {
        lists.lists[LIST_PAYMENT_EVENTS].value = NULL;
    }
    Place file = {contract->file.source.name, 0};
    return convert_rates(contract, instance, error) && add_unpaid_work(contract, instance, error) &&
           json_calendars_apply(&lists, instance, file, error) &&
           apply_resources(contract, instance, notes, error) &&
           json_lists_apply(&lists, instance, file, error) &&
           instance_override_lists(instance, contract->overrides, error);
}

static bool is_option(const Overrides *overrides, const char *key) {
    TermId term = term_find(key);
    if (term != TERM_COUNT) {
        return terms_has(&overrides->terms, term);
    }
    return list_find(key) == LIST_CALENDAR ? overrides->calendar != NULL
                                           : overrides->payment_dates.count > 0;
}

bool contract_check_site(const Contract *contract, const Instance *instance, const TermLines *own,
                         Error *error) {
    const char *key = NULL;
    if (site_check_terms(instance, &key, error)) {
        return true;
    }
    long line = term_lines_find(&contract->term_lines, key);
    if (is_option(contract->overrides, key)) {
        error_locate(error, instance->place);
    } else if (line > 0) {
        error_locate(error, (Place){contract->file.source.name, line});
    } else {
        error_locate(error, instance_place(instance, term_lines_find(own, key)));
    }
    return false;
}
