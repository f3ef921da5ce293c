#include "base/date/date_reading.h"
#include "base/memory.h"
#include "support/public.h"

#include <time.h>

enum { SECONDS_IN_DAY = 86400 };

static bool agrees_with_c_library(Date date, time_t time) {
    struct tm known;
    char text[DATE_TEXT_SIZE];
    char known_text[DATE_TEXT_SIZE];
    Error error;
    Date read = NO_DATE;
    gmtime_r(&time, &known);
    strftime(known_text, sizeof known_text, "%F", &known);
    CivilDate civil = {known.tm_year + 1900, known.tm_mon + 1, known.tm_mday};
    bool ends_month = civil.day == date_month_length(civil.year, civil.month);
    return date_of_civil(civil) == date && strcmp(date_to_text(date, text), known_text) == 0 &&
           (date_weekday(date) + 1) % DAYS_IN_WEEK == known.tm_wday &&
           ends_month == (date_to_civil(date + 1).day == 1) &&
           date_parse(known_text, "it", &read, &error) && read == date;
}

START_TEST(every_day_agrees_with_the_c_library) {
    time_t time = timegm(&(struct tm){.tm_mday = 1});
    Date date = FIRST_DATE;
    while (date <= LAST_DATE && agrees_with_c_library(date, time)) {
        date++;
        time += SECONDS_IN_DAY;
    }
    ck_assert_int_eq(date, LAST_DATE + 1);
    ck_assert_int_eq(time, timegm(&(struct tm){.tm_year = 3000 - 1900, .tm_mday = 1}));
}

static const char *const typed[][2] = {
    {"2027/3/1", "2027-03-01"},
    {"2027.03.01", "2027-03-01"},
    {"2027. 3. 1.", "2027-03-01"},
    {"2027年3月1日", "2027-03-01"},
    {"2027-Mar-01", "2027-03-01"},
    {"1.3.2027", "2027-03-01"},
    {"01.03.27", "2027-03-01"},
    {"1 Mar 2027", "2027-03-01"},
    {"1st March 2027", "2027-03-01"},
    {"22nd of SEPT. 2027", "2027-09-22"},
    {"March 1, 2027", "2027-03-01"},
    {"Monday, March 1st, 2027", "2027-03-01"},
    {"01-Mar-27", "2027-03-01"},
    {"01MAR2027", "2027-03-01"},
    {"31-Dec-99", "1999-12-31"},
    {"Mon 3/1/27", "2027-03-01"},
    {"Sun 3/1/27", "2027-01-03"},
    {"25/03/2027", "2027-03-25"},
    {"03-25-2027", "2027-03-25"},
    {"4/4/2027", "2027-04-04"},
    {"29/2/2028", "2028-02-29"},
    {"2027-03-01T08:00:00", "2027-03-01"},
    {"2027-03-01T23:30:00.000-05:00", "2027-03-01"},
    {"2027-03-01T08:00Z", "2027-03-01"},
    {"3/25/2027 5:00 PM", "2027-03-25"},
    {"3/25/27, 5:00\u202FPM", "2027-03-25"},
    {"01-Mar-27*", "2027-03-01"},
    {"01-Mar-27 08:00 A", "2027-03-01"},
    {" \t2027-03-01\u00A0", "2027-03-01"},
};

START_TEST(dates_are_read_as_typed) {
    Error error;
    Date date = NO_DATE;
    char text[DATE_TEXT_SIZE];
    ASSERT_OK(date_parse(typed[_i][0], "it", &date, &error));
    ck_assert_str_eq(date_to_text(date, text), typed[_i][1]);
}

static const char *const refused[][2] = {
    {"03/04/2027", "it \"03/04/2027\" is ambiguous: write it as 2027-04-03 or 2027-03-04"},
    {"Tue 3/1/27", "the weekday does not fit"},
    {"Tue 1 Mar 2027", "2027-03-01 is a monday"},
    {"2027-02-29", "does not exist"},
    {"1900-02-29", "does not exist"},
    {"2027-25-03", "does not exist"},
    {"13/13/2027", "does not exist"},
    {"0 Mar 2027", "does not exist"},
    {"3.25.2027", "with dots the day is first"},
    {"1899-12-31", "years must be from 1900 to 2999"},
    {"1.1.3000", "years must be from 1900 to 2999"},
    {"", "must be a date"},
    {"46447", "must be a date"},
    {"March 2027", "must be a date"},
    {"1/3", "must be a date"},
    {"1/3/7", "must be a date"},
    {"1,3,2027", "must be a date"},
    {"1 3 2027", "must be a date"},
    {"1/3-2027", "must be a date"},
    {"-2027-03-01", "must be a date"},
    {"2027-03-011", "must be a date"},
    {"2027-03-01 25:00", "must be a date"},
    {"2027-03-01 or later", "must be a date"},
    {"2027-03-01 2027-03-02", "must be a date"},
};

START_TEST(other_text_is_refused_with_its_cause) {
    Error error;
    Date date = NO_DATE;
    ck_assert(!date_parse(refused[_i][0], "it", &date, &error));
    ck_assert_int_eq(error.code, MAXNPV_ERROR_USAGE);
    ASSERT_CONTAINS(error.message, refused[_i][1]);
}

/* The first item of a list, and its rest. */
static const char *const lists[][2] = {
    {"2027-03-01", ",2027-03-02"},
    {"March 1, 2027", ", March 2, 2027"},
    {"Mon, March 1, 2027", "..Tue, March 2, 2027"},
    {"1 Mar 2027", ",2028"},
    {"1.3.2027", "..5.3.2027"},
    {"1", ",3,2027"},
    {"5", "\n6"},
};

START_TEST(a_comma_within_a_date_ends_no_item) {
    char list[64];
    snprintf(list, sizeof list, "%s%s", lists[_i][0], lists[_i][1]);
    ck_assert_uint_eq(date_item_length(list), strlen(lists[_i][0]));
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_day_agrees_with_the_c_library);
    tcase_add_loop_test(tests, dates_are_read_as_typed, 0, COUNT_OF(typed));
    tcase_add_loop_test(tests, other_text_is_refused_with_its_cause, 0, COUNT_OF(refused));
    tcase_add_loop_test(tests, a_comma_within_a_date_ends_no_item, 0, COUNT_OF(lists));
}
