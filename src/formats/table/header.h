/* Finds the header row of a task table, and the column of each role. */
#ifndef MAXNPV_FORMATS_TABLE_HEADER_H
#define MAXNPV_FORMATS_TABLE_HEADER_H

#include "formats/sheet/grid.h"
#include "formats/table/roles.h"

enum { NO_COLUMN = -1 };

typedef struct {
    const GridRow *row;
    const GridRow *body; /* the first row below it, and below a row of units */
    int last_column;     /* that has a header */
    int columns[ROLE_COUNT];
    Meaning meanings[ROLE_COUNT];
    bool declined[ROLE_COUNT];  /* by "--column ROLE=" */
    bool contested[ROLE_COUNT]; /* several columns fit equally well */
} Header;

/* Fails with MAXNPV_ERROR_USAGE on a --column that is not ROLE=HEADER. */
bool header_check_options(const ReadOptions *options, Error *error);

/* Of the row that looks most like a header: higher with more roles, and then with more cells. */
int header_score(const Grid *grid, const ReadOptions *options);
/* Whether some row names a duration and a way to link tasks. */
bool header_is_plausible(const Grid *grid, const ReadOptions *options);

/* Fails where two columns fit one role, unless it is of a site, or where a column that --column
 * names is not there. */
bool header_find(Header *header, const Grid *grid, const ReadOptions *options, Error *error);

/* Says that no column has that role, lists those there are, and says how to choose one. */
void header_refuse(const Header *header, const Grid *grid, Role role, Error *error);
/* Lists the columns that contest a role, and says how to choose one. */
void header_refuse_rivals(const Header *header, const Grid *grid, const ReadOptions *options,
                          Role role, Error *error);

#endif
