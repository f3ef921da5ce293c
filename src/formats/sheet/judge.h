/* How the reader of a sheet chooses among delimiters or sheets, without knowing what a task table
 * looks like. */
#ifndef MAXNPV_FORMATS_SHEET_JUDGE_H
#define MAXNPV_FORMATS_SHEET_JUDGE_H

#include "formats/input/read_options.h"
#include "formats/sheet/grid.h"

/* Above a header. So the first rows are enough to judge a grid. */
enum { MOST_TITLE_ROWS = 50 };

typedef struct {
    const ReadOptions *options;
    int (*score)(const Grid *grid, const ReadOptions *options); /* at least 0; the highest wins */
    bool (*suffices)(const Grid *grid, const ReadOptions *options); /* then the choice is made */
} GridJudge;

#endif
