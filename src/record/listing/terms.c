/* What an instance's work is subject to, as it was given: terms, calendars and resources. */
#include "record/listing/listing.h"

/* A list has a row for each item. */
static const char *const term_columns[] = {"term", "value", NULL};

static void put_lists(Rows *rows, const Instance *instance) {
    for (int point = 0; point < instance->points.count; point++) {
        if (instance->pays[point]) {
            rows_put_text(rows, "payment_events");
            rows_put_text(rows, instance->points.texts[point]);
        }
    }
    for (int k = 0; k < instance->payment_dates.count; k++) {
        rows_put_text(rows, "payment_dates");
        rows_put_moment(rows, instance->payment_dates.items[k]);
    }
    if (instance->calendar != NO_CALENDAR) {
        rows_put_text(rows, "calendar");
        rows_put_text(rows, calendars_name(&instance->calendars, instance->calendar));
    }
}

static void list_terms(Rows *rows, const Instance *instance) {
    for (TermId term = 0; term < TERM_COUNT; term++) {
        if (terms_has(&instance->given, term)) {
            Value value = value_of_param(&term_table.rows[term], &instance->given);
            rows_put_text(rows, term_table.rows[term].name);
            rows_put_value(rows, &value);
        }
    }
    put_lists(rows, instance);
}

const Listing terms_listing = {"terms", term_columns, .of_instance = list_terms};

static const char *const calendar_columns[] = {"calendar", "part", "day", NULL};

static void put_days(Rows *rows, const char *name, CalendarPart part, const DayList *days) {
    for (int k = 0; k < days->count; k++) {
        rows_put_text(rows, name);
        rows_put_text(rows, calendar_part_name(part));
        rows_put_moment(rows, days->items[k]);
    }
}

static void put_weekdays(Rows *rows, const char *name, unsigned weekdays) {
    for (int weekday = 0; weekday < DAYS_IN_WEEK; weekday++) {
        char day[4];
        snprintf(day, sizeof day, "%.3s", date_weekday_name(weekday));
        if ((weekdays >> weekday & 1U) != 0) {
            rows_put_text(rows, name);
            rows_put_text(rows, calendar_part_name(CALENDAR_WEEKDAYS));
            rows_put_text(rows, day);
        }
    }
}

static void list_calendars(Rows *rows, const Instance *instance) {
    for (int number = 1; number <= instance->calendars.names.count; number++) {
        const Calendar *calendar = calendars_at(&instance->calendars, number);
        const char *name = calendars_name(&instance->calendars, number);
        if (calendar->defined) {
            put_weekdays(rows, name, calendar->weekdays);
            put_days(rows, name, CALENDAR_HOLIDAYS, &calendar->holidays);
            put_days(rows, name, CALENDAR_WORKDAYS, &calendar->workdays);
        }
    }
}

const Listing calendars_listing = {"calendars", calendar_columns, .of_instance = list_calendars};

/* A change of capacity has a row of its own. */
static const char *const resource_columns[] = {"id", "kind", "limit", "from", NULL};

static void put_limit(Rows *rows, const char *id, ResourceKind kind, double limit) {
    rows_put_text(rows, id);
    rows_put_text(rows, resource_kind_name(kind));
    rows_put_number(rows, limit);
}

static void list_resources(Rows *rows, const Instance *instance) {
    for (int number = 0; number < instance->resources.names.count; number++) {
        const Resource *resource = &instance->resources.items[number];
        const char *id = instance->resources.names.texts[number];
        if (resource->kind != RESOURCE_UNDEFINED) {
            put_limit(rows, id, resource->kind, resource->limit);
            rows_put_text(rows, NULL);
        }
        for (int k = 0; k < resource->change_count; k++) {
            put_limit(rows, id, resource->kind, resource->changes[k].capacity);
            rows_put_moment(rows, resource->changes[k].from);
        }
    }
}

const Listing resources_listing = {"resources", resource_columns, .of_instance = list_resources};
