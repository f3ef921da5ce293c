#include "base/date/date_reading.h"

#include "base/date/date_fields.h"
#include "base/memory.h"
#include "base/text.h"

#include <string.h>

enum { FIRST_YEAR = 1900, LAST_YEAR = 2999, LONGEST_DATE = 72 };

/* Which field is which. In an open layout, day and month may also be the other way round. */
typedef struct {
    const char *shape;
    int year;
    int month;
    int day;
    bool is_open;
} Layout;

static const Layout layouts[] = {
    {"Ynn", 0, 1, 2, false}, {"YMn", 0, 1, 2, false}, {"nMY", 2, 1, 0, false},
    {"nMn", 2, 1, 0, false}, {"MnY", 2, 0, 1, false}, {"Mnn", 2, 0, 1, false},
    {"nnY", 2, 1, 0, true},  {"nnn", 2, 1, 0, true},
};

/* Bare numbers make a date only with the same mark between them, and "1,2,30" is a list. */
static const Layout *find_layout(DateFields *fields, const char *text) {
    if (!date_fields_scan(fields, text)) {
        return NULL;
    }
    char mark = fields->marks[0];
    if (strchr(fields->shape, 'M') == NULL &&
        (mark == 0 || mark == ',' || mark != fields->marks[1])) {
        return NULL;
    }
    for (const Layout *layout = layouts; layout < layouts + COUNT_OF(layouts); layout++) {
        if (strcmp(layout->shape, fields->shape) == 0 && fields->digits[layout->year] > 1) {
            return layout;
        }
    }
    return NULL;
}

bool date_has_form(const char *text) {
    DateFields fields;
    return find_layout(&fields, text) != NULL;
}

/* Two digits stand for 1969 to 2068, as in POSIX. */
static int year_of(const DateFields *fields, const Layout *layout) {
    int year = fields->numbers[layout->year];
    if (fields->shape[layout->year] == 'Y') {
        return year;
    }
    return year + (year < 69 ? 2000 : 1900);
}

static Date date_if_real(int year, int month, int day) {
    bool exists =
        month >= 1 && month <= MONTHS_IN_YEAR && day >= 1 && day <= date_month_length(year, month);
    return exists ? date_of_civil((CivilDate){year, month, day}) : NO_DATE;
}

static DateReadings readings_of(const DateFields *fields, const Layout *layout) {
    int year = year_of(fields, layout);
    int month = fields->numbers[layout->month];
    int day = fields->numbers[layout->day];
    Date date = date_if_real(year, month, day);
    if (!layout->is_open || day == month) {
        return (DateReadings){date, date, false};
    }
    char mark = fields->marks[0];
    return (DateReadings){
        .day_first = date,
        .month_first = mark == '.' ? NO_DATE : date_if_real(year, day, month),
        .may_be_code = mark != '/' && fields->shape[layout->year] != 'Y',
    };
}

static Date date_if_on(Date date, int weekday) {
    return weekday == NO_WEEKDAY || date_weekday(date) == weekday ? date : NO_DATE;
}

/* NO_DATE where there is no reading. */
static Date first_reading(const DateReadings *readings) {
    return readings->day_first != NO_DATE ? readings->day_first : readings->month_first;
}

bool date_read(const char *text, const char *what, DateReadings *readings, Error *error) {
    DateFields fields;
    const Layout *layout = find_layout(&fields, text);
    if (layout == NULL) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "%s must be a date, as 2027-03-01, not \"%.80s\"",
                    what, text);
    }
    int year = year_of(&fields, layout);
    if (year < FIRST_YEAR || year > LAST_YEAR) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "%s is \"%.80s\", but years must be from %d to %d",
                    what, text, FIRST_YEAR, LAST_YEAR);
    }
    *readings = readings_of(&fields, layout);
    Date date = first_reading(readings);
    if (date == NO_DATE) {
        return FAIL(
            error, MAXNPV_ERROR_USAGE, "%s is \"%.80s\", a date that does not exist%s", what, text,
            layout->is_open && fields.marks[0] == '.' ? "; with dots the day is first" : "");
    }
    readings->day_first = date_if_on(readings->day_first, fields.weekday);
    readings->month_first = date_if_on(readings->month_first, fields.weekday);
    char iso[DATE_TEXT_SIZE];
    return first_reading(readings) != NO_DATE ||
           FAIL(error, MAXNPV_ERROR_USAGE,
                "%s is \"%.80s\", but the weekday does not fit: %s is a %s", what, text,
                date_to_text(date, iso), date_weekday_name(date_weekday(date)));
}

bool date_parse(const char *text, const char *what, Date *date, Error *error) {
    DateReadings readings;
    if (!date_read(text, what, &readings, error)) {
        return false;
    }
    Date first = first_reading(&readings);
    if (readings.month_first != NO_DATE && readings.month_first != first) {
        char iso[2][DATE_TEXT_SIZE];
        return FAIL(error, MAXNPV_ERROR_USAGE, "%s \"%.80s\" is ambiguous: write it as %s or %s",
                    what, text, date_to_text(first, iso[0]),
                    date_to_text(readings.month_first, iso[1]));
    }
    *date = first;
    return true;
}

static size_t piece_length(const char *text) {
    size_t length = 0;
    while (strchr(",;\r\n", text[length]) == NULL && strncmp(text + length, "..", 2) != 0) {
        length++;
    }
    return length;
}

size_t date_item_length(const char *list) {
    enum { MOST_COMMAS = 2 }; /* as in "Monday, March 1, 2027" */
    size_t first = piece_length(list);
    size_t length = first;
    for (int commas = 0; commas <= MOST_COMMAS && length < LONGEST_DATE; commas++) {
        char item[LONGEST_DATE];
        if (date_has_form(text_trimmed(list, length, item, sizeof item))) {
            return length;
        }
        if (list[length] != ',') {
            break;
        }
        length += 1 + piece_length(list + length + 1);
    }
    return first;
}
