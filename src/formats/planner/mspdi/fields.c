/* The children of an element, as switches, numbers, dates and durations. */
#include "base/text.h"
#include "formats/planner/mspdi/codes.h"
#include "formats/planner/mspdi/mspdi.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool mspdi_has(const Element *element, const char *field) {
    return element_text(element, field)[0] != '\0';
}

bool mspdi_is_on(const Element *element, const char *field) {
    const char *text = element_text(element, field);
    return strcmp(text, "1") == 0 || strcmp(text, "true") == 0;
}

bool mspdi_is_off(const Element *element, const char *field) {
    const char *text = element_text(element, field);
    return strcmp(text, "0") == 0 || strcmp(text, "false") == 0;
}

static bool refuse(const Mspdi *mspdi, const Element *element, const char *field,
                   const char *expected, Error *error) {
    const Element *child = element_child(element, field);
    return FAIL_AT(error, mspdi_place(mspdi, child), "%s \"%.80s\" is not %s", field, child->text,
                   expected);
}

bool mspdi_number(const Mspdi *mspdi, const Element *element, const char *field, double *number,
                  Error *error) {
    const char *text = element_text(element, field);
    return text[0] == '\0' || text_to_number(text, number) ||
           refuse(mspdi, element, field, "a number", error);
}

bool mspdi_whole(const Mspdi *mspdi, const Element *element, const char *field, int most,
                 int *whole, Error *error) {
    double number = *whole;
    if (!mspdi_number(mspdi, element, field, &number, error)) {
        return false;
    }
    if (mspdi_has(element, field) && (number < 0 || number > most || number != floor(number))) {
        refuse(mspdi, element, field, "a whole number", error);
        error_append(error, " from 0 to %d", most);
        return false;
    }
    *whole = (int)number;
    return true;
}

bool mspdi_instant(const Mspdi *mspdi, const Element *element, const char *field, Instant *instant,
                   Error *error) {
    const char *text = element_text(element, field);
    return text[0] == '\0' || strcmp(text, "NA") == 0 || instant_parse(text, instant) ||
           refuse(mspdi, element, field, "a date such as 2027-03-01T08:00:00", error);
}

bool mspdi_clock(const Mspdi *mspdi, const Element *element, const char *field, int *clock,
                 Error *error) {
    const char *text = element_text(element, field);
    return text[0] == '\0' || clock_parse(text, clock) ||
           refuse(mspdi, element, field, "a time such as 08:00:00", error);
}

/* Years, months and days have no fixed length in working time, so they must be 0. */
static bool parse_duration(const char *text, double *seconds) {
    static const char time_units[] = "HMS";
    static const double unit_seconds[] = {HOUR_SECONDS, MINUTE_SECONDS, 1};
    if (*text++ != 'P') {
        return false;
    }
    while (text[0] == '0' && text[1] != '\0' && strchr("YMD", text[1]) != NULL) {
        text += 2;
    }
    text += *text == 'T';
    for (size_t unit = 0; unit < COUNT_OF(unit_seconds); unit++) {
        size_t length = strspn(text, "0123456789.");
        char *end = NULL;
        double amount = length > 0 && text[length] == time_units[unit] ? strtod(text, &end) : 0;
        if (end == text + length) {
            *seconds += amount * unit_seconds[unit];
            text = end + 1;
        }
    }
    return *text == '\0';
}

static bool set_seconds(const Mspdi *mspdi, const Element *field, double amount, Seconds *seconds,
                        Error *error) {
    if (!programme_check_length(mspdi->programme, amount, field->name, field->line, error)) {
        return false;
    }
    *seconds = llround(amount);
    return true;
}

bool mspdi_duration(const Mspdi *mspdi, const Element *element, const char *field,
                    Seconds *duration, Error *error) {
    double seconds = 0;
    if (!mspdi_has(element, field)) {
        return true;
    }
    return parse_duration(element_text(element, field), &seconds)
               ? set_seconds(mspdi, element_child(element, field), seconds, duration, error)
               : refuse(mspdi, element, field, "a duration in hours, such as PT16H0M0S", error);
}

bool mspdi_tenths(const Mspdi *mspdi, const Element *element, const char *field, Seconds *seconds,
                  Error *error) {
    double tenths = 0;
    return !mspdi_has(element, field) || (mspdi_number(mspdi, element, field, &tenths, error) &&
                                          set_seconds(mspdi, element_child(element, field),
                                                      tenths * TENTH_SECONDS, seconds, error));
}

bool mspdi_format(const Mspdi *mspdi, const Element *element, const char *field, TimeFormat *format,
                  Error *error) {
    enum { ESTIMATED = 32, FIRST_ELAPSED = 4, LAST_ELAPSED = 12 };
    int code = FORMAT_DAYS;
    if (!mspdi_whole(mspdi, element, field, 2 * ESTIMATED, &code, error)) {
        return false;
    }
    code %= ESTIMATED;
    format->is_percentage = code == FORMAT_PERCENT || code == FORMAT_ELAPSED_PERCENT;
    format->is_elapsed = code == FORMAT_ELAPSED_PERCENT ||
                         (code % 2 == 0 && code >= FIRST_ELAPSED && code <= LAST_ELAPSED);
    return true;
}
