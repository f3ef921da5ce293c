#include "formats/table/header.h"

#include "formats/input/limits.h"
#include "formats/sheet/judge.h"

#include <string.h>
#include <strings.h>

/* No real header is wider, and this bounds the work on rows that are none. */
enum { MOST_LISTED = 24, MOST_SCORED_CELLS = 500 };

/* The role that "ROLE=HEADER" names, or ROLE_COUNT. */
static Role role_of_choice(const char *choice) {
    size_t length = strcspn(choice, "=");
    Role role = 0;
    while (role < ROLE_COUNT && (choice[length] != '=' || strlen(role_name(role)) != length ||
                                 strncasecmp(role_name(role), choice, length) != 0)) {
        role++;
    }
    return role;
}

bool header_check_options(const ReadOptions *options, Error *error) {
    for (size_t i = 0; i < options->column.count; i++) {
        if (role_of_choice(options->column.items[i]) == ROLE_COUNT) {
            error_set(error, MAXNPV_ERROR_USAGE,
                      "column must be ROLE=HEADER, not \"%.80s\"; the roles are",
                      options->column.items[i]);
            for (Role role = 0; role < ROLE_COUNT; role++) {
                error_append(error, "%s %s", role > 0 ? "," : "", role_name(role));
            }
            return false;
        }
    }
    return true;
}

/* For each role, the header that the last --column for it names; NULL without one. */
typedef struct {
    const char *headers[ROLE_COUNT];
} Choices;

static Choices choices_of(const ReadOptions *options) {
    Choices choices = {0};
    for (size_t i = 0; i < options->column.count; i++) {
        const char *choice = options->column.items[i];
        Role role = role_of_choice(choice);
        if (role < ROLE_COUNT) {
            choices.headers[role] = choice + strlen(role_name(role)) + 1;
        }
    }
    return choices;
}

static bool is_chosen(const char *text, const char *chosen) {
    char key[HEADER_KEY_SIZE];
    char chosen_key[HEADER_KEY_SIZE];
    return chosen != NULL && (strcasecmp(text, chosen) == 0 ||
                              (header_key(text, strlen(text), key)[0] != '\0' &&
                               strcmp(key, header_key(chosen, strlen(chosen), chosen_key)) == 0));
}

/* Sets how well a header fits each role. A chosen column may have several, and no other. */
static Meaning fit_header(const char *text, const Choices *choices, Fit fits[ROLE_COUNT]) {
    Meaning meaning = role_of_header(text);
    bool chosen = false;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        fits[role] = is_chosen(text, choices->headers[role]) ? FIT_CHOSEN : FIT_NONE;
        chosen |= fits[role] == FIT_CHOSEN && role != ROLE_OUTLINE;
    }
    if (!chosen && meaning.role != ROLE_COUNT && choices->headers[meaning.role] == NULL) {
        fits[meaning.role] = meaning.fit;
    }
    return meaning;
}

/* The roles of a site do not make a row a header. */
static unsigned roles_in_row(const Grid *grid, const GridRow *row, const Choices *choices) {
    unsigned found = 0;
    for (int i = 0; i < row->cell_count && i < MOST_SCORED_CELLS; i++) {
        Fit fits[ROLE_COUNT];
        fit_header(grid_cells(grid, row)[i].text, choices, fits);
        for (Role role = 0; role < FIRST_SITE_ROLE; role++) {
            found |= (unsigned)(fits[role] != FIT_NONE) << role;
        }
    }
    return found;
}

static bool is_plausible(unsigned roles) {
    unsigned links = 1U << ROLE_PREDECESSORS | 1U << ROLE_SUCCESSORS | 1U << ROLE_FROM;
    return (roles >> ROLE_DURATION & 1U) != 0 && (roles & links) != 0;
}

/* The first plausible row, else the first with the most roles. NULL for an empty grid. */
static const GridRow *best_row(const Grid *grid, const ReadOptions *options, unsigned *roles) {
    Choices choices = choices_of(options);
    const GridRow *best = NULL;
    *roles = 0;
    for (size_t i = 0; i < grid->row_count && i <= MOST_TITLE_ROWS && !is_plausible(*roles); i++) {
        unsigned found = roles_in_row(grid, &grid->rows[i], &choices);
        if (best == NULL || is_plausible(found) ||
            __builtin_popcount(found) > __builtin_popcount(*roles)) {
            best = &grid->rows[i];
            *roles = found;
        }
    }
    return best;
}

int header_score(const Grid *grid, const ReadOptions *options) {
    unsigned roles = 0;
    const GridRow *row = best_row(grid, options, &roles);
    return row == NULL ? 0 : __builtin_popcount(roles) * MOST_COLUMNS + row->cell_count - 1;
}

bool header_is_plausible(const Grid *grid, const ReadOptions *options) {
    unsigned roles = 0;
    best_row(grid, options, &roles);
    return is_plausible(roles);
}

static void list_columns(const Header *header, const Grid *grid, Error *error) {
    error_append(error, "; the columns are");
    for (int i = 0; i < header->row->cell_count && i < MOST_LISTED; i++) {
        error_append(error, "%s \"%.40s\"", i > 0 ? "," : "",
                     grid_cells(grid, header->row)[i].text);
    }
    error_append(error, "%s", header->row->cell_count > MOST_LISTED ? ", ..." : "");
}

void header_refuse(const Header *header, const Grid *grid, Role role, Error *error) {
    (void)FAIL_AT(error, ((Place){grid->file, header->row->line}), "no %s column was found",
                  role_name(role));
    list_columns(header, grid, error);
    error_append(error, ". Choose one with --column '%s=HEADER'", role_name(role));
}

void header_refuse_rivals(const Header *header, const Grid *grid, const ReadOptions *options,
                          Role role, Error *error) {
    Choices choices = choices_of(options);
    (void)FAIL_AT(error, ((Place){grid->file, header->row->line}),
                  "several columns could be the %s:", role_name(role));
    for (int i = 0, listed = 0; i < header->row->cell_count && listed < MOST_LISTED; i++) {
        const char *text = grid_cells(grid, header->row)[i].text;
        Fit fits[ROLE_COUNT];
        fit_header(text, &choices, fits);
        if (fits[role] == header->meanings[role].fit) {
            error_append(error, "%s \"%.40s\"", listed++ > 0 ? "," : "", text);
        }
    }
    error_append(error, "; choose one with --column '%s=HEADER'", role_name(role));
}

static void assign_columns(Header *header, const Grid *grid, const Choices *choices) {
    for (int i = 0; i < header->row->cell_count; i++) {
        const Cell *cell = &grid_cells(grid, header->row)[i];
        Fit fits[ROLE_COUNT];
        Meaning meaning = fit_header(cell->text, choices, fits);
        for (Role role = 0; role < ROLE_COUNT; role++) {
            if (fits[role] > header->meanings[role].fit) {
                header->columns[role] = cell->column;
                header->meanings[role] = meaning;
                header->meanings[role].role = role;
                header->meanings[role].fit = fits[role];
                header->contested[role] = false;
            } else if (fits[role] != FIT_NONE && fits[role] == header->meanings[role].fit) {
                header->contested[role] = true;
            }
        }
    }
}

/* A row without letters or digits, or with a unit where the duration would be, as in ",[days],$".
 */
static void read_units(Header *header, const Grid *grid) {
    const GridRow *row = header->row + 1;
    header->body = row;
    if (row == grid->rows + grid->row_count) {
        return;
    }
    char key[HEADER_KEY_SIZE];
    const char *text = grid_cell(grid, row, header->columns[ROLE_DURATION])->text;
    TimeUnit unit = time_unit_find(header_key(text, strlen(text), key));
    bool only_signs = true;
    for (int i = 0; i < row->cell_count; i++) {
        const char *cell = grid_cells(grid, row)[i].text;
        only_signs &= cell[strspn(cell, "-$%()[] ")] == '\0';
    }
    if (unit != UNIT_UNKNOWN && unit != UNIT_NONE) {
        header->meanings[ROLE_DURATION].unit = unit;
        header->body++;
    } else if (only_signs) {
        header->body++;
    }
}

bool header_find(Header *header, const Grid *grid, const ReadOptions *options, Error *error) {
    unsigned roles = 0;
    *header = (Header){.row = best_row(grid, options, &roles)};
    if (header->row == NULL) {
        return FAIL_AT(error, ((Place){grid->file, 0}), "the table is empty");
    }
    for (Role role = 0; role < ROLE_COUNT; role++) {
        header->columns[role] = NO_COLUMN;
    }
    header->last_column = grid_cells(grid, header->row)[header->row->cell_count - 1].column;
    Choices choices = choices_of(options);
    assign_columns(header, grid, &choices);
    for (Role role = 0; role < ROLE_COUNT; role++) {
        const char *chosen = choices.headers[role];
        header->declined[role] = chosen != NULL && chosen[0] == '\0';
        if (header->contested[role] && !role_is_of_site(role)) {
            header_refuse_rivals(header, grid, options, role, error);
            return false;
        }
        if (chosen != NULL && chosen[0] != '\0' && header->columns[role] == NO_COLUMN) {
            (void)FAIL_AT(error, ((Place){grid->file, header->row->line}),
                          "--column names \"%.80s\" as the %s, but there is no such column", chosen,
                          role_name(role));
            list_columns(header, grid, error);
            return false;
        }
    }
    read_units(header, grid);
    return true;
}
