/* Reads CSV and TSV into a grid, with libcsv. */
#ifndef MAXNPV_FORMATS_SHEET_DELIMITED_H
#define MAXNPV_FORMATS_SHEET_DELIMITED_H

#include "formats/sheet/judge.h"

/* A "sep=" line names the delimiter. Otherwise it is the one that the judge scores
 * highest. Release the grid on failure too. */
bool delimited_read(Grid *grid, const char *text, const GridJudge *judge, Error *error);

#endif
