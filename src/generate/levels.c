#include "generate/levels.h"

#include "base/rounding.h"
#include "base/suggestion.h"

#include <math.h>
#include <string.h>

enum { MOST_LEVELS = 100001 };

static const Param multiple_row = {
    .name = "retention_period_multiple", .kind = PARAM_REAL, .most = 1000};
static const ParamTable multiple_table = {"terms", &multiple_row, 1};

static bool read_number(const Param *param, const char *text, double *number, Error *error) {
    Param unbounded = {.name = param->name,
                       .kind = param->kind == PARAM_RATE ? PARAM_RATE : PARAM_REAL,
                       .least = -INFINITY,
                       .most = INFINITY};
    return param_parse(&unbounded, number, text, error);
}

static Level level_of(double number) {
    Level level = {.number = number == 0 ? 0 : number};
    number_to_text(level.number, level.text);
    return level;
}

static bool read_level(const Param *param, const char *text, Level *level, Error *error) {
    if (param->kind != PARAM_CHOICE) {
        double number = 0;
        bool ok = read_number(param, text, &number, error);
        *level = level_of(number);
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
    if (!read_number(param, strsep(&text, ":"), &from, error) ||
        !read_number(param, strsep(&text, ":"), &to, error)) {
        return false;
    }
    if (text == NULL && param->kind != PARAM_WHOLE) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "the range of %s needs a step: FROM:TO:STEP",
                    param->name);
    }
    if (text != NULL && !read_number(param, text, &step, error)) {
        return false;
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
        levels->items[levels->count] = level_of(step_value(from, step, levels->count));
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
    return is_range ? parse_range(levels, param, copy, arena, error)
                    : parse_list(levels, param, copy, arena, error);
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
    int deadline = terms_has(terms, TERM_SLACK) ? critical_path + terms->slack : terms->deadline;
    double multiple = 0;
    return param_parse(&multiple_row, &multiple, text, error) &&
           terms_set(terms, variation->term, multiple * deadline, error);
}
