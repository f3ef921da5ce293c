#include "formats/table/reader.h"

#include "formats/sheet/delimited.h"
#include "formats/sheet/words.h"
#include "formats/sheet/xlsx.h"
#include "formats/table/table.h"

#include <strings.h>

/* Without a column of ids, the first of these serves. A "Task" beside an id is a name. */
static void choose_id(Table *table) {
    static const Role stand_ins[] = {ROLE_WBS, ROLE_TASK, ROLE_NAME};
    Header *header = &table->header;
    for (size_t i = 0; !table_has(table, ROLE_ID) && i < COUNT_OF(stand_ins); i++) {
        if (table->form == FORM_TASKS || stand_ins[i] == ROLE_TASK) {
            header->columns[ROLE_ID] = header->columns[stand_ins[i]];
            header->meanings[ROLE_ID].role = stand_ins[i];
        }
    }
    if (!table_has(table, ROLE_NAME) && header->columns[ROLE_TASK] != header->columns[ROLE_ID]) {
        header->columns[ROLE_NAME] = header->columns[ROLE_TASK];
    }
}

static bool check_columns(Table *table, Error *error) {
    const Header *header = &table->header;
    bool linked = table_has(table, ROLE_PREDECESSORS) || table_has(table, ROLE_SUCCESSORS);
    bool arcs = !linked && table_has(table, ROLE_FROM) && table_has(table, ROLE_TO);
    table->form = arcs ? FORM_ARCS : FORM_TASKS;
    choose_id(table);
    if (!table_has(table, ROLE_DURATION)) {
        header_refuse(header, table->grid, ROLE_DURATION, error);
        return false;
    }
    if (!arcs && !linked && !header->declined[ROLE_PREDECESSORS]) {
        header_refuse(header, table->grid, ROLE_PREDECESSORS, error);
        error_append(error, ", or say that there are no links with --column predecessors=");
        return false;
    }
    if (!arcs && !table_has(table, ROLE_ID)) {
        header_refuse(header, table->grid, ROLE_ID, error);
        return false;
    }
    TimeUnit unit = header->meanings[ROLE_DURATION].unit;
    if (unit != UNIT_NONE && unit != UNIT_DAY) {
        notes_warn(table->reading->notes, table_place(table, header->row),
                   "\"%.40s\" is converted to working days, so give the terms in days too",
                   table_text(table, header->row, ROLE_DURATION));
    }
    return true;
}

/* On an arc the mark is for the event that it enters, unless it says otherwise. */
static bool read_payment(Table *table, const Entry *entry, Error *error) {
    const char *text = table_text(table, entry->row, ROLE_PAYMENT);
    Place place = table_place(table, entry->row);
    bool at_start = table->form == FORM_ARCS && words_include("from|both", text);
    Answer answer = words_answer(text);
    if (at_start) {
        answer = strcasecmp(text, "both") == 0 ? ANSWER_YES : ANSWER_NO;
    }
    if (answer == ANSWER_UNCLEAR) {
        return FAIL_AT(error, place,
                       "the payment mark must be yes, x, 1, no or blank, not \"%.40s\"; --column "
                       "payment= ignores that column",
                       text);
    }
    if (entry->is_summary) {
        return answer == ANSWER_NO ||
               FAIL_AT(error, place,
                       "summary \"%.80s\" has a payment mark; put it on its last task", entry->id);
    }
    const Activity *activity = &table->instance->activities[entry->task];
    table->instance->pays[activity->from] |= at_start;
    table->instance->pays[activity->to] |= answer == ANSWER_YES;
    return true;
}

static void warn_if_inactive(Table *table, const Entry *entry) {
    const char *text = table_text(table, entry->row, ROLE_ACTIVE);
    if (text[0] != '\0' && words_answer(text) == ANSWER_NO && table_first(table, WARN_INACTIVE)) {
        notes_warn(table->reading->notes, table_place(table, entry->row),
                   "tasks that are not active, such as \"%.40s\", are scheduled like the others; "
                   "delete them to leave them out",
                   entry->id);
    }
}

static bool add_activity(Table *table, Entry *entry, Error *error) {
    const GridRow *row = entry->row;
    const char *name = table_text(table, row, ROLE_NAME);
    Activity activity = table->sites == NULL ? (Activity){0} : table->sites[entry - table->entries];
    activity.id = entry->id[0] == '\0' ? NULL : entry->id;
    activity.name = name[0] == '\0' ? NULL : name;
    activity.cost = entry->cost;
    activity.value = entry->value;
    activity.line = row->line;
    entry->task = table->instance->activity_count;
    warn_if_inactive(table, entry);
    if (!table_round(table, row, entry->periods, &activity.duration, error) ||
        (entry->elapsed && !table_count_every_day(table, row, &activity.calendar, error))) {
        return false;
    }
    if (table->form == FORM_TASKS) {
        return instance_add_task(table->instance, &activity, error);
    }
    return instance_add_arc(table->instance, table_text(table, row, ROLE_FROM),
                            table_text(table, row, ROLE_TO), &activity, error);
}

static bool add_activities(Table *table, Error *error) {
    bool ok = true;
    for (Entry *entry = table->entries; ok && entry < table->entries + table->count; entry++) {
        ok = table_read_duration(table, entry, error) &&
             (entry->is_summary || add_activity(table, entry, error)) &&
             table_read_modes(table, entry, error) && read_payment(table, entry, error);
    }
    return ok;
}

static bool read_grid(Instance *instance, const Grid *grid, Reading *reading, Error *error) {
    Table table = {
        .grid = grid, .reading = reading, .instance = instance, .options = *reading->options};
    bool ok = header_find(&table.header, grid, reading->options, error) &&
              check_columns(&table, error) && table_read_settings(&table, error) &&
              table_find_demands(&table, error) && table_collect_rows(&table, error) &&
              table_read_money(&table, error) && table_name_rows(&table, error) &&
              table_read_outline(&table, error) && table_admit_site_columns(&table, error) &&
              table_read_sites(&table, error) && add_activities(&table, error) &&
              table_read_links(&table, error) && table_complete_money(&table, error);
    if (ok) {
        table_doubt_summaries(&table);
        table_doubt_calendars(&table);
        reading->is_planners_table = !table.exact;
    }
    grid_dates_release(&table.dates);
    names_release(&table.ids);
    arena_release(&table.arena);
    return ok;
}

static GridJudge judge_by_header(const Reading *reading) {
    return (GridJudge){reading->options, header_score, header_is_plausible};
}

bool table_read_text(Instance *instance, Reading *reading, Error *error) {
    Grid grid = {.file = reading->place.file, .callbacks = reading->notes->callbacks};
    GridJudge judge = judge_by_header(reading);
    bool ok = delimited_read(&grid, reading->text, &judge, error) &&
              read_grid(instance, &grid, reading, error);
    grid_release(&grid);
    return ok;
}

bool table_read_workbook(Instance *instance, Reading *reading, Error *error) {
    Grid grid = {.file = reading->place.file, .callbacks = reading->notes->callbacks};
    GridJudge judge = judge_by_header(reading);
    bool ok =
        xlsx_read(&grid, reading, &judge, error) && read_grid(instance, &grid, reading, error);
    grid_release(&grid);
    return ok;
}
