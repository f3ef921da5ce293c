/* The texts of an XLSX workbook, which are shared between cells or stand in one. */
#ifndef MAXNPV_FORMATS_SHEET_XLSX_STRINGS_H
#define MAXNPV_FORMATS_SHEET_XLSX_STRINGS_H

#include "base/memory.h"
#include "formats/sheet/xml_part.h"

/* The text of a string, which comes in runs. Phonetic guides are no part of it. All zero is empty;
 * free `text` at the end. */
typedef struct {
    char *text;
    size_t size;
    size_t capacity;
    bool phonetic;
} Runs;

bool runs_add(Runs *runs, const char *text, Place place, Error *error);
/* For each element that opens or closes within a string. */
void runs_open(Runs *runs, const char *name);
bool runs_close(Runs *runs, const char *name, const char *text, Place place, Error *error);
/* The text so far, which lasts until the next run. Leaves the runs empty. */
const char *runs_take(Runs *runs);

/* All zero is empty. */
typedef struct {
    const char **texts;
    size_t count;
    size_t capacity;
    Arena arena;
} SharedStrings;

bool xlsx_read_strings(SharedStrings *strings, Archive *archive, const char *path, Error *error);
void xlsx_release_strings(SharedStrings *strings);

#endif
