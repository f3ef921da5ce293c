/* The formats of instance files, and how one is told from another. */
#ifndef MAXNPV_FORMATS_FORMAT_H
#define MAXNPV_FORMATS_FORMAT_H

#include "formats/input/reading.h"

typedef enum {
    FORMAT_UNKNOWN,
    FORMAT_JSON,
    FORMAT_JSON_LINES,
    FORMAT_PSPLIB,
    FORMAT_PATTERSON,
    FORMAT_PROGEN_MAX,
    FORMAT_TEXT, /* any of the others that is text */
    FORMAT_TABLE,
    FORMAT_WORKBOOK
} Format;

/* By the extension, in any case. */
Format format_of_path(const char *path);

/* The file's name without folder and extension. */
void format_stem(const char *path, char *stem, size_t size);

/* By the content of a text that is not JSON. */
Format format_of_text(const char *text);

Reader *format_reader(Format format);

/* Refuses well-known files that are none of our formats, and says what to do instead. */
bool format_check_foreign(const char *bytes, size_t size, Place place, Error *error);

#endif
