#include "base/date/date_fields.h"

#include "base/date/date.h"
#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define DIGITS "0123456789"

/* The length of the first of the words that the text begins with, or 0. */
static size_t prefix_length(const char *text, const char *const *words, size_t count) {
    for (size_t k = 0; k < count; k++) {
        if (strncasecmp(text, words[k], strlen(words[k])) == 0) {
            return strlen(words[k]);
        }
    }
    return 0;
}

/* Spreadsheets put no-break spaces into dates, and a narrow one before "PM". */
static const char *skip_spaces(const char *text) {
    static const char *const spaces[] = {" ", "\t", "\r", "\n", "\u00A0", "\u202F", "\u3000"};
    for (size_t length = 1; length > 0; text += length) {
        length = prefix_length(text, spaces, COUNT_OF(spaces));
    }
    return text;
}

static bool is_end(const char *text) {
    text = skip_spaces(text);
    text += text[0] == 'A';
    text += text[0] == '*';
    return *skip_spaces(text) == '\0';
}

/* Past ":MM" or ":MM:SS". */
static const char *skip_minutes(const char *text) {
    while (text[0] == ':' && strspn(text + 1, DIGITS) == 2 && text[1] < '6') {
        text += 3;
    }
    return text;
}

/* Past a time of day with its zone, if the text begins with one. */
static const char *skip_time(const char *text) {
    static const char *const suffixes[] = {"am", "pm", "a.m.", "p.m.", "z", "utc"};
    const char *hour = text + (text[0] == 'T');
    size_t digits = strspn(hour, DIGITS);
    const char *end = skip_minutes(hour + digits);
    if (digits == 0 || digits > 2 || end == hour + digits || strtol(hour, NULL, 10) > 24) {
        return text;
    }
    if (end[0] == '.') {
        end += 1 + strspn(end + 1, DIGITS);
    }
    if ((end[0] == '+' || end[0] == '-') && isdigit((unsigned char)end[1])) {
        end = skip_minutes(end + 1 + strspn(end + 1, DIGITS));
    }
    end = skip_spaces(end);
    return end + prefix_length(end, suffixes, COUNT_OF(suffixes));
}

static bool add_field(DateFields *fields, char letter, int number, size_t digits) {
    size_t count = strlen(fields->shape);
    if (count == DATE_FIELDS) {
        return false;
    }
    fields->shape[count] = letter;
    fields->numbers[count] = number;
    fields->digits[count] = (int)digits;
    return true;
}

/* Each of the three below takes one part off the text, and returns the rest or NULL. */

static const char *take_number(DateFields *fields, const char *text) {
    static const char *const ordinals[] = {"st", "nd", "rd", "th"};
    size_t digits = strspn(text, DIGITS);
    if ((digits > 2 && digits != 4) ||
        !add_field(fields, digits == 4 ? 'Y' : 'n', (int)strtol(text, NULL, 10), digits)) {
        return NULL;
    }
    return text + digits + prefix_length(text + digits, ordinals, COUNT_OF(ordinals));
}

/* Three letters tell the months apart, and the weekdays from them. */
static const char *take_word(DateFields *fields, const char *text) {
    size_t length = 0;
    while (isalpha((unsigned char)text[length])) {
        length++;
    }
    for (int month = 1; length >= 3 && month <= MONTHS_IN_YEAR; month++) {
        if (strncasecmp(text, date_month_name(month), length) == 0) {
            return add_field(fields, 'M', month, 0) ? text + length : NULL;
        }
    }
    for (int day = 0; length >= 3 && fields->weekday == NO_WEEKDAY && day < DAYS_IN_WEEK; day++) {
        if (strncasecmp(text, date_weekday_name(day), length) == 0) {
            fields->weekday = day;
            return text + length + strspn(text + length, ".,");
        }
    }
    return length == 2 && strncasecmp(text, "of", length) == 0 ? text + length : NULL;
}

static const char *take_mark(DateFields *fields, const char *text) {
    static const char *const units[DATE_FIELDS] = {"年", "月", "日"};
    size_t count = strlen(fields->shape);
    if (count == 0) {
        return NULL;
    }
    char *mark = &fields->marks[count - 1];
    size_t unit = prefix_length(text, &units[count - 1], 1);
    if (unit > 0 && fields->shape[0] == 'Y') {
        *mark = '/';
        return text + unit;
    }
    bool is_mark = *mark == 0 && strchr(count == DATE_FIELDS ? ".," : "-/.,", text[0]) != NULL;
    *mark = text[0];
    return is_mark ? text + 1 : NULL;
}

bool date_fields_scan(DateFields *fields, const char *text) {
    *fields = (DateFields){.weekday = NO_WEEKDAY};
    for (text = skip_spaces(text); *text != '\0'; text = skip_spaces(text)) {
        if (strlen(fields->shape) == DATE_FIELDS && is_end(skip_time(text))) {
            break;
        }
        if (isdigit((unsigned char)*text)) {
            text = take_number(fields, text);
        } else if (isalpha((unsigned char)*text)) {
            text = take_word(fields, text);
        } else {
            text = take_mark(fields, text);
        }
        if (text == NULL) {
            return false;
        }
    }
    return strlen(fields->shape) == DATE_FIELDS;
}
