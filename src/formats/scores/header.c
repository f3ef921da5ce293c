#include "formats/scores/header.h"

#include "formats/table/words/key.h"

#include <string.h>

static const char *const headings[SCORE_COLUMN_COUNT] = {
    [SCORE_NAME] = " name instance ",
    [SCORE_FILE] = " file ",
    [SCORE_HASH] = " hash ",
    [SCORE_VALUE] = " value bestknown ",
    [SCORE_SECONDS] = " seconds time times ",
    [SCORE_STATUS] = " status ",
    [SCORE_TIMED_OUT] = " timedout ",
};

bool score_words_have(const char *words, const char *text) {
    char key[KEY_SIZE];
    char word[KEY_SIZE + 2];
    snprintf(word, sizeof word, " %s ", key_of(text, key));
    return strstr(words, word) != NULL;
}

/* SCORE_COLUMN_COUNT for one that is not known. */
static ScoreColumn column_of(const char *heading, const char *objective) {
    char key[KEY_SIZE];
    char wanted[KEY_SIZE];
    if (strcmp(key_of(heading, key), key_of(objective, wanted)) == 0 ||
        (strcmp(key, "makespan") == 0 && strcmp(wanted, "finish") == 0)) {
        return SCORE_VALUE;
    }
    ScoreColumn column = 0;
    while (column < SCORE_COLUMN_COUNT && !score_words_have(headings[column], heading)) {
        column++;
    }
    return column;
}

/* The first that heads names, and has more than that; NULL for none. */
static const GridRow *find_row(const Grid *grid) {
    for (size_t k = 0; k < grid->row_count && k < MOST_TITLE_ROWS; k++) {
        const GridRow *row = &grid->rows[k];
        for (int i = 0; row->cell_count > 1 && i < row->cell_count; i++) {
            if (column_of(grid_cells(grid, row)[i].text, "value") <= SCORE_FILE) {
                return row;
            }
        }
    }
    return NULL;
}

static int score(const Grid *grid, const ReadOptions *options) {
    (void)options;
    const GridRow *row = find_row(grid);
    return row == NULL ? 0 : row->cell_count;
}

static bool suffices(const Grid *grid, const ReadOptions *options) {
    return score(grid, options) > 0;
}

GridJudge score_header_judge(const ReadOptions *options) {
    return (GridJudge){options, score, suffices};
}

static bool check_unit(const Cell *cell, Place place, Error *error) {
    static const char *const starts[] = {"time", "runtime", "cpu", "wall", "elapsed", "sec"};
    char key[KEY_SIZE];
    key_of(cell->text, key);
    for (size_t k = 0; k < COUNT_OF(starts); k++) {
        if (strncmp(key, starts[k], strlen(starts[k])) == 0) {
            return FAIL_AT(error, place,
                           "\"%.80s\" may hold times; give them in a column \"seconds\"",
                           cell->text);
        }
    }
    return true;
}

bool score_header_check_times(const ScoreHeader *header, const Grid *grid, Error *error) {
    Place place = {grid->file, header->row->line};
    bool ok = true;
    for (int i = 0; ok && header->columns[SCORE_SECONDS] < 0 && i < header->row->cell_count; i++) {
        const Cell *cell = &grid_cells(grid, header->row)[i];
        ok = cell->column == header->columns[SCORE_TIMED_OUT] || check_unit(cell, place, error);
    }
    return ok;
}

bool score_header_find(ScoreHeader *header, const Grid *grid, const char *objective, Error *error) {
    header->row = find_row(grid);
    if (header->row == NULL) {
        return FAIL_AT(error, ((Place){grid->file, 0}),
                       "not a table of results: no header has the columns \"name\" and \"value\"");
    }
    for (ScoreColumn column = 0; column < SCORE_COLUMN_COUNT; column++) {
        header->columns[column] = -1;
    }
    for (int i = 0; i < header->row->cell_count; i++) {
        const Cell *cell = &grid_cells(grid, header->row)[i];
        ScoreColumn column = column_of(cell->text, objective);
        if (column == SCORE_COLUMN_COUNT) {
            continue;
        }
        if (header->columns[column] >= 0) {
            return FAIL_AT(error, ((Place){grid->file, header->row->line}),
                           "the columns \"%.80s\" and \"%.80s\" mean the same; rename one",
                           grid_cell(grid, header->row, header->columns[column])->text, cell->text);
        }
        header->columns[column] = cell->column;
    }
    return header->columns[SCORE_VALUE] >= 0 ||
           FAIL_AT(error, ((Place){grid->file, header->row->line}),
                   "no column is headed \"value\", \"best_known\" or \"%s\"", objective);
}
