#include "generate/levels.h"

#include "base/rounding.h"
#include "base/settings/suggestion.h"

#include <math.h>
#include <string.h>

enum { MOST_LEVELS = 100001 };

static const Param multiple_row = {
    .name = "retention_period_multiple", .kind = PARAM_REAL, .most = 1000};
static const ParamTable multiple_table = {"terms", &multiple_row, 1};

static bool takes_dates(const Param *param) {
    return param->kind == PARAM_DATE || param->kind == PARAM_MOMENT;
}

static bool read_number(const Param *param, const char *text, double *number, Error *error) {
    Param unbounded = {.name = param->name,
                       .kind = param->kind == PARAM_RATE ? PARAM_RATE : PARAM_REAL,
                       .least = -INFINITY,
                       .most = INFINITY};
    return param_parse(&unbounded, number, text, error);
}

/* A date comes as its number, and sets `is_date`. */
static bool read_value(const Param *param, const char *text, double *number, bool *is_date,
                       Error *error) {
    *is_date = param->kind == PARAM_DATE || (takes_dates(param) && !text_to_number(text, number));
    if (!*is_date) {
        return read_number(param, text, number, error);
    }
    Param dated = *param;
    dated.offset = 0;
    Date date = 0;
    bool ok = param_parse(&dated, &date, text, error);
    *number = date;
    return ok;
}

static Level level_of(double number, bool is_date) {
    Level level = {.number = number == 0 ? 0 : number, .is_date = is_date};
    if (is_date) {
        date_to_text((Date)number, level.text);
    } else {
        number_to_text(level.number, level.text);
    }
    return level;
}

static bool refuse_mix(const Param *param, Error *error) {
    return FAIL(error, MAXNPV_ERROR_USAGE, "the levels of %s must be all dates or all periods",
                param->name);
}

static bool read_level(const Param *param, const char *text, Level *level, Error *error) {
    if (param->kind != PARAM_CHOICE) {
        double number = 0;
        bool is_date = false;
        bool ok = read_value(param, text, &number, &is_date, error);
        *level = ok ? level_of(number, is_date) : *level;
        return ok;
    }
    Param choice = *param;
    choice.offset = 0;
    int index = 0;
    char word[PARAM_TEXT_SIZE];
    level->number = NAN;
    bool ok = param_parse(&choice, &index, text, error);
    snprintf(level->text, sizeof level->text, "%.31s", param_format(&choice, &index, word));
    return ok;
}

static bool parse_list(Levels *levels, const Param *param, char *text, Arena *arena, Error *error) {
    size_t count = 1;
    for (const char *comma = strchr(text, ','); comma != NULL; comma = strchr(comma + 1, ',')) {
        count++;
    }
    levels->items = ARENA_ARRAY(arena, Level, count);
    if (levels->items == NULL) {
        return FAIL_MEMORY(error);
    }
    for (char *item = strsep(&text, ","); item != NULL; item = strsep(&text, ",")) {
        Level *level = &levels->items[levels->count++];
        if (!read_level(param, item + strspn(item, " "), level, error)) {
            return false;
        }
        if (level->is_date != levels->items[0].is_date) {
            return refuse_mix(param, error);
        }
        for (const Level *other = levels->items; other < level; other++) {
            if (strcmp(other->text, level->text) == 0) {
                return FAIL(error, MAXNPV_ERROR_USAGE, "%s lists %s twice", param->name,
                            level->text);
            }
        }
    }
    return true;
}

/* A sum that should be zero has no digits of its own to round to. */
static double step_value(double from, double step, int index) {
    double value = from + index * step;
    return index == 0 ? from : number_tidied(fabs(value) < 1e-9 * fabs(step) ? 0 : value);
}

static bool parse_range(Levels *levels, const Param *param, char *text, Arena *arena,
                        Error *error) {
    double from = 0;
    double to = 0;
    double step = 1;
    bool are_dates[2];
    if (!read_value(param, strsep(&text, ":"), &from, &are_dates[0], error) ||
        !read_value(param, strsep(&text, ":"), &to, &are_dates[1], error)) {
        return false;
    }
    if (are_dates[0] != are_dates[1]) {
        return refuse_mix(param, error);
    }
    if (text == NULL && param->kind != PARAM_WHOLE && !takes_dates(param)) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "the range of %s needs a step: FROM:TO:STEP",
                    param->name);
    }
    if (text != NULL && !read_number(param, text, &step, error)) {
        return false;
    }
    if (are_dates[0] && (step != floor(step) || step == 0 || (to - from) / step < 0)) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "the step of %s must be whole days that lead from its first date to its last",
                    param->name);
    }
    if (step == 0 || (to - from) / step < 0) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "%s never gets from %g to %g in steps of %g",
                    param->name, from, to, step);
    }
    double steps = floor((to - from) / step + 1e-9);
    if (steps >= MOST_LEVELS) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "%s has more than the limit of %d levels",
                    param->name, MOST_LEVELS);
    }
    levels->items = ARENA_ARRAY(arena, Level, steps + 1);
    if (levels->items == NULL) {
        return FAIL_MEMORY(error);
    }
    for (; levels->count <= steps; levels->count++) {
        levels->items[levels->count] =
            level_of(step_value(from, step, levels->count), are_dates[0]);
    }
    return true;
}

bool levels_parse(Levels *levels, const Param *param, const char *text, Arena *arena,
                  Error *error) {
    *levels = (Levels){0};
    char *copy = arena_copy_text(arena, text);
    if (copy == NULL) {
        return FAIL_MEMORY(error);
    }
    bool is_range = strchr(copy, ':') != NULL && param->kind != PARAM_CHOICE;
    if (!(is_range ? parse_range : parse_list)(levels, param, copy, arena, error)) {
        return false;
    }
    for (int k = levels->count - 1; k >= 0 && levels->items[k].is_date; k--) {
        levels->items[k].number -= levels->items[0].number;
    }
    return true;
}

static bool refuse_name(const char *name, Error *error) {
    Suggestion suggestion = {.typed = name};
    suggestion_offer_table(&suggestion, &term_table);
    suggestion_offer(&suggestion, multiple_row.name);
    error_set(error, MAXNPV_ERROR_USAGE, "\"%s\" is no term that can be varied", name);
    suggestion_append(&suggestion, error);
    return false;
}

bool variation_parse(Variation *variation, const char *text, Arena *arena, Error *error) {
    const char *equals = strchr(text, '=');
    if (equals == NULL) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "expected TERM=FROM:TO:STEP or TERM=A,B,C, such as advance=0:0.2:0.05, not "
                    "\"%.80s\"",
                    text);
    }
    char name[PARAM_TEXT_SIZE];
    snprintf(name, sizeof name, "%.*s", (int)(equals - text), text);
    bool in_deadlines = params_find(&multiple_table, name) != NULL;
    TermId term = in_deadlines ? TERM_RETENTION_PERIOD : term_find(name);
    if (term == TERM_COUNT) {
        return refuse_name(name, error);
    }
    if (term == TERM_SPREAD) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "spread has three numbers, and cannot be varied; confidence can");
    }
    const Param *param = in_deadlines ? &multiple_row : &term_table.rows[term];
    *variation = (Variation){.name = param->name, .term = term, .in_deadlines = in_deadlines};
    return levels_parse(&variation->levels, param, equals + 1, arena, error);
}

bool variation_apply(const Variation *variation, int level, int critical_path, Terms *terms,
                     Error *error) {
    const char *text = variation->levels.items[level].text;
    if (!variation->in_deadlines) {
        return terms_parse(terms, variation->term, text, error);
    }
    double multiple = 0;
    return param_parse(&multiple_row, &multiple, text, error) &&
           terms_set(terms, variation->term, multiple * terms_deadline(terms, critical_path),
                     error);
}
