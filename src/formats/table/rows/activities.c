/* Makes an activity of each entry that is work, and a heading of each summary. */
#include "formats/input/limits.h"
#include "formats/sheet/words.h"
#include "formats/table/columns/times.h"
#include "formats/table/rows/nesting.h"
#include "formats/table/rows/steps.h"
#include "formats/table/site/steps.h"

#include <math.h>
#include <string.h>
#include <strings.h>

typedef struct {
    Table *table;
    int *headings; /* by entry, that of the rows below it */
    int heading_columns[MOST_NESTING];
    int heading_count;
    int kind_column;
} Adder;

void table_estimate_durations(Table *table) {
    for (int k = 0; k < table->count; k++) {
        Error unused;
        (void)table_read_duration(table, &table->entries[k], &unused);
    }
}

static bool is_idle(const Table *table, const Entry *entry) {
    return entry_is_task(entry) && isnan(entry->periods) && !entry->is_linked &&
           table_is_blank(table, entry->row, ROLE_DURATION) &&
           table_lacks_money(table, entry->row) &&
           table_is_blank(table, entry->row, ROLE_PAYMENT) && entry->further_count == 0;
}

/* A spacer has at most its number, as MS Project gives one to a blank row. */
void table_leave_out_idle_rows(Table *table) {
    if (table->form == FORM_ARCS || table->exact || !table_uses(table, ROLE_DURATION)) {
        return;
    }
    for (Entry *entry = table->entries; entry < table->entries + table->count; entry++) {
        bool is_heading = entry->use == ROW_SUMMARY && entry->is_unproven;
        if (!is_heading && !is_idle(table, entry)) {
            continue;
        }
        entry->use = is_heading ? ROW_SUMMARY : ROW_REMARK;
        const char *label = table_label(table, entry);
        if (label[strspn(label, "0123456789")] != '\0' && table_first(table, WARN_IDLE)) {
            TABLE_WARN(table, entry->row,
                       "rows without a duration, links or money, such as \"%.40s\", are left out; "
                       "write 0 for a milestone",
                       label);
        }
    }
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
    if (!entry_is_task(entry)) {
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
        TABLE_WARN(table, entry->row,
                   "tasks that are not active, such as \"%.40s\", are scheduled like the others; "
                   "delete them to leave them out",
                   entry->id);
    }
}

static MilestoneKind milestone_of(const Adder *adder, int entry) {
    const Table *table = adder->table;
    int kind = table_row_kind(table, entry, table->header.columns[ROLE_MILESTONE]);
    if (kind == NO_SENSE && table->entries[entry].periods == 0) {
        kind = table_row_kind(table, entry, adder->kind_column);
    }
    if (kind == KIND_START_MILESTONE || kind == KIND_FINISH_MILESTONE) {
        bool counts = table->exact || table->entries[entry].periods == 0;
        MilestoneKind given = kind == KIND_START_MILESTONE ? MILESTONE_START : MILESTONE_FINISH;
        return counts ? given : MILESTONE_NONE;
    }
    return MILESTONE_NONE;
}

static bool descend(const Adder *adder, const Entry *entry, const char *name, int *heading,
                    Error *error) {
    return name[0] == '\0' ||
           outline_descend(&adder->table->instance->outline, name, heading, error) ||
           table_refuse(adder->table, entry->row, error);
}

/* A row for the whole project would put all under one heading. */
static bool is_whole_project(const Table *table, int entry) {
    bool is_whole = entry == 0;
    for (int k = 1; is_whole && k < table->count; k++) {
        is_whole = table->entries[k].parent != NO_ENTRY || !entry_is_task(&table->entries[k]);
    }
    return is_whole;
}

static bool file_entry(const Adder *adder, int k, Error *error) {
    const Table *table = adder->table;
    const Entry *entry = &table->entries[k];
    int *heading = &adder->headings[k];
    *heading = entry->parent == NO_ENTRY ? NO_HEADING : adder->headings[entry->parent];
    if (entry->first_child != NO_ENTRY) {
        return is_whole_project(table, k) ||
               descend(adder, entry, table_label(table, entry), heading, error);
    }
    bool ok = true;
    for (int level = 0; ok && entry_is_task(entry) && level + entry->depth < MOST_NESTING &&
                        level < adder->heading_count;
         level++) {
        ok = descend(adder, entry, table_entry_text(table, k, adder->heading_columns[level]),
                     heading, error);
    }
    return ok;
}

static bool add_activity(const Adder *adder, int k, Error *error) {
    Table *table = adder->table;
    Entry *entry = &table->entries[k];
    const GridRow *row = entry->row;
    const char *name = table_text(table, row, ROLE_NAME);
    if (isnan(entry->periods) && !table_read_duration(table, entry, error)) {
        return false;
    }
    Activity activity = table->sites == NULL ? (Activity){0} : table->sites[k];
    activity.id = entry->id[0] == '\0' ? NULL : entry->id;
    activity.name = name[0] == '\0' ? NULL : name;
    activity.cost = entry->cost;
    activity.value = entry->value;
    activity.line = row->line;
    activity.heading = adder->headings[k];
    entry->task = table->instance->activity_count;
    warn_if_inactive(table, entry);
    if (!table_round(table, row, entry->periods, &activity.duration, error) ||
        (entry->elapsed && !table_count_every_day(table, row, &activity.calendar, error))) {
        return false;
    }
    if (table->form == FORM_TASKS) {
        activity.milestone = milestone_of(adder, k);
        return table_read_spread(table, entry, &activity, error) &&
               instance_add_task(table->instance, &activity, error);
    }
    return instance_add_arc(table->instance, table_text(table, row, ROLE_FROM),
                            table_text(table, row, ROLE_TO), &activity, error);
}

static void find_heading_columns(Adder *adder) {
    const Header *header = &adder->table->header;
    for (int column = 0; column < header->width && adder->heading_count < MOST_NESTING; column++) {
        if (header_is_of_headings(header->all[column].title)) {
            adder->heading_columns[adder->heading_count++] = column;
        }
    }
}

bool table_add_activities(Table *table, Error *error) {
    Adder adder = {.table = table,
                   .headings = ARENA_ARRAY(&table->arena, int, table->count),
                   .kind_column = header_find_hint(&table->header, HINT_TYPE)};
    bool ok = adder.headings != NULL || FAIL_MEMORY(error);
    find_heading_columns(&adder);
    for (int k = 0; ok && k < table->count; k++) {
        const Entry *entry = &table->entries[k];
        if (!entry_is_task(entry)) {
            table_omit(table, entry->row, entry->use);
        }
        ok = file_entry(&adder, k, error) &&
             (!entry_is_task(entry) || add_activity(&adder, k, error)) &&
             (entry->use > ROW_SUMMARY ||
              (table_read_modes(table, entry, error) && read_payment(table, entry, error)));
    }
    return ok;
}
