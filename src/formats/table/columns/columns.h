/* The columns of a table, and which of them has each role. */
#ifndef MAXNPV_FORMATS_TABLE_COLUMNS_COLUMNS_H
#define MAXNPV_FORMATS_TABLE_COLUMNS_COLUMNS_H

#include "formats/sheet/grid.h"
#include "formats/table/columns/choices.h"
#include "formats/table/words/meaning.h"

enum { NO_COLUMN = -1 };

/* A bit for each Role. */
typedef uint64_t Roles;

static inline Roles roles_of(Role role) {
    return (Roles)1 << role;
}

/* Whether --column has given a column roles that rule out that of its header. Ids may also give the
 * outline, and durations the quantity. */
static inline bool roles_are_exclusive(Roles chosen) {
    return (chosen & ~(roles_of(ROLE_OUTLINE) | roles_of(ROLE_QUANTITY))) != 0;
}

typedef struct {
    const char *title; /* its header, or as "column D" without one */
    Meaning meaning;
    Roles chosen;      /* by --column */
    Role further_role; /* that it is read in beside the role's own column; else ROLE_COUNT */
    bool has_header;
    bool is_dismissed; /* by --column */
    bool is_reserved;  /* its header has a fixed form, such as "term:slack" */
    int *filled;       /* the entries that say something in it */
    int filled_count;
} Column;

typedef struct {
    const Grid *grid;
    const GridRow *row;
    const GridRow *body; /* the first row below it, and below any second row of it */
    Column *all;         /* by column */
    int width;
    int last_column;              /* that has a header */
    int columns[ROLE_COUNT];      /* or NO_COLUMN */
    Meaning meanings[ROLE_COUNT]; /* the role in one is that of a column that stands in */
    bool is_settled[ROLE_COUNT];  /* by --column */
    bool declined[ROLE_COUNT];    /* by "--column ROLE=" */
    bool contested[ROLE_COUNT];   /* several columns fit equally well */
    Language language;
} Header;

static inline bool header_has(const Header *header, Role role) {
    return header->columns[role] != NO_COLUMN;
}

static inline Place header_place(const Header *header) {
    return (Place){header->grid->file, header->row->line};
}

/* The further role of the column to its left; ROLE_COUNT for none. */
static inline Role header_role_before(const Header *header, int column) {
    return column > 0 ? header->all[column - 1].further_role : ROLE_COUNT;
}

/* Empty where no column has the role. */
const char *header_title(const Header *header, Role role);
Fit header_fit(const Header *header, int column, Role role);

/* Gives each role the first of the columns that fit it best. */
void header_assign(Header *header);
/* Gives a role to a column because of its cells. */
void header_adopt(Header *header, Role role, int column);

bool header_reads(const Header *header, int column);
/* Whether it has cells that nothing reads, and that --column has not spoken of. */
bool header_passes_over(const Header *header, int column);
/* The first such column with that hint, or NO_COLUMN. */
int header_find_hint(const Header *header, Hint hint);

/* Says that no column has that role, or that several could, and how to choose one. Returns false.
 */
bool header_refuse(const Header *header, Role role, Error *error);
void header_list_columns(const Header *header, Error *error);

#endif
