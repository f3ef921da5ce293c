/* Small JSON files beside the instances: terms and schedules. */
#ifndef MAXNPV_FORMATS_JSON_FILE_H
#define MAXNPV_FORMATS_JSON_FILE_H

#include "base/callbacks.h"
#include "formats/json/text.h"

typedef struct {
    const char *name; /* for messages */
    char *text;
    json_t *root; /* an object */
    JsonCursor cursor;
} JsonFile;

/* `path` may be "-". Release the file on failure too. */
bool json_file_load(JsonFile *file, const char *path, const char *encoding,
                    const Callbacks *callbacks, Error *error);
void json_file_release(JsonFile *file);

#endif
