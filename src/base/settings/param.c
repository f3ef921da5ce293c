#include "base/settings/param.h"

#include "base/date/date_reading.h"
#include "base/memory.h"
#include "base/text.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static void *field_of(const Param *param, void *values) {
    return (char *)values + param->offset;
}

static bool is_whole(const Param *param) {
    return param->kind == PARAM_WHOLE || param->kind == PARAM_MOMENT;
}

void params_default(const ParamTable *table, void *values) {
    for (size_t i = 0; i < table->count; i++) {
        Error unused;
        if (table->rows[i].fallback != NULL) {
            param_parse(&table->rows[i], values, table->rows[i].fallback, &unused);
        }
    }
}

void params_release(const ParamTable *table, void *values) {
    for (size_t i = 0; i < table->count; i++) {
        void *field = field_of(&table->rows[i], values);
        if (table->rows[i].kind == PARAM_TEXT) {
            free(*(char **)field);
        } else if (table->rows[i].kind == PARAM_LIST) {
            TextList *list = field;
            for (size_t k = 0; k < list->count; k++) {
                free(list->items[k]);
            }
            free(list->items);
        }
    }
}

static bool same_name(const char *known, const char *typed) {
    while (*known != '\0' && (*known == *typed || (*known == '_' && *typed == '-'))) {
        known++;
        typed++;
    }
    return *known == '\0' && *typed == '\0';
}

const Param *params_find(const ParamTable *table, const char *name) {
    for (size_t i = 0; i < table->count; i++) {
        if (same_name(table->rows[i].name, name)) {
            return &table->rows[i];
        }
    }
    return NULL;
}

static bool refuse(const Param *param, const char *expected, const char *text, Error *error) {
    return FAIL(error, MAXNPV_ERROR_USAGE, "%s must be %s, not \"%.80s\"", param->name, expected,
                text);
}

static bool check_range(const Param *param, double number, Error *error) {
    if (number >= param->least && number <= param->most) {
        return true;
    }
    error_set(error, MAXNPV_ERROR_USAGE, "%s must be between %.10g and %.10g, not %.10g",
              param->name, param->least, param->most, number);
    if (param->kind == PARAM_RATE && number >= 2 && number <= 100) {
        error_append(error, "; a percentage needs its sign, as in %g%%", number);
    }
    return false;
}

void param_store(const Param *param, void *values, double number) {
    void *field = field_of(param, values);
    if (param->kind == PARAM_SWITCH) {
        *(bool *)field = number != 0;
    } else if (is_whole(param)) {
        *(int *)field = (int)fmin(fmax(number, INT_MIN), INT_MAX);
    } else if (param->kind == PARAM_SEED) {
        *(uint64_t *)field = (uint64_t)fmin(fmax(number, 0), 0x1p63);
    } else if (param->kind == PARAM_REAL || param->kind == PARAM_RATE) {
        *(double *)field = number;
    }
}

static const char spread_form[] =
    "three factors with LOW <= LIKELY <= HIGH and HIGH > 0, as 0.9,1,1.3";

bool param_set_number(const Param *param, void *values, double number, Error *error) {
    char text[NUMBER_TEXT_SIZE];
    if (param->kind == PARAM_SPREAD) {
        return refuse(param, spread_form, number_to_text(number, text), error);
    }
    if (param->kind == PARAM_CHOICE || param->kind == PARAM_DATE) {
        const char *expected =
            param->kind == PARAM_DATE ? "a date, as 2027-03-01" : param->argument;
        return refuse(param, expected, number_to_text(number, text), error);
    }
    if (!check_range(param, number, error)) {
        return false;
    }
    if (is_whole(param) && number != floor(number)) {
        return refuse(param, "a whole number", number_to_text(number, text), error);
    }
    param_store(param, values, number);
    return true;
}

/* A percentage is read with a shifted exponent, so that 7% is the same double as 0.07. */
static bool read_number(const Param *param, const char *text, double *number) {
    char shifted[PARAM_TEXT_SIZE];
    size_t length = strlen(text);
    bool takes_percent = param->kind == PARAM_RATE || param->kind == PARAM_SPREAD;
    if (takes_percent && length > 1 && length < 64 && text[length - 1] == '%') {
        snprintf(shifted, sizeof shifted, "%.*se-2", (int)length - 1, text);
        return text_to_number(shifted, number);
    }
    return text_to_number(text, number);
}

/* The choice at `index` and its length; NULL past the last. */
static const char *choice_at(const Param *param, int index, size_t *length) {
    const char *choice = param->argument;
    for (; index > 0; index--) {
        choice = strchr(choice, '|');
        if (choice == NULL) {
            return NULL;
        }
        choice++;
    }
    *length = strcspn(choice, "|");
    return choice;
}

static bool parse_choice(const Param *param, int *field, const char *text, Error *error) {
    for (int index = 0;; index++) {
        size_t length = 0;
        const char *choice = choice_at(param, index, &length);
        if (choice == NULL) {
            return refuse(param, param->argument, text, error);
        }
        if (strlen(text) == length && strncasecmp(choice, text, length) == 0) {
            *field = index;
            return true;
        }
    }
}

static bool parse_switch(const Param *param, bool *field, const char *text, Error *error) {
    if (strcmp(text, "true") != 0 && strcmp(text, "false") != 0) {
        return refuse(param, "true or false", text, error);
    }
    *field = text[0] == 't';
    return true;
}

static bool parse_seed(const Param *param, uint64_t *field, const char *text, Error *error) {
    errno = 0;
    uint64_t seed = strtoull(text, NULL, 10);
    if (errno != 0 || text[0] == '\0' || text[strspn(text, "0123456789")] != '\0') {
        return refuse(param, "a whole number from 0 to 2^64 - 1", text, error);
    }
    *field = seed;
    return true;
}

static bool parse_range(const Param *param, Range *field, const char *text, Error *error) {
    char low[PARAM_TEXT_SIZE];
    size_t length = strcspn(text, ":");
    const char *high = text[length] == ':' ? text + length + 1 : text;
    snprintf(low, sizeof low, "%.*s", (int)length, text);
    Range range = {0};
    if (length >= sizeof low || !text_to_number(low, &range.low) ||
        !text_to_number(high, &range.high) || range.low > range.high) {
        return refuse(param, "a number, or LOW:HIGH with LOW <= HIGH", text, error);
    }
    if (!check_range(param, range.low, error) || !check_range(param, range.high, error)) {
        return false;
    }
    *field = range;
    return true;
}

/* Semicolons may part the factors, as they do in a table's cell. */
static bool read_factors(const Param *param, const char *text, double *factors, int count) {
    const char *separator = strchr(text, ';') != NULL ? ";" : ",";
    for (int k = 0; k < count; k++) {
        char factor[PARAM_TEXT_SIZE];
        size_t length = strcspn(text, separator);
        bool is_last = text[length] == '\0';
        if (length >= sizeof factor || is_last != (k == count - 1) ||
            !read_number(param, text_trimmed(text, length, factor, sizeof factor), &factors[k])) {
            return false;
        }
        text += length + 1;
    }
    return true;
}

static bool parse_spread(const Param *param, Spread *field, const char *text, Error *error) {
    double factors[3] = {0};
    if (strcasecmp(text, "none") != 0 &&
        !(read_factors(param, text, factors, 3) && factors[0] <= factors[1] &&
          factors[1] <= factors[2] && factors[2] > 0)) {
        return refuse(param, spread_form, text, error);
    }
    if (!check_range(param, factors[0], error) || !check_range(param, factors[2], error)) {
        return false;
    }
    *field = (Spread){factors[0], factors[1], factors[2]};
    return true;
}

static bool parse_moment(const Param *param, void *values, const char *text, Error *error) {
    double number = 0;
    if (text_to_number(text, &number)) {
        return param_set_number(param, values, number, error);
    }
    if (!date_has_form(text)) {
        return refuse(param, "a number of periods, or a date", text, error);
    }
    return date_parse(text, param->name, field_of(param, values), error);
}

static bool replace_text(char **field, const char *text, Error *error) {
    char *copy = strdup(text);
    if (copy == NULL) {
        return FAIL_MEMORY(error);
    }
    free(*field);
    *field = copy;
    return true;
}

static bool extend_list(TextList *list, const char *text, Error *error) {
    if (!ARRAY_RESERVE(list->items, list->capacity, list->count + 1)) {
        return FAIL_MEMORY(error);
    }
    list->items[list->count] = NULL;
    if (!replace_text(&list->items[list->count], text, error)) {
        return false;
    }
    list->count++;
    return true;
}

bool param_parse(const Param *param, void *values, const char *text, Error *error) {
    void *field = field_of(param, values);
    double number = 0;
    switch (param->kind) {
    case PARAM_SWITCH:
        return parse_switch(param, field, text, error);
    case PARAM_CHOICE:
        return parse_choice(param, field, text, error);
    case PARAM_SEED:
        return parse_seed(param, field, text, error);
    case PARAM_DATE:
        return date_parse(text, param->name, field, error);
    case PARAM_MOMENT:
        return parse_moment(param, values, text, error);
    case PARAM_RANGE:
        return parse_range(param, field, text, error);
    case PARAM_SPREAD:
        return parse_spread(param, field, text, error);
    case PARAM_TEXT:
        return replace_text(field, text, error);
    case PARAM_LIST:
        return extend_list(field, text, error);
    default:
        return read_number(param, text, &number) ? param_set_number(param, values, number, error)
                                                 : refuse(param, "a number", text, error);
    }
}

double param_number(const Param *param, const void *values) {
    const void *field = (const char *)values + param->offset;
    switch (param->kind) {
    case PARAM_SWITCH:
        return *(const bool *)field;
    case PARAM_WHOLE:
    case PARAM_MOMENT:
    case PARAM_DATE:
    case PARAM_CHOICE:
        return *(const int *)field;
    case PARAM_REAL:
    case PARAM_RATE:
        return *(const double *)field;
    default:
        return NAN;
    }
}

bool param_is_word(const Param *param, const void *values) {
    return param->kind == PARAM_CHOICE || param->kind == PARAM_DATE ||
           param->kind == PARAM_SPREAD ||
           (param->kind == PARAM_MOMENT && moment_is_date((Moment)param_number(param, values)));
}

void param_copy(const Param *param, void *values, const void *source) {
    bool is_real = param->kind == PARAM_REAL || param->kind == PARAM_RATE;
    size_t size = is_real ? sizeof(double) : sizeof(int);
    memcpy(field_of(param, values), (const char *)source + param->offset,
           param->kind == PARAM_SPREAD ? sizeof(Spread) : size);
}

/* No number from 0 up takes more than 23 characters. */
static void format_spread(const Spread *spread, char text[PARAM_TEXT_SIZE]) {
    char digits[3][NUMBER_TEXT_SIZE];
    if (spread->high == 0) {
        snprintf(text, PARAM_TEXT_SIZE, "none");
        return;
    }
    snprintf(text, PARAM_TEXT_SIZE, "%.23s,%.23s,%.23s", number_to_text(spread->low, digits[0]),
             number_to_text(spread->likely, digits[1]), number_to_text(spread->high, digits[2]));
}

const char *param_format(const Param *param, const void *values, char text[PARAM_TEXT_SIZE]) {
    const void *field = (const char *)values + param->offset;
    if (param->kind == PARAM_SWITCH) {
        snprintf(text, PARAM_TEXT_SIZE, "%s", *(const bool *)field ? "true" : "false");
    } else if (param->kind == PARAM_CHOICE) {
        size_t length = 0;
        const char *choice = choice_at(param, *(const int *)field, &length);
        snprintf(text, PARAM_TEXT_SIZE, "%.*s", (int)length, choice == NULL ? "" : choice);
    } else if (param->kind == PARAM_DATE || param->kind == PARAM_MOMENT) {
        moment_to_text(*(const Moment *)field, text);
    } else if (param->kind == PARAM_SEED) {
        snprintf(text, PARAM_TEXT_SIZE, "%" PRIu64, *(const uint64_t *)field);
    } else if (param->kind == PARAM_SPREAD) {
        format_spread(field, text);
    } else if (param->kind == PARAM_RANGE) {
        const Range *range = field;
        char low[NUMBER_TEXT_SIZE];
        char high[NUMBER_TEXT_SIZE];
        snprintf(text, PARAM_TEXT_SIZE, "%s:%s", number_to_text(range->low, low),
                 number_to_text(range->high, high));
    } else {
        number_to_text(param_number(param, values), text);
    }
    return text;
}
