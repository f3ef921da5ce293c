/* The files that a command's inputs stand for. */
#ifndef MAXNPV_FORMATS_FILE_LIST_H
#define MAXNPV_FORMATS_FILE_LIST_H

#include "base/control/callbacks.h"
#include "base/memory.h"

/* All zero is empty. */
typedef struct {
    const char **paths;
    size_t count;
    size_t capacity;
    bool has_pipe;
    Arena arena;
} FileList;

/* Adds a file, "-", or the files of known formats in and below a folder, sorted by the bytes of
 * their names. In a folder, the file `except` is left out unless that is NULL. */
bool file_list_add(FileList *list, const char *input, const char *except,
                   const Callbacks *callbacks, Error *error);
void file_list_release(FileList *list);

/* Or anything else that cannot be read a second time. */
bool file_is_pipe(const char *path);

#endif
