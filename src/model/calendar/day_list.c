#include "model/calendar/day_list.h"

#include "base/memory.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

/* Where the moment is, or would go. */
static int position_of(const DayList *list, Moment moment) {
    int low = 0;
    for (int high = list->count; low < high;) {
        int middle = (low + high) / 2;
        if (list->items[middle] < moment) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

bool day_list_has(const DayList *list, Moment moment) {
    int at = position_of(list, moment);
    return at < list->count && list->items[at] == moment;
}

static bool add_moment(DayList *list, const Param *row, Moment moment, Error *error) {
    if (day_list_has(list, moment)) {
        return true;
    }
    if (list->count == MOST_LISTED_DAYS) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "%s has more than the limit of %d days", row->name,
                    MOST_LISTED_DAYS);
    }
    if (!ARRAY_RESERVE(list->items, list->capacity, list->count + 1)) {
        return FAIL_MEMORY(error);
    }
    int at = position_of(list, moment);
    memmove(list->items + at + 1, list->items + at, (size_t)(list->count++ - at) * sizeof moment);
    list->items[at] = moment;
    return true;
}

static bool parse_moment(const Param *row, const char *text, size_t length, Moment *moment,
                         Error *error) {
    char item[PARAM_TEXT_SIZE];
    return param_parse(row, moment, text_trimmed(text, length, item, sizeof item), error);
}

static bool add_stretch(DayList *list, const Param *row, const char *text, size_t length,
                        Error *error) {
    const char *dots = memmem(text, length, "..", 2);
    const char *second = dots == NULL ? text : dots + 2;
    Moment first = 0;
    Moment last = 0;
    if (!parse_moment(row, text, dots == NULL ? length : (size_t)(dots - text), &first, error) ||
        !parse_moment(row, second, length - (size_t)(second - text), &last, error)) {
        return false;
    }
    if (first > last || moment_is_date(first) != moment_is_date(last)) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "\"%.*s\" in %s must run from an earlier day to a later one", (int)length, text,
                    row->name);
    }
    bool ok = true;
    for (Moment moment = first; ok && moment <= last; moment++) {
        ok = add_moment(list, row, moment, error);
    }
    return ok;
}

/* The comma of "March 1, 2027" separates nothing: letters come before it, and a bare year after. */
static size_t item_length(const char *text) {
    enum { YEAR_DIGITS = 4 };
    size_t length = strcspn(text, ",;");
    if (text[length] != ',' || strspn(text, "0123456789 ./-") >= length) {
        return length;
    }
    const char *year = text + length + 1 + strspn(text + length + 1, " ");
    bool is_year = strspn(year, "0123456789") == YEAR_DIGITS && strchr(",; ", year[YEAR_DIGITS]);
    return is_year ? (size_t)(year - text) + YEAR_DIGITS : length;
}

bool day_list_add_text(DayList *list, const Param *row, const char *text, Error *error) {
    for (text += strspn(text, ",; "); *text != '\0'; text += strspn(text, ",; ")) {
        size_t length = item_length(text);
        if (!add_stretch(list, row, text, length, error)) {
            return false;
        }
        text += length;
    }
    return true;
}

bool day_list_copy(DayList *copy, const DayList *list) {
    if (list->count == 0) {
        return true;
    }
    if (!ARRAY_RESERVE(copy->items, copy->capacity, list->count)) {
        return false;
    }
    memcpy(copy->items, list->items, (size_t)list->count * sizeof *list->items);
    copy->count = list->count;
    return true;
}

void day_list_release(DayList *list) {
    free(list->items);
    *list = (DayList){0};
}
