/* A small file beside the instances, such as terms or a schedule, read whole. */
#ifndef MAXNPV_FORMATS_INPUT_SIDE_FILE_H
#define MAXNPV_FORMATS_INPUT_SIDE_FILE_H

#include "base/control/callbacks.h"

typedef struct {
    const char *name; /* for messages */
    char *text;       /* UTF-8, or the bytes of a workbook; a zero byte follows it */
    size_t size;
    bool zipped;
} SideFile;

/* `path` may be "-". Text that is not UTF-8 is taken to be in `encoding`, unless that is NULL: such
 * a file may be ours as well as saved by the program that made the instance. Release the file on
 * failure too. */
bool side_file_load(SideFile *file, const char *path, const char *encoding,
                    const Callbacks *callbacks, Error *error);
void side_file_release(SideFile *file);

#endif
