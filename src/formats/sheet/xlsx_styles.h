/* What a workbook's cell styles say of a cell's meaning. */
#ifndef MAXNPV_FORMATS_SHEET_XLSX_STYLES_H
#define MAXNPV_FORMATS_SHEET_XLSX_STYLES_H

#include "formats/sheet/number_format.h"
#include "formats/sheet/xml_part.h"

typedef struct {
    uint16_t format; /* in `formats` */
    uint8_t indent;
    bool is_struck;
} Style;

/* All zero is empty. */
typedef struct {
    Style *items;
    size_t count;
    size_t capacity;
    NumberFormat *formats; /* they begin with a bare one for each of Shows */
    size_t format_count;
    size_t format_capacity;
} Styles;

/* Damaged styles count as none, since few tables need them; a date is then a bare number, which is
 * refused where it is read. */
bool xlsx_read_styles(Styles *styles, Archive *archive, const char *path, Error *error);
void xlsx_release_styles(Styles *styles);

/* `number` is the one that a cell gives. An unknown style is all zero. */
Style xlsx_style(const Styles *styles, const char *number);

#endif
