/* Finds the header of a table, which may have a second row, and reads what it says. */
#ifndef MAXNPV_FORMATS_TABLE_HEADER_H
#define MAXNPV_FORMATS_TABLE_HEADER_H

#include "formats/sheet/judge.h"
#include "formats/table/columns/columns.h"

/* Fails with MAXNPV_ERROR_USAGE on a --column that is not ROLE=HEADER. */
bool header_check_options(const ReadOptions *options, Error *error);

/* It is content with a row that names a duration and a way to link tasks. */
GridJudge header_judge(const ReadOptions *options);
/* It is content with a row that names both ends of a link, and no duration. */
GridJudge header_judge_of_links(void);

/* Fails where a column that --column names is not there. */
bool header_find(Header *header, const Grid *grid, const ReadOptions *options, Arena *arena,
                 Error *error);
/* Of a sheet that has a row for each link. */
bool header_find_of_links(Header *header, const Grid *grid, Arena *arena, Error *error);

#endif
