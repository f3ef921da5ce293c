/* The cells of one sheet of an XLSX workbook. */
#ifndef MAXNPV_FORMATS_SHEET_XLSX_CELLS_H
#define MAXNPV_FORMATS_SHEET_XLSX_CELLS_H

#include "formats/sheet/grid.h"
#include "formats/sheet/xlsx_strings.h"
#include "formats/sheet/xlsx_styles.h"

/* What the sheets of a workbook share. */
typedef struct {
    Archive archive;
    SharedStrings strings;
    Styles styles;
    bool asks_for_calculation; /* when it is next opened */
} SheetContext;

/* Reads no further than a row beyond `most_rows`. A formula gives the result that was saved with
 * it. */
bool xlsx_read_sheet(Grid *grid, SheetContext *context, const char *path, size_t most_rows,
                     Error *error);

#endif
