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
    FORMAT_WORKBOOK,
    FORMAT_XER,
    FORMAT_MSPDI
} Format;

/* By the extension, in any case. */
Format format_of_path(const char *path);

/* The file's name without folder and extension. */
void format_stem(const char *path, char *stem, size_t size);

/* FORMAT_XER or FORMAT_MSPDI, where a text begins like one, or like any XML; else FORMAT_UNKNOWN.
 */
Format format_of_planners_text(const char *text);

/* Whether a file in a folder is an instance: by its name, and for XML by its first bytes. */
bool format_is_listed(const char *path);

/* By the content of a text that is none of those, and not JSON. */
Format format_of_text(const char *text);

/* "json", "table", "workbook", "xer", "mspdi", "psplib", "patterson" or "progen-max". */
const char *format_name(Format format);

Reader *format_reader(Format format);

#endif
