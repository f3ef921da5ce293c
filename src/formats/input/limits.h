/* The largest input. Each keeps the reading of a hostile file well under 1 GB of memory. */
#ifndef MAXNPV_FORMATS_INPUT_LIMITS_H
#define MAXNPV_FORMATS_INPUT_LIMITS_H

enum {
    MEGABYTE = 1 << 20,
    MOST_TEXT_BYTES = 64 * MEGABYTE,      /* of a file of one instance, or a line of JSON Lines */
    MOST_UNZIPPED_BYTES = 256 * MEGABYTE, /* of all that is read of one workbook */
    MOST_NESTING = 64,                    /* of JSON, XML and outline levels */
    MOST_JSON_VALUES = 3000000,
    MOST_ROWS = 1 << 20,
    MOST_CELLS = 8000000,
    MOST_COLUMNS = 16384,
    MOST_CELL_BYTES = 4 * MEGABYTE,
    MOST_XML_ELEMENTS = 4000000,
    MOST_EXCEPTIONS = 1000000 /* days that differ from their week, over a planner's calendars */
};

#endif
