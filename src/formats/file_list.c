#include "formats/file_list.h"

#include "formats/format.h"

#include <errno.h>
#include <fts.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    FileList *list;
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
static int compare_names(const FTSENT **first, const FTSENT **second) {
    return strcmp((*first)->fts_name, (*second)->fts_name);
}

/* Dot files, and the lock files that Excel keeps beside an open workbook. */
static bool is_hidden(const FTSENT *entry) {
    return entry->fts_level > 0 &&
           (entry->fts_name[0] == '.' || strncmp(entry->fts_name, "~$", 2) == 0);
}

static bool visit_file(Walk *walk, const FTSENT *entry, Error *error) {
    const struct stat *status = entry->fts_statp;
    if (entry->fts_info == FTS_F && status->st_dev == walk->except.st_dev &&
        status->st_ino == walk->except.st_ino) {
        return true;
    }
    if (entry->fts_info != FTS_DEFAULT && format_of_path(entry->fts_name) != FORMAT_UNKNOWN) {
        return add_path(walk->list, entry->fts_path, error);
    }
    if (walk->skipped++ == 0) {
        walk->first_skipped = arena_copy_text(&walk->list->arena, entry->fts_name);
    }
    return walk->first_skipped != NULL || FAIL_MEMORY(error);
}

static bool visit(Walk *walk, FTS *tree, FTSENT *entry, Error *error) {
    if (is_hidden(entry)) {
        fts_set(tree, entry, FTS_SKIP);
        return true;
    }
    switch (entry->fts_info) {
    case FTS_D:
    case FTS_DP:
    case FTS_DC:
        return true;
    case FTS_DNR:
    case FTS_ERR:
    case FTS_NS:
        errno = entry->fts_errno;
        return FAIL_SYSTEM(error, entry->fts_path);
    default:
        return visit_file(walk, entry, error);
    }
}

static bool walk_folder(Walk *walk, const char *folder, Error *error) {
    char *roots[] = {(char *)folder, NULL};
    FTS *tree = fts_open(roots, FTS_LOGICAL | FTS_NOCHDIR, compare_names);
    if (tree == NULL) {
        return FAIL_SYSTEM(error, folder);
    }
    bool ok = true;
    while (ok) {
        errno = 0;
        FTSENT *entry = fts_read(tree);
        if (entry == NULL) {
            ok = errno == 0 || FAIL_SYSTEM(error, folder);
            break;
        }
        ok = visit(walk, tree, entry, error);
    }
    fts_close(tree);
    return ok;
}

static bool add_folder(FileList *list, const char *folder, const char *except,
                       const Callbacks *callbacks, Error *error) {
    Walk walk = {.list = list};
    Place place = {folder, 0};
    size_t before = list->count;
    if (except != NULL && stat(except, &walk.except) != 0) {
        walk.except = (struct stat){0};
    }
    if (!walk_folder(&walk, folder, error)) {
        return false;
    }
    if (list->count == before) {
        return FAIL_AT(error, place,
                       "the folder has no instance files (.json, .jsonl, .csv, .tsv, .txt, .xlsx, "
                       ".sm, .mm, .rcp, .sch)");
    }
    if (walk.skipped > 0) {
        callbacks_warn(callbacks, place, "skipped %zu file%s of no known format, such as %s",
                       walk.skipped, walk.skipped == 1 ? "" : "s", walk.first_skipped);
    }
    return true;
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
