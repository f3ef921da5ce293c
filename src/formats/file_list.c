#include "formats/file_list.h"

#include "formats/format.h"

#include <dirent.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    FileList pending;   /* a stack, with the next path on top */
    struct stat except; /* all zero for none */
    size_t skipped;
    const char *first_skipped;
} Walk;

static bool add_path(FileList *list, const char *path, Error *error) {
    const char *copy = arena_copy_text(&list->arena, path);
    if (copy == NULL || !ARRAY_RESERVE(list->paths, list->capacity, list->count + 1)) {
        return FAIL_MEMORY(error);
    }
    list->paths[list->count++] = copy;
    return true;
}

/* Not by the locale's collation: shards on different machines must agree on the order. */
static int compare_falling(const struct dirent **first, const struct dirent **second) {
    return strcmp((*second)->d_name, (*first)->d_name);
}

/* All but dot files, and the lock files that Excel keeps beside an open workbook. */
static int is_shown(const struct dirent *entry) {
    return entry->d_name[0] != '.' && strncmp(entry->d_name, "~$", 2) != 0;
}

static bool push_entries(Walk *walk, const char *folder, Error *error) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, is_shown, compare_falling);
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    bool ok = count >= 0 || FAIL_SYSTEM(error, folder);
    for (int i = 0; i < count; i++) {
        char path[PATH_MAX + NAME_MAX + 2];
        snprintf(path, sizeof path, "%s%s%s", folder, slash, entries[i]->d_name);
        ok = ok && add_path(&walk->pending, path, error);
        free(entries[i]);
    }
    free(entries);
    return ok;
}

/* A link to a folder is not followed, since it could lead in a circle. A broken link is listed,
 * so that reading it says what is wrong. */
static bool visit(Walk *walk, FileList *list, const char *path, Error *error) {
    struct stat status;
    if (lstat(path, &status) != 0) {
        return FAIL_SYSTEM(error, path);
    }
    if (S_ISDIR(status.st_mode)) {
        return push_entries(walk, path, error);
    }
    bool found = stat(path, &status) == 0;
    if (found && status.st_dev == walk->except.st_dev && status.st_ino == walk->except.st_ino) {
        return true;
    }
    if ((!found || S_ISREG(status.st_mode)) && format_is_listed(path)) {
        return add_path(list, path, error);
    }
    if (walk->skipped++ == 0) {
        walk->first_skipped = strrchr(path, '/') + 1;
    }
    return true;
}

static bool add_folder(FileList *list, const char *folder, const char *except,
                       const Callbacks *callbacks, Error *error) {
    Walk walk = {0};
    Place place = {folder, 0};
    size_t before = list->count;
    if (except != NULL && stat(except, &walk.except) != 0) {
        walk.except = (struct stat){0};
    }
    bool ok = push_entries(&walk, folder, error);
    while (ok && walk.pending.count > 0) {
        ok = visit(&walk, list, walk.pending.paths[--walk.pending.count], error);
    }
    if (ok && list->count == before) {
        ok = FAIL_AT(error, place,
                     "the folder has no instance files (.json, .jsonl, .csv, .tsv, .txt, .xlsx, "
                     ".xer, .xml, .sm, .mm, .rcp, .sch)");
    }
    if (ok && walk.skipped > 0) {
        callbacks_warn(callbacks, place, "skipped %zu file%s of no known format, such as %s",
                       walk.skipped, walk.skipped == 1 ? "" : "s", walk.first_skipped);
    }
    file_list_release(&walk.pending);
    return ok;
}

bool file_is_pipe(const char *path) {
    struct stat status;
    return strcmp(path, "-") == 0 || stat(path, &status) != 0 || !S_ISREG(status.st_mode);
}

bool file_list_add(FileList *list, const char *input, const char *except,
                   const Callbacks *callbacks, Error *error) {
    struct stat status = {0};
    if (strcmp(input, "-") != 0 && stat(input, &status) != 0) {
        return FAIL_SYSTEM(error, input);
    }
    if (S_ISDIR(status.st_mode)) {
        return add_folder(list, input, except, callbacks, error);
    }
    list->has_pipe |= file_is_pipe(input);
    return add_path(list, input, error);
}

void file_list_release(FileList *list) {
    free(list->paths);
    arena_release(&list->arena);
    *list = (FileList){0};
}
