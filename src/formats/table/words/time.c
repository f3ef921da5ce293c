#include "formats/table/words/time.h"

#include "base/text.h"
#include "formats/sheet/words.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"

enum { WORD_SIZE = 40 };

static const char not_a_time[] = "is not a time such as 5, 5d, 2 wks or 16h";

static TimeUnit unit_beside(Topic topic, KeyPart part, Language spoken) {
    KeyPart rest;
    for (WordWalk walk = {.topic = topic, .spoken = spoken};
         vocabulary_next_affix(&walk, part, &rest);) {
        int sense = vocabulary_find(TOPIC_UNIT, rest, spoken).sense;
        if (sense != NO_SENSE) {
            return (TimeUnit)sense;
        }
    }
    return UNIT_UNKNOWN;
}

Measure measure_of_key(KeyPart part, Language spoken) {
    int sense = part.length == 0 ? UNIT_NONE : vocabulary_find(TOPIC_UNIT, part, spoken).sense;
    TimeUnit unit = sense == NO_SENSE ? unit_beside(TOPIC_WORKING, part, spoken) : (TimeUnit)sense;
    if (unit != UNIT_UNKNOWN) {
        return (Measure){unit, false};
    }
    unit = unit_beside(TOPIC_ELAPSED, part, spoken);
    return (Measure){unit, unit != UNIT_UNKNOWN};
}

Measure measure_of_text(const char *text, Language spoken) {
    char key[KEY_SIZE];
    KeyPart part = key_part(key_of(text, key));
    /* A sign would make "3d-5d" a sum. */
    bool is_word = part.length > 0 && strpbrk(text, "+-~<>=&*") == NULL;
    return is_word || text[0] == '\0' ? measure_of_key(part, spoken)
                                      : (Measure){UNIT_UNKNOWN, false};
}

const char *time_unit_name(TimeUnit unit) {
    static const char *const names[UNIT_UNKNOWN] = {"periods", "minutes", "hours",
                                                    "days",    "weeks",   "months"};
    return names[unit];
}

static double working_days(Measure measure, const ReadOptions *options) {
    const double working[] = {1,
                              1 / (60 * options->hours_per_day),
                              1 / options->hours_per_day,
                              1,
                              options->days_per_week,
                              options->days_per_month};
    static const double calendar[] = {1, 1.0 / (60 * 24), 1.0 / 24, 1, 7, 30};
    return measure.elapsed ? calendar[measure.unit] * options->days_per_week / 7
                           : working[measure.unit];
}

/* "1,200" is either 1200 or 1.2, and so is "1.200" where the decimal mark is a comma. */
static bool read_number(const char **at, DecimalMark decimal, double *number, Error *error) {
    const char *text = *at;
    size_t whole = strspn(text, DIGITS);
    char mark = text[whole];
    size_t fraction = mark == '.' || mark == ',' ? strspn(text + whole + 1, DIGITS) : 0;
    size_t length = whole + (fraction > 0 ? fraction + 1 : 0);
    size_t sign = words_prefix("E+|E-", text + length);
    size_t exponent = sign > 0 ? sign + strspn(text + length + sign, DIGITS) : 0;
    if (length == 0 || length + exponent + 1 >= WORD_SIZE) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "%s", not_a_time);
    }
    bool may_group = fraction == 3 && exponent == 0 && whole > 0 && whole <= 3 && text[0] != '0';
    if (may_group && mark == ',' && decimal == DECIMAL_AUTO) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "is ambiguous: name the decimal mark with --decimal point or --decimal comma");
    }
    char digits[WORD_SIZE];
    bool groups = may_group && decimal == (mark == ',' ? DECIMAL_POINT : DECIMAL_COMMA);
    snprintf(digits, sizeof digits, "%.*s%s%.*s%.*s", (int)whole, text, groups ? "" : ".",
             (int)fraction, fraction > 0 ? text + whole + 1 : "", (int)exponent, text + length);
    *at += length + exponent;
    return text_to_number(digits, number) || FAIL(error, MAXNPV_ERROR_INPUT, "is not a number");
}

/* Copies the letters up to the next number, without spaces and the "?" of an estimate. */
static void read_word(const char **at, char word[WORD_SIZE]) {
    size_t used = 0;
    for (*at += words_space(*at); **at != '\0' && !isdigit((unsigned char)**at);
         *at += words_space(*at)) {
        if (used + 1 < WORD_SIZE && **at != '?' && (**at != '.' || used == 0)) {
            word[used++] = **at;
        }
        ++*at;
    }
    word[used] = '\0';
}

/* After hours, an "m" can only be minutes. */
static bool read_unit(const char *word, Language language, Measure *measure, Error *error) {
    if (words_include("m|em", word)) {
        bool follows_hours = measure->unit == UNIT_HOUR;
        measure->unit = UNIT_MINUTE;
        return follows_hours ||
               FAIL(error, MAXNPV_ERROR_INPUT,
                    "is ambiguous: write \"min\" for minutes, or \"mo\" for months");
    }
    *measure = measure_of_text(word, language);
    if (measure->unit != UNIT_UNKNOWN) {
        return true;
    }
    if (!isalpha((unsigned char)word[0])) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "%s", not_a_time);
    }
    return FAIL(error, MAXNPV_ERROR_INPUT,
                "has the unknown unit \"%s\"; use minutes, hours, days, weeks or months", word);
}

/* Smartsheet writes "~0" for a milestone, and "e3d" for elapsed time. */
bool span_parse(Span *span, const char *text, const TimeStyle *style, Error *error) {
    *span = (Span){0};
    const char *at = text + words_space(text);
    at += *at == '~';
    bool is_elapsed = *at == 'e';
    at += is_elapsed;
    Measure typed = {UNIT_NONE, false};
    do {
        double number = 0;
        char word[WORD_SIZE];
        if (!read_number(&at, (DecimalMark)style->options.decimal, &number, error)) {
            return false;
        }
        read_word(&at, word);
        if (!read_unit(word, style->language, &typed, error)) {
            return false;
        }
        if (word[0] == '\0' && (span->has_unit || *at != '\0')) {
            return FAIL(error, MAXNPV_ERROR_INPUT, "has several numbers, so each needs a unit");
        }
        if (word[0] == '\0' && is_elapsed) {
            return FAIL(error, MAXNPV_ERROR_INPUT, "%s", not_a_time);
        }
        Measure measure = word[0] == '\0' ? style->bare : typed;
        measure.elapsed |= is_elapsed;
        span->periods += number * working_days(measure, &style->options);
        span->has_unit = word[0] != '\0';
        span->elapsed |= measure.elapsed;
    } while (*at != '\0');
    return true;
}
