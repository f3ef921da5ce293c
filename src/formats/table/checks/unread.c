/* Columns that are not read, but look as if they bore on the plan. */
#include "formats/sheet/words.h"
#include "formats/table/checks/steps.h"
#include "formats/table/columns/link_survey.h"
#include "formats/table/columns/times.h"
#include "formats/table/words/amount.h"

#include <math.h>
#include <string.h>

/* No table of tasks has more, but the weeks of a bar chart beside it may. */
enum { MOST_EXAMINED = 200, MOST_NAMED = 6 };

static bool is_above_zero(const Table *table, const char *text) {
    (void)table;
    return strpbrk(text, "123456789") != NULL;
}

static bool is_begun(const Table *table, const char *text) {
    (void)table;
    return vocabulary_sense(TOPIC_BEGUN, text, ENGLISH) != NO_SENSE;
}

static bool is_date(const Table *table, const char *text) {
    DateReadings readings = grid_date_readings(table->grid, &(Cell){.text = text});
    return !readings.may_be_code &&
           (readings.day_first != NO_DATE || readings.month_first != NO_DATE);
}

static bool is_partly_done(const Table *table, const char *text) {
    return (is_above_zero(table, text) && !is_date(table, text)) || is_begun(table, text) ||
           words_answer(text) == ANSWER_YES;
}

static bool is_hammock(const Table *table, const char *text) {
    (void)table;
    return vocabulary_sense(TOPIC_KIND, text, ENGLISH) == KIND_HAMMOCK;
}

static bool is_amount(const Table *table, const char *text) {
    (void)table;
    return !isnan(amount_guess(text));
}

static bool is_less_than_whole(const Table *table, int column) {
    const Column *own = &table->header.all[column];
    for (int k = 0; k < own->filled_count; k++) {
        const Entry *entry = &table->entries[own->filled[k]];
        const char *text = table_entry_text(table, own->filled[k], column);
        const char *whole = table_text(table, entry->row, ROLE_DURATION);
        size_t length = strspn(text, "0123456789.,");
        if (entry_is_task(entry) && length > 0 &&
            (length != strspn(whole, "0123456789.,") || strncmp(text, whole, length) != 0)) {
            return true;
        }
    }
    return false;
}

static bool shows_progress(const Table *table, int column) {
    switch (table->header.all[column].meaning.hint) {
    case HINT_PERCENT_DONE:
        return table_count_cells(table, column, is_partly_done) > 0;
    case HINT_ACTUAL:
        return table_count_cells(table, column, is_above_zero) > 0;
    case HINT_STATUS:
        return table_count_cells(table, column, is_begun) > 0;
    case HINT_REMAINING:
        return is_less_than_whole(table, column);
    default:
        return false;
    }
}

static void warn_of_progress(const Table *table) {
    const Header *header = &table->header;
    Error titles = {0};
    int count = 0;
    for (int column = 0; column < header->width && count < MOST_NAMED; column++) {
        if (header_passes_over(header, column) && shows_progress(table, column)) {
            error_append(&titles, "%s\"%.40s\"", count++ > 0 ? ", " : "",
                         header->all[column].title);
        }
    }
    if (count > 0) {
        TABLE_WARN(table, header->row,
                   "the progress in %s is ignored, so all work is planned in full; to plan the "
                   "rest, give what remains of each duration and amount",
                   titles.message);
    }
}

static bool holds_dates(const Table *table, int column) {
    const Column *own = &table->header.all[column];
    return grid_cell(table->grid, table->entries[own->filled[0]].row, column)->is_date ||
           table_all_cells(table, column, is_date) ||
           (own->meaning.hint == HINT_FIXED_DATE && table_count_cells(table, column, is_date) > 0);
}

/* Beside the durations, the lags or the money, numbers may be a part of those. */
static bool is_unnamed_part(const Table *table, int column) {
    const Header *header = &table->header;
    Role left = header_role_before(header, column);
    bool is_beside = role_lists_links(left) || left == ROLE_LINK_TYPE ||
                     (column > 0 && (header->columns[ROLE_COST] == column - 1 ||
                                     header->columns[ROLE_DURATION] == column - 1));
    return !header->all[column].has_header && is_beside &&
           table_all_cells(table, column, is_amount);
}

/* A date that only some tasks have is no record of when each was made or planned. */
static bool may_bind(const Table *table, int column) {
    const Column *own = &table->header.all[column];
    if (own->meaning.hint == HINT_FIXED_DATE) {
        return holds_dates(table, column);
    }
    return !meaning_is_known(&own->meaning) &&
           own->filled_count < table->instance->activity_count && holds_dates(table, column);
}

/* NULL where there is nothing to say. */
static const char *advice_on(const Table *table, int column) {
    Hint hint = table->header.all[column].meaning.hint;
    if ((hint == HINT_DELAY || hint == HINT_LEAD || hint == HINT_WAIT) &&
        table_all_cells(table, column, table_is_time) &&
        table_count_cells(table, column, is_above_zero) > 0) {
        return "if its times are lags, write them after the links, as in 3FS+2d or 3FS-2d";
    }
    if (may_bind(table, column)) {
        return "if its dates bind, give --start-date, and --column 'start_after=HEADER' or "
               "'finish_by=HEADER'";
    }
    if (hint == HINT_WORKWEEK) {
        return "working days come from --weekdays, or from a column Calendar";
    }
    return is_unnamed_part(table, column) ? "it has numbers but no header" : NULL;
}

static void warn_of_hammocks(const Table *table, int column) {
    const Column *own = &table->header.all[column];
    for (int k = 0; own->meaning.hint == HINT_TYPE && k < own->filled_count; k++) {
        const Entry *entry = &table->entries[own->filled[k]];
        const char *text = table_entry_text(table, own->filled[k], column);
        if (entry_is_task(entry) && is_hammock(table, text)) {
            TABLE_WARN(table, entry->row,
                       "\"%.40s\" is \"%.40s\" in \"%.40s\", but is scheduled as a task of fixed "
                       "duration; delete such rows if they are not to drive the plan",
                       entry->id, text, own->title);
            return;
        }
    }
}

/* Small numbers under an unknown header are rarely ids, and letters may be zones or crews; but
 * those do not all point one way. */
static bool check_links(Table *table, int column, const LinkStyle *style, Error *error) {
    const Column *own = &table->header.all[column];
    LinkSurvey survey;
    bool is_of_links = role_lists_links(own->meaning.role) || !meaning_is_known(&own->meaning) ||
                       own->meaning.hint == HINT_TYPE || own->meaning.hint == HINT_LEAD ||
                       own->meaning.hint == HINT_DELAY;
    if (table->form == FORM_ARCS || !is_of_links || table->header.declined[ROLE_PREDECESSORS]) {
        return true;
    }
    if (!table_survey_links(table, column, style, &survey, error)) {
        return false;
    }
    bool is_one_way = survey.upward == 0 || survey.downward == 0;
    bool is_named = own->has_header && vocabulary_occurs(TOPIC_LINK_STEM, own->title);
    if (!survey_is_of_links(&survey) || survey.unknown == 0 ||
        (!survey.is_typed && (!is_one_way || (survey.is_of_counts && !is_named)))) {
        return true;
    }
    static const char advice[] = "add them to the predecessors, as in 3, 3SS or 3FF+2, or leave "
                                 "the column out with --column";
    if (survey.is_typed || (is_named && !survey.is_of_counts)) {
        return FAIL_AT(error, header_place(&table->header),
                       "\"%.40s\" holds links that the table has nowhere else; %s 'ignore=%.40s'",
                       own->title, advice, own->title);
    }
    TABLE_WARN(table, table->header.row,
               "\"%.40s\" holds ids of other tasks, but is ignored; if they are links, %s "
               "'ignore=%.40s'",
               own->title, advice, own->title);
    return true;
}

bool table_check_unread(Table *table, Error *error) {
    const Header *header = &table->header;
    LinkStyle style = table_link_style(table, &table->ids);
    style.has_letter_ids = false;
    bool ok = true;
    warn_of_progress(table);
    for (int column = 0, examined = 0; ok && column < header->width && examined < MOST_EXAMINED;
         column++) {
        if (!header_passes_over(header, column)) {
            continue;
        }
        examined++;
        const char *advice = advice_on(table, column);
        if (advice != NULL) {
            TABLE_WARN(table, header->row, "\"%.40s\" is ignored: %s", header->all[column].title,
                       advice);
        }
        warn_of_hammocks(table, column);
        ok = check_links(table, column, &style, error);
    }
    return ok;
}
