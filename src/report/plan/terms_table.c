#include "report/plan/terms_table.h"

#include "base/buffer.h"
#include "model/chosen.h"
#include "report/draw/figures.h"

#include <string.h>

/* Of a list, the first few items are shown. */
enum { MOST_LISTED = 12 };

/* A term's help says what it means, unless it is about what can be typed. */
static const char *const meanings[TERM_COUNT] = {
    [TERM_DEADLINE] = "the latest that the project may finish",
};

static void add_term(Table *table, const Terms *terms, TermId term) {
    const Param *row = &term_table.rows[term];
    char text[PARAM_TEXT_SIZE];
    table_add_text(table, row->name);
    if (row->kind == PARAM_MOMENT) {
        table_add_text(table, figure_time(terms, param_number(row, terms), DAY_END, text));
    } else if (param_is_word(row, terms)) {
        table_add_text(table, param_format(row, terms, text));
    } else {
        table_add(table, "%.13g", param_number(row, terms));
    }
    const char *meaning = meanings[term] != NULL ? meanings[term] : row->help;
    const char *fallback = strstr(meaning, " (default");
    size_t length = fallback != NULL ? (size_t)(fallback - meaning) : strlen(meaning);
    table_add(table, "%.*s", (int)length, meaning);
}

enum { ID_SIZE = 48 };

typedef struct {
    char text[MOST_LISTED * ID_SIZE]; /* each of the first few ids, with a separator */
    int count;
} EventList;

/* The payment events before the end: those that were chosen, or the others. */
static EventList list_events(const Instance *instance, bool chosen) {
    const Network *network = &instance->network;
    EventList list = {"", 0};
    for (int point = 0; point < instance->points.count; point++) {
        if (instance->pays[point] && chosen_has(instance, point) == chosen &&
            network->node[point] != network->end && list.count++ < MOST_LISTED) {
            snprintf(list.text + strlen(list.text), ID_SIZE, "%.40s, ",
                     instance->points.texts[point]);
        }
    }
    return list;
}

static void add_payment_events(Table *table, const Instance *instance) {
    EventList list = list_events(instance, false);
    table_add_text(table, "payment_events");
    table_add(table, "%d", list.count + 1);
    table_add(table, "%s%sthe end", list.text, list.count > MOST_LISTED ? "..., " : "");
}

void terms_add_chosen(Table *table, const Instance *instance) {
    EventList list = list_events(instance, true);
    table_add_text(table, "Chosen payments");
    table_add(table, "%d", list.count);
    table_add(table, "%s%s%sof up to %d", list.count == 0 ? "" : "at ", list.text,
              list.count > MOST_LISTED ? "..., " : "", instance->terms.payment_count);
}

/* Adds the buffer's text as a cell, and releases the buffer. */
static void add_buffer(Table *table, Buffer *buffer) {
    table_add_text(table, buffer_text(buffer));
    table->texts.failed |= buffer->failed;
    buffer_release(buffer);
}

static void list_days(Buffer *buffer, const Terms *terms, const DayList *days) {
    for (int k = 0; k < days->count && k < MOST_LISTED; k++) {
        char text[FIGURE_SIZE];
        int time = terms_time_of(terms, days->items[k], DAY_END);
        buffer_add(buffer, k == 0 ? "" : ", ");
        buffer_add(buffer, figure_time(terms, time, DAY_END, text));
    }
    if (days->count > MOST_LISTED) {
        buffer_add(buffer, " and ");
        buffer_add_whole(buffer, days->count - MOST_LISTED);
        buffer_add(buffer, " more");
    }
}

static void add_payment_dates(Table *table, const Instance *instance) {
    Buffer dates = {0};
    list_days(&dates, &instance->terms, &instance->payment_dates);
    table_add_text(table, "payment_dates");
    table_add(table, "%d", instance->payment_dates.count);
    add_buffer(table, &dates);
}

/* As it can be typed: "mon-wed,sat". */
static void add_week(Table *table, unsigned weekdays) {
    enum { SHORT_NAME = 3 };
    Buffer week = {0};
    for (int day = 0; day < DAYS_IN_WEEK; day++) {
        bool follows = (weekdays << 1 >> day & 1U) != 0;
        bool goes_on = (weekdays >> 1 >> day & 1U) != 0;
        if ((weekdays >> day & 1U) != 0 && !(follows && goes_on)) {
            buffer_add(&week, follows ? "-" : "");
            buffer_add(&week, !follows && week.size > 0 ? "," : "");
            buffer_add_bytes(&week, date_weekday_name(day), SHORT_NAME);
        }
    }
    buffer_add(&week, weekdays == 0 ? "none" : "");
    add_buffer(table, &week);
}

static void list_exceptions(Buffer *buffer, const Terms *terms, const char *opening,
                            const DayList *days) {
    buffer_add(buffer, days->count > 0 ? opening : "");
    list_days(buffer, terms, days);
}

static void add_calendar(Table *table, const Instance *instance, int number) {
    const Calendar *calendar = calendars_at(&instance->calendars, number);
    Buffer meaning = {0};
    buffer_add(&meaning, "the working week");
    buffer_add(&meaning, number == instance->calendar ? " of tasks without their own" : "");
    list_exceptions(&meaning, &instance->terms, "; holidays ", &calendar->holidays);
    list_exceptions(&meaning, &instance->terms, "; workdays ", &calendar->workdays);
    table_add(table, "calendar %.200s", calendars_name(&instance->calendars, number));
    add_week(table, calendar->weekdays);
    add_buffer(table, &meaning);
}

/* Those that a task or a link is on. */
static void add_calendars(Table *table, const Instance *instance) {
    bool is_used[MOST_CALENDARS + 1] = {0};
    for (int k = 0; k < instance->activity_count; k++) {
        int own = instance->activities[k].calendar;
        is_used[own != NO_CALENDAR ? own : instance->calendar] = true;
    }
    for (int k = 0; k < instance->link_count; k++) {
        is_used[instance->links[k].calendar] = true;
    }
    for (int number = 1; number <= instance->calendars.names.count; number++) {
        if (is_used[number]) {
            add_calendar(table, instance, number);
        }
    }
}

Table terms_table(const Instance *instance) {
    static const TableColumn columns[] = {
        {"Term", COLUMN_TEXT}, {"Value", COLUMN_NUMBER}, {"Meaning", COLUMN_NOTE}};
    Table table = TABLE_OF(columns);
    for (TermId term = 0; term < TERM_COUNT; term++) {
        if (terms_has(&instance->terms, term)) {
            add_term(&table, &instance->terms, term);
        }
    }
    add_payment_events(&table, instance);
    if (instance->payment_dates.count > 0) {
        add_payment_dates(&table, instance);
    }
    add_calendars(&table, instance);
    return table;
}
