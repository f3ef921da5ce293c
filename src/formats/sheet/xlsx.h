/* Reads the sheet of an XLSX workbook that holds the task table. */
#ifndef MAXNPV_FORMATS_SHEET_XLSX_H
#define MAXNPV_FORMATS_SHEET_XLSX_H

#include "formats/input/reading.h"
#include "formats/sheet/judge.h"

/* The sheet that the options name, else the first visible one that suffices the judge, else the
 * one that comes nearest. Release the grid on failure too. */
bool xlsx_read(Grid *grid, const Reading *reading, const GridJudge *judge, Error *error);

/* The first visible sheet other than `taken` that suffices the judge, which needs no score. Without
 * one the grid stays empty. */
bool xlsx_read_other(Grid *grid, const char *taken, const Reading *reading, const GridJudge *judge,
                     Error *error);

#endif
