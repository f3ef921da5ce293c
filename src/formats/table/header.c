#include "formats/table/header.h"

#include "base/integer.h"
#include "formats/input/limits.h"
#include "formats/table/words/setting.h"

#include <ctype.h>
#include <string.h>

/* No real header has its first role, or its last, further right. This bounds the work on rows that
 * are none. */
enum { MOST_CELLS_BEFORE_ROLE = 50, MOST_SCORED_CELLS = 500 };

static const ReadOptions no_options = {0};

typedef bool Suffices(Roles roles);

/* A row as a header. */
typedef struct {
    const GridRow *row;
    Roles roles;
    int merit;
} Candidate;

bool header_check_options(const ReadOptions *options, Error *error) {
    return choices_check(options, error);
}

static bool has_any(Roles roles, Role first, Role second) {
    return (roles & (roles_of(first) | roles_of(second))) != 0;
}

static bool suffices_for_tasks(Roles roles) {
    return (roles & roles_of(ROLE_DURATION)) != 0 &&
           (has_any(roles, ROLE_PREDECESSORS, ROLE_SUCCESSORS) || (roles & roles_of(ROLE_FROM)));
}

/* A list of holidays has a "From" and a "To" as well. */
static bool suffices_for_links(Roles roles) {
    bool has_successor = has_any(roles, ROLE_SUCCESSORS, ROLE_ID) || (roles & roles_of(ROLE_TASK));
    bool has_arrows = (roles & roles_of(ROLE_FROM)) && (roles & roles_of(ROLE_TO)) &&
                      has_any(roles, ROLE_LINK_TYPE, ROLE_LAG);
    return (roles & roles_of(ROLE_DURATION)) == 0 &&
           (has_arrows || ((roles & roles_of(ROLE_PREDECESSORS)) && has_successor));
}

static Roles roles_of_cell(const Cell *cell, const Choices *choices) {
    Roles roles = 0;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        bool is_chosen =
            choice_match(choices->headers[role], cell->text, cell->column) != MATCH_NONE;
        roles |= is_chosen ? roles_of(role) : 0;
    }
    Role own = meaning_of_header(cell->text).role;
    bool is_free = !roles_are_exclusive(roles);
    return is_free && own != ROLE_COUNT && choices->headers[own] == NULL ? roles | roles_of(own)
                                                                         : roles;
}

/* A line that the wrong delimiter leaves whole, or nearly, is not worth looking up. */
static bool is_unsplit(const Grid *grid, const GridRow *row, const Cell *cell) {
    const char *delimiter = strpbrk(cell->text, row->cell_count == 1 ? ",;\t|" : ";\t|");
    return grid->delimiter != 0 && delimiter != NULL &&
           (row->cell_count == 1 || strchr(delimiter + 1, *delimiter) != NULL);
}

/* The roles of a site do not make a row a header, nor do a few among numbers. A duration
 * tells a sheet of tasks from one of links. */
static Candidate weigh_row(const Grid *grid, const GridRow *row, const Choices *choices) {
    enum { ROLE_WEIGHT = 3, MOST_WORDS = 8 };
    Roles roles = 0;
    int words = 0;
    int count = min_int(row->cell_count, MOST_SCORED_CELLS);
    for (int i = 0; i < count; i++) {
        const Cell *cell = &grid_cells(grid, row)[i];
        bool is_in_reach =
            i < MOST_CELLS_BEFORE_ROLE || roles != 0 || choices->options->column.count > 0;
        if (is_in_reach && !is_unsplit(grid, row, cell)) {
            roles |= roles_of_cell(cell, choices) & (roles_of(FIRST_SITE_ROLE) - 1);
        }
        words += !isdigit((unsigned char)cell->text[0]);
    }
    int named = __builtin_popcountll(roles);
    int merit = ROLE_WEIGHT * named + min_int(words, MOST_WORDS);
    bool has_duration = (roles & roles_of(ROLE_DURATION)) != 0 && named > 1;
    merit *= has_duration ? 2 : 1;
    bool is_data = words < count && !has_duration && named < 3;
    return (Candidate){row, roles, is_data || (count == 1 && named == 0) ? 0 : merit};
}

/* The first row that suffices, else the first of most merit. Its row is NULL for an empty grid. */
static Candidate best_row(const Grid *grid, const ReadOptions *options, Suffices *suffices) {
    Choices choices = choices_of(options);
    Candidate best = {.merit = -1};
    for (size_t i = 0; i < grid->row_count && i <= MOST_TITLE_ROWS && !suffices(best.roles); i++) {
        Candidate candidate = weigh_row(grid, &grid->rows[i], &choices);
        best = suffices(candidate.roles) || candidate.merit > best.merit ? candidate : best;
    }
    return best;
}

static int score(const Grid *grid, const ReadOptions *options) {
    Candidate best = best_row(grid, options, suffices_for_tasks);
    return best.row == NULL ? 0 : best.merit * MOST_COLUMNS + best.row->cell_count - 1;
}

static bool has_tasks(const Grid *grid, const ReadOptions *options) {
    return suffices_for_tasks(best_row(grid, options, suffices_for_tasks).roles);
}

static bool has_links(const Grid *grid, const ReadOptions *options) {
    return suffices_for_links(best_row(grid, options, suffices_for_links).roles);
}

GridJudge header_judge(const ReadOptions *options) {
    return (GridJudge){options, score, has_tasks};
}

GridJudge header_judge_of_links(void) {
    return (GridJudge){&no_options, NULL, has_links};
}

static int end_of(const Grid *grid, const GridRow *row) {
    return grid_cells(grid, row)[row->cell_count - 1].column + 1;
}

static const char *own_text(const Header *header, const GridRow *row, int column) {
    const Cell *cell = grid_cell(header->grid, row, column);
    return cell->is_merged ? "" : cell->text;
}

static bool add_columns(Header *header, Arena *arena, Error *error) {
    const Grid *grid = header->grid;
    header->last_column = end_of(grid, header->row) - 1;
    for (const GridRow *row = header->row; row < grid->rows + grid->row_count; row++) {
        header->width = max_int(header->width, end_of(grid, row));
    }
    header->all = ARENA_ARRAY(arena, Column, header->width);
    for (int column = 0; header->all != NULL && column < header->width; column++) {
        char title[COLUMN_TITLE_SIZE];
        const char *text = grid_cell(grid, header->row, column)->text;
        header->all[column] = (Column){
            .title = text[0] != '\0' ? text : arena_copy_text(arena, column_title(column, title)),
            .meaning = meaning_of_header(text),
            .further_role = ROLE_COUNT,
            .has_header = text[0] != '\0',
            .is_reserved = setting_of_header(text).kind != SETTING_NONE ||
                           demand_of_header(text) != NULL || header_is_of_headings(text),
        };
    }
    return !arena->failed || FAIL_MEMORY(error);
}

/* Whether a row has no task of its own, and only signs, units or further headers. */
static bool holds_subheaders(const Header *header, const GridRow *row) {
    static const Role own[] = {ROLE_ID, ROLE_NAME, ROLE_TASK, ROLE_WBS, ROLE_DURATION};
    bool only_signs = true;
    bool has_header = false;
    for (int i = 0; i < row->cell_count && i < MOST_SCORED_CELLS; i++) {
        const Cell *cell = &grid_cells(header->grid, row)[i];
        Meaning meaning = meaning_of_header(cell->text);
        only_signs &= cell->text[strspn(cell->text, "-$%()[] ")] == '\0';
        has_header |= !cell->is_merged && cell->column > 0 && meaning_is_known(&meaning);
        if (isdigit((unsigned char)cell->text[0])) {
            return false;
        }
    }
    for (size_t k = 0; k < COUNT_OF(own); k++) {
        has_header &= own_text(header, row, header->columns[own[k]])[0] == '\0';
    }
    return only_signs || has_header;
}

/* P6 puts labels, in the user's language, below the names of its fields. */
static bool is_second_row(const Header *header, const GridRow *row) {
    Role timed = header_has(header, ROLE_DURATION) ? ROLE_DURATION : ROLE_LAG;
    const char *text = own_text(header, row, header->columns[timed]);
    const char *link = own_text(header, row, header->columns[ROLE_PREDECESSORS]);
    bool is_label = text[0] != '\0' && strpbrk(text, "0123456789") == NULL &&
                    strstr(header_title(header, timed), "_hr_cnt") != NULL;
    return is_label || meaning_of_header(text).role == timed ||
           measure_is_time(measure_of_text(text, header->language)) ||
           (timed == ROLE_LAG && meaning_of_header(link).role == ROLE_PREDECESSORS) ||
           holds_subheaders(header, row);
}

/* Where the second row is a whole header, it is the one that people read. */
static void add_second_row(Header *header, const GridRow *row) {
    const char *duration = own_text(header, row, header->columns[ROLE_DURATION]);
    const char *link = own_text(header, row, header->columns[ROLE_PREDECESSORS]);
    bool leads = meaning_of_header(link).role == ROLE_PREDECESSORS ||
                 (meaning_of_header(duration).role == ROLE_DURATION &&
                  !measure_is_time(measure_of_text(duration, header->language)));
    for (int i = 0; i < row->cell_count; i++) {
        const Cell *cell = &grid_cells(header->grid, row)[i];
        Column *column = &header->all[cell->column];
        Meaning meaning = meaning_of_header(cell->text);
        bool has_role = column->meaning.role != ROLE_COUNT;
        bool is_unit = measure_is_time(measure_of_text(cell->text, header->language));
        bool replaces = meaning_is_known(&meaning) && !is_unit &&
                        (has_role ? leads && meaning.role != ROLE_COUNT : !column->is_reserved);
        if (replaces || (!column->has_header && !is_unit && strlen(cell->text) > 1)) {
            column->title = cell->text;
            column->meaning = meaning;
            column->has_header = true;
            header->last_column = max_int(header->last_column, cell->column);
        } else if (!cell->is_merged) {
            meaning_add_remark(&column->meaning, cell->text);
        }
    }
    header->body++;
}

static Match match_column(const Header *header, const char *chosen, int column) {
    Match match = MATCH_NONE;
    for (const GridRow *row = header->row; row < header->body; row++) {
        Match own = choice_match(chosen, grid_cell(header->grid, row, column)->text, column);
        match = own > match ? own : match;
    }
    return match;
}

static void choose_column(Header *header, Role role, const char *chosen) {
    Match best = MATCH_ROUGH;
    header->is_settled[role] = true;
    header->declined[role] = chosen[0] == '\0';
    for (int column = 0; column < header->width; column++) {
        best = match_column(header, chosen, column) == MATCH_EXACT ? MATCH_EXACT : best;
    }
    for (int column = 0; column < header->width; column++) {
        header->all[column].chosen &= ~roles_of(role);
        header->all[column].chosen |=
            match_column(header, chosen, column) == best ? roles_of(role) : 0;
    }
}

static void assign(Header *header, const Choices *choices) {
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (choices->headers[role] != NULL) {
            choose_column(header, role, choices->headers[role]);
        }
    }
    for (int column = 0; column < header->width; column++) {
        header->all[column].is_dismissed =
            choices_ignore(choices, header->all[column].title, column);
    }
    header_assign(header);
}

static bool check_chosen(const Header *header, const Choices *choices, Error *error) {
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (header->is_settled[role] && !header->declined[role] && !header_has(header, role)) {
            (void)FAIL_AT(error, header_place(header),
                          "--column names \"%.80s\" as the %s, but there is no such column",
                          choices->headers[role], role_name(role));
            header_list_columns(header, error);
            return false;
        }
    }
    return true;
}

static bool find(Header *header, const Grid *grid, const ReadOptions *options, Suffices *suffices,
                 Arena *arena, Error *error) {
    const GridRow *row = best_row(grid, options, suffices).row;
    if (row == NULL) {
        return FAIL_AT(error, ((Place){grid->file, 0}), "the table is empty");
    }
    *header = (Header){.grid = grid, .row = row, .body = row + 1};
    if (!add_columns(header, arena, error)) {
        return false;
    }
    Choices choices = choices_of(options);
    assign(header, &choices);
    if (header->body < grid->rows + grid->row_count && is_second_row(header, header->body)) {
        add_second_row(header, header->body);
        assign(header, &choices);
    }
    return check_chosen(header, &choices, error);
}

bool header_find(Header *header, const Grid *grid, const ReadOptions *options, Arena *arena,
                 Error *error) {
    return find(header, grid, options, suffices_for_tasks, arena, error);
}

bool header_find_of_links(Header *header, const Grid *grid, Arena *arena, Error *error) {
    return find(header, grid, &no_options, suffices_for_links, arena, error);
}
