/* What the links refer to: the column headed as ids, another one, or the numbers of the rows. */
#include "base/text.h"
#include "formats/sheet/words.h"
#include "formats/table/columns/link_survey.h"
#include "formats/table/columns/steps.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { ROW_NUMBERS = NO_COLUMN - 1, MOST_TRIALS = 16 };

/* A column tried as the ids. */
typedef struct {
    int column;
    int misfits; /* rows with a duration whose id is blank or repeated */
    LinkSurvey survey;
} Trial;

/* A row without an id of its own gets a key that no cell can hold. */
static bool add_ids(const Table *table, int column, Names *ids, int *misfits, Error *error) {
    for (int k = 0; k < table->count; k++) {
        char key[NUMBER_TEXT_SIZE + 1] = "\n";
        const char *number = whole_to_text(k + 1, key + 1);
        const char *id = column == ROW_NUMBERS ? number : table_entry_text(table, k, column);
        bool is_own = id[0] != '\0' && names_find(ids, id) < 0;
        *misfits += !is_own && !table_is_blank(table, table->entries[k].row, ROLE_DURATION);
        if (names_add(ids, is_own ? id : key) < 0) {
            return FAIL_MEMORY(error);
        }
    }
    return true;
}

static bool try_ids(Table *table, int column, Trial *trial, Error *error) {
    Names ids = {0};
    int links = table->header.columns[table_link_role(table)];
    *trial = (Trial){.column = column};
    bool ok = add_ids(table, column, &ids, &trial->misfits, error);
    if (ok && links != NO_COLUMN) {
        LinkStyle style = table_link_style(table, &ids);
        ok = table_survey_links(table, links, &style, &trial->survey, error);
    }
    names_release(&ids);
    return ok;
}

static bool is_perfect(const Trial *trial) {
    return trial->misfits == 0 && (trial->survey.cells == 0 || survey_is_of_links(&trial->survey));
}

static bool begins_with_digit(const Table *table, const char *text) {
    (void)table;
    return isdigit((unsigned char)text[0]);
}

static bool is_dotted(const Table *table, const char *text) {
    return begins_with_digit(table, text) && strchr(text, '.') != NULL;
}

/* From 1 or above: a data frame's index, which counts from 0, is nobody's id. */
static bool rises(const Table *table, int column) {
    const Column *own = &table->header.all[column];
    double previous = 0;
    for (int k = 0; k < own->filled_count; k++) {
        double number = 0;
        if (!text_to_number(table_entry_text(table, own->filled[k], column), &number) ||
            number <= previous) {
            return false;
        }
        previous = number;
    }
    return true;
}

static bool is_headed_as_key(const Header *header, int column) {
    const Meaning *meaning = &header->all[column].meaning;
    return meaning->role == ROLE_ID || meaning->role == ROLE_TASK || meaning->role == ROLE_NAME ||
           meaning->role == ROLE_WBS || meaning->hint == HINT_ROW_NUMBER;
}

static bool may_hold_ids(const Table *table, int column) {
    const Header *header = &table->header;
    if (column == header->columns[ROLE_ID] || header->all[column].filled_count == 0 ||
        (!header_reads(header, column) && !header_passes_over(header, column))) {
        return false;
    }
    return is_headed_as_key(header, column) ||
           (column < header->columns[ROLE_DURATION] && !header_reads(header, column) &&
            !meaning_is_known(&header->all[column].meaning) &&
            (rises(table, column) || table_count_cells(table, column, begins_with_digit) == 0));
}

/* A column under a fitting header may have a wrong link, which is then refused by name. */
static bool beats(const Table *table, const Trial *trial, const Trial *best) {
    if (is_perfect(trial) && !is_perfect(best)) {
        return trial->survey.cells > 0 || is_headed_as_key(&table->header, trial->column);
    }
    return is_headed_as_key(&table->header, trial->column) && trial->misfits == 0 &&
           trial->survey.resolved > best->survey.resolved;
}

/* `*rival` is another column that serves as well as the best, or NO_COLUMN. */
static bool try_others(Table *table, Trial *best, int *rival, Error *error) {
    const Header *header = &table->header;
    *rival = NO_COLUMN;
    for (int column = 0, tried = 0; column < header->width && tried < MOST_TRIALS; column++) {
        Trial trial;
        const Meaning *meaning = &header->all[column].meaning;
        bool may_rival = meaning->role == ROLE_ID || meaning->hint == HINT_ROW_NUMBER;
        if ((is_perfect(best) && !may_rival) || !may_hold_ids(table, column)) {
            continue;
        }
        tried++;
        if (!try_ids(table, column, &trial, error)) {
            return false;
        }
        if (beats(table, &trial, best)) {
            *best = trial;
        } else if (is_perfect(&trial) && *rival == NO_COLUMN) {
            *rival = column;
        }
    }
    return true;
}

static bool links_are_numbers(const Table *table) {
    int links = table->header.columns[table_link_role(table)];
    return links != NO_COLUMN && table_all_cells(table, links, begins_with_digit);
}

static bool stands_in(const Table *table) {
    return table->header.meanings[ROLE_ID].role != ROLE_ID || !table_has(table, ROLE_ID);
}

static bool has_dotted_stand_in(const Table *table) {
    return table_has(table, ROLE_ID) && stands_in(table) &&
           table_count_cells(table, table->header.columns[ROLE_ID], is_dotted) > 0;
}

/* As in MS Project and Smartsheet, whose links go by the rows' numbers, which are no column. */
static bool try_row_numbers(Table *table, Trial *best, Error *error) {
    Trial trial;
    if (is_perfect(best) || !links_are_numbers(table)) {
        return true;
    }
    if (!try_ids(table, ROW_NUMBERS, &trial, error)) {
        return false;
    }
    bool has_numbers =
        best->column != NO_COLUMN && table_count_cells(table, best->column, begins_with_digit) > 0;
    bool is_own = best->column == table->header.columns[ROLE_ID];
    bool is_weak = has_dotted_stand_in(table) || (stands_in(table) && best->survey.resolved == 0);
    bool fits = has_numbers ? is_perfect(&trial) && is_own && is_weak
                            : is_perfect(&trial) || stands_in(table);
    *best = fits && trial.survey.cells > 0 ? trial : *best;
    return true;
}

static bool differ(const Table *table, int column, int other) {
    for (int k = 0; k < table->count; k++) {
        if (strcmp(table_entry_text(table, k, column), table_entry_text(table, k, other)) != 0) {
            return true;
        }
    }
    return false;
}

static bool doubt_ids(Table *table, const Trial *own, int rival, Error *error) {
    const Header *header = &table->header;
    Trial by_rows = {0};
    if (own->survey.cells == 0) {
        return true;
    }
    if (rival != NO_COLUMN && header->all[rival].meaning.hint == HINT_ROW_NUMBER &&
        differ(table, own->column, rival)) {
        TABLE_WARN(table, header->row,
                   "the links are read by \"%.40s\", but fit \"%.40s\" as well; if they refer to "
                   "that, add --column 'id=%.40s'",
                   table_title(table, ROLE_ID), header->all[rival].title, header->all[rival].title);
    }
    if (has_dotted_stand_in(table) && !try_ids(table, ROW_NUMBERS, &by_rows, error)) {
        return false;
    }
    if (survey_is_of_links(&by_rows.survey)) {
        TABLE_WARN(table, header->row,
                   "the links are read by \"%.40s\", but fit the numbers of the rows as well; if "
                   "they refer to those, add a column ID that counts from 1",
                   table_title(table, ROLE_ID));
    }
    return true;
}

/* Ids that a header plainly names give way only where no link at all refers to them. */
static bool choose_ids(Table *table, int *column, Error *error) {
    const Header *header = &table->header;
    Trial own;
    if (!try_ids(table, *column, &own, error)) {
        return false;
    }
    Trial best = own;
    int rival = NO_COLUMN;
    bool is_plain = !stands_in(table) && header->meanings[ROLE_ID].fit > FIT_FAINT;
    if (!try_others(table, &best, &rival, error) || !try_row_numbers(table, &best, error)) {
        return false;
    }
    if (is_plain && header->contested[ROLE_ID]) {
        *column = best.column;
        bool is_tied = rival != NO_COLUMN && header->all[rival].meaning.role == ROLE_ID;
        return (is_perfect(&best) && !is_tied) || header_refuse(header, ROLE_ID, error);
    }
    bool is_referred_to = own.survey.resolved > 0 || own.survey.cells == 0;
    bool holds = is_plain ? is_referred_to : own.survey.cells == 0 && stands_in(table);
    *column = holds && own.column != NO_COLUMN ? own.column : best.column;
    return *column != own.column || !is_perfect(&own) || doubt_ids(table, &own, rival, error);
}

/* A column that numbers the rows otherwise may be what the links mean, though it has a fault. */
static bool check_row_numbers(const Table *table, Error *error) {
    int column = header_find_hint(&table->header, HINT_ROW_NUMBER);
    for (int k = 0; column != NO_COLUMN && k < table->count; k++) {
        const char *title = table->header.all[column].title;
        double number = 0;
        if (text_to_number(table_entry_text(table, k, column), &number) && number > 0 &&
            number <= table->count && number == floor(number) && number != k + 1) {
            return FAIL_AT(error, table_place(table, table->entries[k].row),
                           "the links are numbers, and this task is number %d from the top but %g "
                           "in \"%.40s\"; add --column 'id=%.40s', or 'ignore=%.40s' to count from "
                           "the top",
                           k + 1, number, title, title, title);
        }
    }
    return true;
}

static bool number_rows(Table *table, Error *error) {
    const GridRow *first = table->entries[0].row;
    long line = first->line;
    for (int k = 0; k < table->count; k++) {
        const GridRow *row = table->entries[k].row;
        if (row->line != line && !table_is_blank(table, row, ROLE_DURATION)) {
            return FAIL_AT(error, table_place(table, row),
                           "the predecessors are numbers, but the table has no id column, and a "
                           "gap above this row leaves its number unclear; add an id column");
        }
        line += 1 + row->further_lines;
    }
    TABLE_WARN(table, first, "%s, so tasks are numbered from 1, beginning with this one",
               stands_in(table) ? "the table has no id column"
                                : "the links are numbers, and the ids are not");
    return true;
}

static bool change_ids(Table *table, int column, Error *error) {
    Header *header = &table->header;
    int former = header->columns[ROLE_ID];
    if (column == ROW_NUMBERS && (!check_row_numbers(table, error) || !number_rows(table, error))) {
        return false;
    }
    if (column != ROW_NUMBERS && !stands_in(table) && !header->contested[ROLE_ID] &&
        header->meanings[ROLE_ID].fit > FIT_FAINT) {
        TABLE_WARN(table, header->row,
                   "the links refer to \"%.40s\", so that is read as the id, and not \"%.40s\"",
                   header->all[column].title, table_title(table, ROLE_ID));
    }
    if (!table_has(table, ROLE_NAME) && (stands_in(table) || column == ROW_NUMBERS)) {
        header->columns[ROLE_NAME] = former;
    }
    header->columns[ROLE_ID] = column == ROW_NUMBERS ? NO_COLUMN : column;
    header->meanings[ROLE_ID].role = ROLE_ID;
    return true;
}

/* Only a row that looks like a heading may repeat an id. */
static bool may_repeat(const Table *table, const Entry *entry) {
    return words_mean_none(table_text(table, entry->row, ROLE_PREDECESSORS)) &&
           (table_is_blank(table, entry->row, ROLE_DURATION) ||
            (table_has(table, ROLE_NAME) && table_is_blank(table, entry->row, ROLE_NAME)));
}

static bool check_id(const Table *table, int k, bool is_task, Error *error) {
    const Entry *entry = &table->entries[k];
    Place place = table_place(table, entry->row);
    if (entry->id[0] == '\0') {
        return !is_task || FAIL_AT(error, place, "the id, in the column \"%.40s\", is blank",
                                   table_title(table, ROLE_ID));
    }
    const Entry *first = &table->entries[names_find(&table->ids, entry->id)];
    return first == entry || !(is_task || first->is_linked) ||
           FAIL_AT(error, place, "task id \"%.80s\" is used twice, first on line %ld%s", entry->id,
                   first->row->line,
                   table->mode_column == NO_COLUMN
                       ? ""
                       : "; the modes of a task stand right below each other, numbered 1, 2, 3");
}

bool table_name_rows(Table *table, Error *error) {
    const Header *header = &table->header;
    int column = header->columns[ROLE_ID];
    if (table->form == FORM_ARCS) {
        return true;
    }
    bool is_given = table->exact || header->meanings[ROLE_ID].fit == FIT_CHOSEN;
    if (!is_given && !choose_ids(table, &column, error)) {
        return false;
    }
    if (column == NO_COLUMN) {
        return header_refuse(header, ROLE_ID, error);
    }
    int misfits = 0;
    bool ok = (column == header->columns[ROLE_ID] || change_ids(table, column, error)) &&
              add_ids(table, column, &table->ids, &misfits, error);
    for (int k = 0; ok && k < table->count; k++) {
        Entry *entry = &table->entries[k];
        entry->id =
            column == ROW_NUMBERS ? table->ids.texts[k] : table_entry_text(table, k, column);
        ok = entry->id[0] == '\0' || check_id(table, k, !may_repeat(table, entry), error);
    }
    return ok;
}

bool table_check_ids(const Table *table, Error *error) {
    bool ok = true;
    for (int k = 0; ok && table->form == FORM_TASKS && k < table->count; k++) {
        ok = check_id(table, k, entry_is_task(&table->entries[k]), error);
    }
    return ok;
}
