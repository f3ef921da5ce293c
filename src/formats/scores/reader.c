#include "formats/scores/reader.h"

#include "base/hash.h"
#include "base/text.h"
#include "formats/input/side_file.h"
#include "formats/scores/header.h"
#include "formats/sheet/csv_writer.h"
#include "formats/sheet/delimited.h"
#include "formats/sheet/words.h"
#include "formats/sheet/xlsx.h"
#include "formats/table/words/amount.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

typedef struct {
    Grid grid;
    ScoreHeader header;
    bool has_decimal_points; /* some number can be read in that way only */
    bool has_decimal_commas;
} ScoreTable;

typedef struct {
    const char *words; /* as keys, each between blanks */
    maxnpv_status status;
    bool timed_out;
} StatusWords;

static const StatusWords statuses[] = {
    {" optimal ", MAXNPV_STATUS_OPTIMAL, false},
    {" feasible ", MAXNPV_STATUS_FEASIBLE, false},
    {" infeasible ", MAXNPV_STATUS_INFEASIBLE, false},
    {" unknown ", MAXNPV_STATUS_UNKNOWN, false},
    {" error ", MAXNPV_STATUS_ERROR, false},
    {" timeout timedout timelimit ", MAXNPV_STATUS_UNKNOWN, true},
};

static const Cell *cell_of(const ScoreTable *table, const GridRow *row, ScoreColumn column) {
    return grid_cell(&table->grid, row, table->header.columns[column]);
}

static Place place_of(const ScoreTable *table, const GridRow *row) {
    return (Place){table->grid.file, row->line};
}

/* As R, pandas and people write that a figure is missing. */
static bool is_blank(const char *text) {
    return text[strspn(text, "-")] == '\0' || score_words_have(" na n/a #n/a nan null none ", text);
}

static Amount amount_of(const Cell *cell) {
    double plain = NAN;
    bool is_plain = text_to_number(cell->text, &plain);
    if (is_plain && (cell->is_number || strpbrk(cell->text, "eE") != NULL)) {
        return (Amount){plain, plain, ""};
    }
    size_t minus = words_prefix("-|−", cell->text);
    Amount amount = amount_parse(cell->text + minus);
    if (minus > 0) {
        amount.with_point = 0 - amount.with_point;
        amount.with_comma = 0 - amount.with_comma;
    }
    return amount;
}

static void survey_marks(ScoreTable *table, const GridRow *row, ScoreColumn column) {
    const Cell *cell = cell_of(table, row, column);
    Amount amount = amount_of(cell);
    table->has_decimal_points |= !isnan(amount.with_point) && isnan(amount.with_comma);
    table->has_decimal_commas |= isnan(amount.with_point) && !isnan(amount.with_comma);
}

static bool read_number(const ScoreTable *table, const GridRow *row, ScoreColumn column,
                        double *number, Error *error) {
    const Cell *cell = cell_of(table, row, column);
    if (is_blank(cell->text)) {
        return true;
    }
    Amount amount = amount_of(cell);
    *number = table->has_decimal_commas && !table->has_decimal_points ? amount.with_comma
                                                                      : amount.with_point;
    if (!isfinite(*number)) {
        return FAIL_AT(error, place_of(table, row), "the %s \"%.80s\" is not a number%s",
                       column == SCORE_VALUE ? "value" : "time", cell->text,
                       isnan(amount.with_comma) ? "" : " with a decimal point, as others here are");
    }
    /* Programs write 1.234 between commas. Elsewhere it may be a thousand, and so may 1,234. */
    bool is_settled = table->has_decimal_points || table->has_decimal_commas ||
                      (table->grid.delimiter != ';' && strchr(cell->text, ',') == NULL);
    return is_settled || amount.with_point == amount.with_comma ||
           FAIL_AT(error, place_of(table, row),
                   "\"%.80s\" may be %.10g or %.10g; write it without a mark between thousands, or "
                   "with a fourth decimal",
                   cell->text, amount.with_point, amount.with_comma);
}

static bool read_hash(const char *text, ScoreRow *score, Error *error) {
    size_t digits = strspn(text, "0123456789abcdefABCDEF");
    score->hash = strtoull(text, NULL, 16);
    return text[0] == '\0' || (digits == HASH_TEXT_SIZE - 1 && text[digits] == '\0') ||
           FAIL_AT(error, score->place, "the hash \"%.80s\" is not 16 hex digits", text);
}

static bool read_status(const char *text, ScoreRow *score, Error *error) {
    for (const StatusWords *known = statuses; known < statuses + COUNT_OF(statuses); known++) {
        if (score_words_have(known->words, text)) {
            score->status = known->status;
            score->timed_out = known->timed_out;
            return true;
        }
    }
    return is_blank(text) || FAIL_AT(error, score->place,
                                     "the status \"%.80s\" is none of optimal, feasible, "
                                     "infeasible, unknown, timeout and error",
                                     text);
}

static bool read_timed_out(const char *text, ScoreRow *score, Error *error) {
    bool is_true = score_words_have(" true yes 1 ", text);
    score->timed_out |= is_true;
    return is_true || is_blank(text) || score_words_have(" false no 0 ", text) ||
           FAIL_AT(error, score->place, "timed_out is \"%.80s\", not true or false", text);
}

/* Published tables say "infeasible" in the place of a value. */
static bool read_value(const ScoreTable *table, const GridRow *row, ScoreRow *score, Error *error) {
    const char *text = cell_of(table, row, SCORE_VALUE)->text;
    if (score_words_have(" infeasible ", text) && score->status == MAXNPV_STATUS_UNKNOWN) {
        return read_status(text, score, error);
    }
    if (!read_number(table, row, SCORE_VALUE, &score->value, error)) {
        return false;
    }
    bool has_value = !isnan(score->value);
    if (has_value && score->status == MAXNPV_STATUS_UNKNOWN) {
        score->status = MAXNPV_STATUS_FEASIBLE;
    }
    bool has_schedule = score->status <= MAXNPV_STATUS_FEASIBLE;
    return has_value == has_schedule ||
           FAIL_AT(error, score->place, "the status is \"%.80s\", but there is %s value",
                   cell_of(table, row, SCORE_STATUS)->text, has_value ? "a" : "no");
}

/* A slow run that dropped out of the means would flatter its solver. */
static bool read_seconds(const ScoreTable *table, const GridRow *row, ScoreRow *score,
                         Error *error) {
    if (!read_number(table, row, SCORE_SECONDS, &score->seconds, error)) {
        return false;
    }
    if (score->seconds < 0) {
        return FAIL_AT(error, score->place, "the time is below 0");
    }
    return !isnan(score->seconds) || table->header.columns[SCORE_SECONDS] < 0 ||
           score->status == MAXNPV_STATUS_ERROR ||
           FAIL_AT(error, score->place,
                   "the time is missing; a run that was stopped takes its limit");
}

/* An instance without a name of its own has that of its file, less folder and extension. */
static const char *name_of(const ScoreTable *table, const GridRow *row, char stem[PATH_MAX]) {
    if (table->header.columns[SCORE_NAME] >= 0) {
        return csv_unguard(cell_of(table, row, SCORE_NAME)->text);
    }
    const char *name = cell_of(table, row, SCORE_FILE)->text;
    for (const char *slash = NULL; (slash = strpbrk(name, "/\\")) != NULL;) {
        name = slash + 1;
    }
    const char *dot = strrchr(name, '.');
    return text_trimmed(name, dot == NULL ? strlen(name) : (size_t)(dot - name), stem, PATH_MAX);
}

static bool check_shape(const ScoreTable *table, const GridRow *row, const char *name,
                        Error *error) {
    const GridRow *header = table->header.row;
    int last = grid_cells(&table->grid, row)[row->cell_count - 1].column;
    if (table->grid.delimiter != 0 && last >= header->width) {
        return FAIL_AT(error, place_of(table, row),
                       "%d cells under a header of %d; put a cell that holds a \"%c\" in quotes",
                       last + 1, header->width, table->grid.delimiter);
    }
    return name[0] != '\0' || FAIL_AT(error, place_of(table, row), "the name is missing");
}

static bool read_row(const ScoreTable *table, const GridRow *row, const ScoreTableRequest *request,
                     Error *error) {
    char stem[PATH_MAX];
    ScoreRow score = {place_of(table, row), name_of(table, row, stem),
                      .status = MAXNPV_STATUS_UNKNOWN, .value = NAN, .seconds = NAN};
    return check_shape(table, row, score.name, error) &&
           read_hash(cell_of(table, row, SCORE_HASH)->text, &score, error) &&
           read_status(cell_of(table, row, SCORE_STATUS)->text, &score, error) &&
           read_timed_out(cell_of(table, row, SCORE_TIMED_OUT)->text, &score, error) &&
           read_value(table, row, &score, error) &&
           (!request->wants_times || read_seconds(table, row, &score, error)) &&
           request->visit(request->context, &score, error);
}

static bool read_rows(ScoreTable *table, const ScoreTableRequest *request, Error *error) {
    const GridRow *first = table->header.row + 1;
    const GridRow *end = table->grid.rows + table->grid.row_count;
    for (const GridRow *row = first; row < end; row++) {
        survey_marks(table, row, SCORE_VALUE);
        survey_marks(table, row, SCORE_SECONDS);
    }
    bool ok = first < end ||
              FAIL_AT(error, place_of(table, table->header.row), "no rows follow the header");
    for (const GridRow *row = first; ok && row < end; row++) {
        ok = read_row(table, row, request, error);
    }
    return ok;
}

static bool load_grid(Grid *grid, const SideFile *file, Error *error) {
    ReadOptions options = {0};
    params_default(&read_table, &options);
    GridJudge judge = score_header_judge(&options);
    if (!file->zipped) {
        return delimited_read(grid, file->text, &judge, error);
    }
    Notes notes = {grid->callbacks, PTHREAD_MUTEX_INITIALIZER, 0};
    Reading reading = {file->text, file->size, {file->name, 0}, &options, .notes = &notes};
    return xlsx_read(grid, &reading, &judge, error);
}

bool score_table_read(const ScoreTableRequest *request, Error *error) {
    SideFile file;
    bool ok = side_file_load(&file, request->path, request->encoding, request->callbacks, error);
    ScoreTable table = {.grid = {.file = file.name, .callbacks = request->callbacks}};
    ok = ok && load_grid(&table.grid, &file, error) &&
         score_header_find(&table.header, &table.grid, request->objective, error) &&
         (!request->wants_times || score_header_check_times(&table.header, &table.grid, error)) &&
         read_rows(&table, request, error);
    grid_release(&table.grid);
    side_file_release(&file);
    return ok;
}
