#include "formats/table/time.h"

#include "base/text.h"
#include "formats/sheet/words.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"

enum { WORD_SIZE = 40 };

TimeUnit time_unit_find(const char *word) {
    static const char *const units[UNIT_UNKNOWN] = {
        [UNIT_NONE] = "period|periods",
        [UNIT_MINUTE] = "min|mins|minute|minutes|分钟",
        [UNIT_HOUR] = "h|hr|hrs|hour|hours|std|stunden|heures|horas|uur|小时|工时",
        [UNIT_DAY] = ("d|dy|dys|day|days|wd|workday|workdays|workingday|workingdays|businessdays|"
                      "tag|tage|jour|jours|día|días|dia|dias|dag|dagen|天|日|工作日|个工作日"),
        [UNIT_WEEK] =
            "w|wk|wks|week|weeks|woche|wochen|sem|semaine|semaines|semana|semanas|weken|周",
        [UNIT_MONTH] = "mo|mos|mon|mons|mth|mths|month|months|monat|monate|mois|mes|meses|月|个月",
    };
    TimeUnit unit = UNIT_NONE;
    while (unit < UNIT_UNKNOWN && word[0] != '\0' && !words_include(units[unit], word)) {
        unit++;
    }
    return unit;
}

static double working_days(TimeUnit unit, bool elapsed, const ReadOptions *options) {
    const double working[] = {1,
                              1 / (60 * options->hours_per_day),
                              1 / options->hours_per_day,
                              1,
                              options->days_per_week,
                              options->days_per_month};
    static const double calendar[] = {1, 1.0 / (60 * 24), 1.0 / 24, 1, 7, 30};
    return elapsed ? calendar[unit] * options->days_per_week / 7 : working[unit];
}

/* "1,200" is either 1200 or 1.2, and so is "1.200" where the decimal mark is a comma. */
static bool read_number(const char **at, DecimalMark decimal, double *number, Error *error) {
    const char *text = *at;
    size_t whole = strspn(text, DIGITS);
    char mark = text[whole];
    size_t fraction = mark == '.' || mark == ',' ? strspn(text + whole + 1, DIGITS) : 0;
    size_t length = whole + (fraction > 0 ? fraction + 1 : 0);
    if (length == 0 || length >= WORD_SIZE) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "is not a time such as 5, 5d, 2 wks or 16h");
    }
    bool may_group = fraction == 3 && whole > 0 && whole <= 3 && text[0] != '0';
    if (may_group && mark == ',' && decimal == DECIMAL_AUTO) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "is ambiguous: name the decimal mark with --decimal point or --decimal comma");
    }
    char digits[WORD_SIZE];
    bool groups = may_group && decimal == (mark == ',' ? DECIMAL_POINT : DECIMAL_COMMA);
    snprintf(digits, sizeof digits, "%.*s%s%.*s", (int)whole, text, groups ? "" : ".",
             (int)fraction, fraction > 0 ? text + whole + 1 : "");
    *at += length;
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

static bool read_unit(const char *word, TimeUnit *unit, bool *elapsed, Error *error) {
    size_t prefix = words_prefix("e|elapsed|calendar", word);
    *elapsed = prefix > 0 && word[prefix] != '\0';
    *unit = time_unit_find(word + (*elapsed ? prefix : 0));
    if (words_include("m|em", word)) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "is ambiguous: write \"min\" for minutes, or \"mo\" for months");
    }
    if (*unit != UNIT_UNKNOWN) {
        return true;
    }
    if (!isalpha((unsigned char)word[0])) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "is not a time such as 5, 5d, 2 wks or 16h");
    }
    return FAIL(error, MAXNPV_ERROR_INPUT,
                "has the unknown unit \"%s\"; use minutes, hours, days, weeks or months", word);
}

bool span_parse(Span *span, const char *text, TimeUnit unit, const ReadOptions *options,
                Error *error) {
    *span = (Span){0};
    const char *at = text + words_space(text);
    do {
        double number = 0;
        char word[WORD_SIZE];
        TimeUnit typed = UNIT_NONE;
        bool elapsed = false;
        if (!read_number(&at, (DecimalMark)options->decimal, &number, error)) {
            return false;
        }
        read_word(&at, word);
        if (!read_unit(word, &typed, &elapsed, error)) {
            return false;
        }
        if (word[0] == '\0' && (span->has_unit || *at != '\0')) {
            return FAIL(error, MAXNPV_ERROR_INPUT, "has several numbers, so each needs a unit");
        }
        span->periods += number * working_days(word[0] == '\0' ? unit : typed, elapsed, options);
        span->has_unit = word[0] != '\0';
        span->elapsed |= elapsed;
    } while (*at != '\0');
    return true;
}
