/* A file of terms or a schedule, as JSON. */
#ifndef MAXNPV_FORMATS_JSON_FILE_H
#define MAXNPV_FORMATS_JSON_FILE_H

#include "formats/input/side_file.h"
#include "formats/json/parse.h"

typedef struct {
    SideFile source;
    json_t *root; /* an object */
    JsonCursor cursor;
} JsonFile;

/* For a file whose source is loaded, and the rest zero. Release it on failure too. */
bool json_file_parse(JsonFile *file, const Callbacks *callbacks, Error *error);
void json_file_release(JsonFile *file);

#endif
