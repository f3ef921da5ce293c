/* The cells of an XLSX workbook: its shared strings, and its sheets. */
#ifndef MAXNPV_FORMATS_SHEET_XLSX_CELLS_H
#define MAXNPV_FORMATS_SHEET_XLSX_CELLS_H

#include "formats/sheet/grid.h"
#include "formats/sheet/xlsx_styles.h"

/* All zero is empty. */
typedef struct {
    const char **texts;
    size_t count;
    size_t capacity;
    Arena arena;
} SharedStrings;

bool xlsx_read_strings(SharedStrings *strings, Archive *archive, const char *path, Error *error);
void xlsx_release_strings(SharedStrings *strings);

/* A formula gives the result that was saved with it. */
bool xlsx_read_sheet(Grid *grid, Archive *archive, const char *path, const SharedStrings *strings,
                     const Styles *styles, Error *error);

#endif
