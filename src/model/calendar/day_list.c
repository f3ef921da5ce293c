#include "model/calendar/day_list.h"

#include "base/date/date_reading.h"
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

/* The stretch takes the place of those of its days that the list already has. */
static bool add_stretch(DayList *list, const Param *row, Moment first, Moment last, Error *error) {
    int begin = position_of(list, first);
    int end = position_of(list, last + 1);
    int added = last + 1 - first - (end - begin);
    if (added == 0) {
        return true;
    }
    if (list->count + added > MOST_LISTED_DAYS) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "%s has more than the limit of %d days", row->name,
                    MOST_LISTED_DAYS);
    }
    if (!ARRAY_RESERVE(list->items, list->capacity, list->count + added)) {
        return FAIL_MEMORY(error);
    }
    memmove(list->items + end + added, list->items + end,
            (size_t)(list->count - end) * sizeof first);
    for (Moment moment = first; moment <= last; moment++) {
        list->items[begin + moment - first] = moment;
    }
    list->count += added;
    return true;
}

/* Moves `*text` past the moment that it begins with. */
static bool take_moment(const Param *row, const char **text, Moment *moment, Error *error) {
    char item[PARAM_TEXT_SIZE];
    size_t length = date_item_length(*text);
    text_trimmed(*text, length, item, sizeof item);
    *text += length;
    return param_parse(row, moment, item, error);
}

/* The same for one day, or for FIRST..LAST. */
static bool take_stretch(DayList *list, const Param *row, const char **text, Error *error) {
    const char *stretch = *text;
    Moment first = 0;
    if (!take_moment(row, text, &first, error)) {
        return false;
    }
    Moment last = first;
    if (strncmp(*text, "..", 2) == 0) {
        *text += 2;
        if (!take_moment(row, text, &last, error)) {
            return false;
        }
    }
    if (first > last || moment_is_date(first) != moment_is_date(last)) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "\"%.*s\" in %s must run from an earlier day to a later one",
                    (int)(*text - stretch), stretch, row->name);
    }
    return add_stretch(list, row, first, last, error);
}

bool day_list_add_text(DayList *list, const Param *row, const char *text, Error *error) {
    bool ok = true;
    for (text += strspn(text, DATE_LIST_GAPS); ok && *text != '\0';
         text += strspn(text, DATE_LIST_GAPS)) {
        ok = take_stretch(list, row, &text, error);
    }
    return ok;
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
