/* Which of a workbook's cell styles show a number as a date. */
#ifndef MAXNPV_FORMATS_SHEET_XLSX_STYLES_H
#define MAXNPV_FORMATS_SHEET_XLSX_STYLES_H

#include "formats/sheet/xml_part.h"

/* All zero is empty. */
typedef struct {
    bool *shows_date; /* by style */
    size_t count;
    size_t capacity;
} Styles;

/* Damaged styles count as none, since few tables need them; a date is then a bare number, which is
 * refused where it is read. */
bool xlsx_read_styles(Styles *styles, Archive *archive, const char *path, Error *error);
void xlsx_release_styles(Styles *styles);

/* `style` is the number that a cell gives. */
bool xlsx_style_shows_date(const Styles *styles, const char *style);

#endif
