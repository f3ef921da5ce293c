#include "model/calendar/calendar.h"

#include "base/settings/suggestion.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const Param part_rows[CALENDAR_PARTS] = {
    [CALENDAR_WEEKDAYS] = {.name = "weekdays"},
    [CALENDAR_HOLIDAYS] = {.name = "holidays", .kind = PARAM_DATE},
    [CALENDAR_WORKDAYS] = {.name = "workdays", .kind = PARAM_DATE},
};

const char *calendar_part_name(CalendarPart part) {
    return part_rows[part].name;
}

/* Two letters tell the days apart. */
static bool parse_weekday(const char *text, size_t length, int *weekday, Error *error) {
    char word[PARAM_TEXT_SIZE];
    size_t letters = strlen(text_trimmed(text, length, word, sizeof word));
    for (*weekday = 0; letters >= 2 && *weekday < DAYS_IN_WEEK; ++*weekday) {
        if (strncasecmp(word, date_weekday_name(*weekday), letters) == 0) {
            return true;
        }
    }
    return FAIL(error, MAXNPV_ERROR_USAGE,
                "weekdays must be days such as mon,tue,thu or mon-fri, not \"%s\"", word);
}

/* One day, or a stretch, which may run through Sunday. */
static bool add_stretch(unsigned *weekdays, const char *text, size_t length, Error *error) {
    const char *dash = memchr(text, '-', length);
    const char *second = dash == NULL ? text : dash + 1;
    int day = 0;
    int last = 0;
    if (!parse_weekday(text, dash == NULL ? length : (size_t)(dash - text), &day, error) ||
        !parse_weekday(second, length - (size_t)(second - text), &last, error)) {
        return false;
    }
    for (; day != last; day = (day + 1) % DAYS_IN_WEEK) {
        *weekdays |= 1U << day;
    }
    *weekdays |= 1U << last;
    return true;
}

static bool add_weekdays(unsigned *weekdays, const char *text, Error *error) {
    for (text += strspn(text, ",; "); *text != '\0'; text += strspn(text, ",; ")) {
        size_t length = strcspn(text, ",;");
        if (!add_stretch(weekdays, text, length, error)) {
            return false;
        }
        text += length;
    }
    return true;
}

bool calendar_add(Calendar *calendar, CalendarPart part, const char *text, Error *error) {
    if (part == CALENDAR_WEEKDAYS) {
        return add_weekdays(&calendar->weekdays, text, error);
    }
    DayList *list = part == CALENDAR_HOLIDAYS ? &calendar->holidays : &calendar->workdays;
    return day_list_add_text(list, &part_rows[part], text, error);
}

void calendar_release(Calendar *calendar) {
    day_list_release(&calendar->holidays);
    day_list_release(&calendar->workdays);
}

void calendar_reset(Calendar *calendar) {
    calendar_release(calendar);
    *calendar = (Calendar){.defined = true, .weekdays = EVERY_WEEKDAY};
}

bool calendar_works(const Calendar *calendar, Date date) {
    bool is_usual = (calendar->weekdays >> date_weekday(date) & 1U) != 0;
    return (is_usual && !day_list_has(&calendar->holidays, date)) ||
           day_list_has(&calendar->workdays, date);
}

bool calendar_works_from(const Calendar *calendar, Date date) {
    const DayList *workdays = &calendar->workdays;
    return calendar->weekdays != 0 ||
           (workdays->count > 0 && workdays->items[workdays->count - 1] >= date);
}

bool calendar_has_days_off(const Calendar *calendar) {
    return calendar->weekdays != EVERY_WEEKDAY || calendar->holidays.count > 0;
}

int calendars_number(Calendars *calendars, const char *name, Error *error) {
    int count = calendars->names.count;
    int known = names_find(&calendars->names, name);
    if (known >= 0) {
        return known + 1;
    }
    if (name[0] == '\0' || !text_is_utf8(name)) {
        error_set(error, MAXNPV_ERROR_INPUT, "a calendar's name is empty, or not valid UTF-8");
    } else if (count == MOST_CALENDARS) {
        error_set(error, MAXNPV_ERROR_INPUT, "more than the limit of %d calendars", MOST_CALENDARS);
    } else if (!ARRAY_RESERVE(calendars->items, calendars->capacity, count + 1) ||
               names_add(&calendars->names, name) < 0) {
        (void)FAIL_MEMORY(error);
    } else {
        calendars->items[count] = (Calendar){0};
        return count + 1;
    }
    return NO_CALENDAR;
}

static bool refuse_unknown(const Calendars *calendars, const char *name, Error *error) {
    Suggestion suggestion = {.typed = name};
    for (int k = 0; k < calendars->names.count; k++) {
        if (calendars->items[k].defined) {
            suggestion_offer(&suggestion, calendars->names.texts[k]);
        }
    }
    error_set(
        error, MAXNPV_ERROR_INPUT,
        "unknown calendar \"%.80s\": define it under \"calendars\", in a terms file or a JSON "
        "instance, or give the project that calendar with --calendar '%.80s' --weekdays mon-fri",
        name, name);
    suggestion_append(&suggestion, error);
    return false;
}

bool calendars_check(const Calendars *calendars, int number, Date first, Error *error) {
    const Calendar *calendar = calendars_at(calendars, number);
    const char *name = calendars_name(calendars, number);
    if (!calendar->defined) {
        return refuse_unknown(calendars, name, error);
    }
    return calendar_works_from(calendar, first) ||
           FAIL(error, MAXNPV_ERROR_INPUT, "calendar \"%.80s\" has no working day%s", name,
                calendar->workdays.count > 0 ? " from the start_date on" : "; give it weekdays");
}

bool calendars_copy(Calendars *copy, const Calendars *calendars, Error *error) {
    for (int number = 1; number <= calendars->names.count; number++) {
        if (calendars_number(copy, calendars_name(calendars, number), error) == NO_CALENDAR) {
            return false;
        }
        const Calendar *from = calendars_at(calendars, number);
        Calendar *to = calendars_at(copy, number);
        *to = (Calendar){.defined = from->defined, .weekdays = from->weekdays};
        if (!day_list_copy(&to->holidays, &from->holidays) ||
            !day_list_copy(&to->workdays, &from->workdays)) {
            return FAIL_MEMORY(error);
        }
    }
    return true;
}

void calendars_release(Calendars *calendars) {
    for (int k = 0; k < calendars->names.count; k++) {
        calendar_release(&calendars->items[k]);
    }
    names_release(&calendars->names);
    free(calendars->items);
}
