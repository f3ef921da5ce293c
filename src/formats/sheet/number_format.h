/* What a workbook's number format makes a number say: 0.5 may show as 50%, 12:00 or 0.5 wks. */
#ifndef MAXNPV_FORMATS_SHEET_NUMBER_FORMAT_H
#define MAXNPV_FORMATS_SHEET_NUMBER_FORMAT_H

typedef enum {
    SHOWS_NUMBER,
    SHOWS_PERCENT,
    SHOWS_DATE,
    SHOWS_CLOCK, /* the time of day, so not the whole days */
    SHOWS_HOURS  /* as 36:00 */
} Shows;

enum { LABEL_SIZE = 28 };

/* All zero is the general format. */
typedef struct {
    Shows shows;
    char label[LABEL_SIZE]; /* the text beside the number, such as a unit or a currency */
} NumberFormat;

/* Of a code such as `0" wks"`, as it shows a positive number. */
NumberFormat number_format_parse(const char *code);
/* Of the formats that ECMA-376 numbers, and that a workbook need not spell out. */
Shows number_format_built_in(unsigned long number);

#endif
