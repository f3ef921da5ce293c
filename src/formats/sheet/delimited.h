/* Reads CSV and TSV into a grid, with libcsv. */
#ifndef MAXNPV_FORMATS_SHEET_DELIMITED_H
#define MAXNPV_FORMATS_SHEET_DELIMITED_H

#include "formats/input/read_options.h"
#include "formats/sheet/grid.h"

/* A "sep=" line names the delimiter. Otherwise it is the one under which the header makes most
 * sense. Release the grid on failure too. */
bool delimited_read(Grid *grid, const char *text, const ReadOptions *options, Error *error);

#endif
