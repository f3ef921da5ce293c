#include "formats/table/settings_writer.h"

#include "base/text.h"
#include "formats/sheet/dates.h"
#include "model/resource_text.h"

typedef struct {
    SettingsRow row;
    CsvWriter *csv;
    Buffer *cell;
} SettingsWriter;

/* Returns whether the cell is to get the value. `owner` is NULL, or the calendar or the resource
 * that the setting is of. */
static bool begin_setting(SettingsWriter *writer, const char *prefix, const char *name,
                          const char *owner) {
    if (writer->row == SETTINGS_HEADERS) {
        buffer_add(writer->cell, prefix);
        buffer_add(writer->cell, name);
    }
    if (writer->row == SETTINGS_HEADERS && owner != NULL) {
        buffer_add(writer->cell, ":");
        buffer_add(writer->cell, owner);
    }
    return writer->row == SETTINGS_VALUES;
}

static void put_text(SettingsWriter *writer, const char *prefix, const char *name,
                     const char *value) {
    if (begin_setting(writer, prefix, name, NULL)) {
        buffer_add(writer->cell, value);
    }
    csv_put_buffer(writer->csv, writer->cell);
}

static void put_term(SettingsWriter *writer, const Terms *terms, const Param *row) {
    char text[PARAM_TEXT_SIZE];
    bool wants_value = begin_setting(writer, "term:", row->name, NULL);
    if (wants_value && row->kind == PARAM_MOMENT && terms_has(terms, TERM_START_DATE)) {
        cell_add_moment(writer->cell, (Moment)param_number(row, terms));
    } else if (wants_value) {
        buffer_add(writer->cell, param_format(row, terms, text));
    }
    csv_put_buffer(writer->csv, writer->cell);
}

static void put_days(SettingsWriter *writer, const char *name, const char *calendar,
                     const DayList *days) {
    if (days->count == 0) {
        return;
    }
    bool wants_value = begin_setting(writer, "term:", name, calendar);
    for (int k = 0; wants_value && k < days->count; k++) {
        buffer_add(writer->cell, k > 0 ? ";" : "");
        cell_add_moment(writer->cell, days->items[k]);
    }
    csv_put_buffer(writer->csv, writer->cell);
}

static void add_weekdays(Buffer *cell, unsigned weekdays) {
    enum { LETTERS = 3 };
    buffer_add(cell, weekdays == 0 ? "none" : "");
    for (int weekday = 0; weekday < DAYS_IN_WEEK; weekday++) {
        if ((weekdays >> weekday & 1U) != 0) {
            buffer_add(cell, cell->size > 0 ? ";" : "");
            buffer_add_bytes(cell, date_weekday_name(weekday), LETTERS);
        }
    }
}

static void put_calendar(SettingsWriter *writer, const char *name, const Calendar *calendar) {
    if (begin_setting(writer, "term:", calendar_part_name(CALENDAR_WEEKDAYS), name)) {
        add_weekdays(writer->cell, calendar->weekdays);
    }
    csv_put_buffer(writer->csv, writer->cell);
    put_days(writer, calendar_part_name(CALENDAR_HOLIDAYS), name, &calendar->holidays);
    put_days(writer, calendar_part_name(CALENDAR_WORKDAYS), name, &calendar->workdays);
}

static void add_limit(Buffer *cell, const Resource *resource) {
    char text[NUMBER_TEXT_SIZE];
    buffer_add(cell, number_to_text(resource->limit, text));
    for (int k = 0; k < resource->change_count; k++) {
        buffer_add(cell, "; ");
        buffer_add(cell, number_to_text(resource->changes[k].capacity, text));
        buffer_add(cell, LIMIT_FROM);
        cell_add_moment(cell, resource->changes[k].from);
    }
}

static void put_limits(SettingsWriter *writer, const Resources *resources) {
    for (int number = 0; number < resources->names.count; number++) {
        const Resource *resource = &resources->items[number];
        if (resource->kind == RESOURCE_UNDEFINED) {
            continue;
        }
        if (begin_setting(writer, "term:", resource_kind_name(resource->kind),
                          resources->names.texts[number])) {
            add_limit(writer->cell, resource);
        }
        csv_put_buffer(writer->csv, writer->cell);
    }
}

void settings_write(const Instance *instance, SettingsRow row, CsvWriter *csv, Buffer *cell) {
    SettingsWriter writer = {row, csv, cell};
    const Calendars *calendars = &instance->calendars;
    put_text(&writer, "instance:", "name", instance->name);
    for (TermId term = 0; term < TERM_COUNT; term++) {
        if (terms_has(&instance->given, term)) {
            put_term(&writer, &instance->given, &term_table.rows[term]);
        }
    }
    put_days(&writer, "payment_dates", NULL, &instance->payment_dates);
    if (instance->calendar != NO_CALENDAR) {
        put_text(&writer, "term:", "calendar", calendars_name(calendars, instance->calendar));
    }
    for (int number = 1; number <= calendars->names.count; number++) {
        if (calendars_at(calendars, number)->defined) {
            put_calendar(&writer, calendars_name(calendars, number),
                         calendars_at(calendars, number));
        }
    }
    put_limits(&writer, &instance->resources);
    for (int k = 0; k < instance->factor_count; k++) {
        put_text(&writer, "factor:", instance->factors[k].name, instance->factors[k].level);
    }
}
