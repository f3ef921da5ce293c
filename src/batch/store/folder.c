#include "batch/store/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* A draft is written to without pause, so one this old has lost its writer. */
enum { ABANDONED_SECONDS = 600 };

static const char *const output_names[OUTPUT_COUNT] = {
    [OUTPUT_JSONL] = "results.jsonl", [OUTPUT_CSV] = "results.csv",
    [OUTPUT_SUMMARY] = "summary.csv", [OUTPUT_SHARDS] = "shards.csv",
    [OUTPUT_REPORT] = "report.html",  [OUTPUT_RUNS] = "runs.csv",
    [OUTPUT_TRACE] = "trace.csv",
};
static const char partial_prefix[] = "partial-";

bool folder_check_name(const char *folder, Error *error) {
    if (folder[0] == '\0' || strlen(folder) + 1 + NAME_MAX >= PATH_MAX) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "the name of the folder is empty or too long");
    }
    return true;
}

static Path path_in(const char *folder, const char *name) {
    Path path;
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    snprintf(path.text, sizeof path.text, "%s%s%s", folder, slash, name);
    return path;
}

Path folder_manifest(const char *folder) {
    return path_in(folder, "manifest");
}

Path folder_journal(const char *folder, int shard) {
    char name[NAME_MAX];
    snprintf(name, sizeof name, "shard-%d.journal", shard);
    return path_in(folder, name);
}

Path folder_output(const char *folder, OutputId output, bool partial) {
    char name[NAME_MAX];
    snprintf(name, sizeof name, "%s%s", partial ? partial_prefix : "", output_names[output]);
    return path_in(folder, name);
}

static bool is_output_name(const char *name, OutputId count) {
    if (strncmp(name, partial_prefix, sizeof partial_prefix - 1) == 0) {
        name += sizeof partial_prefix - 1;
    }
    for (OutputId output = 0; output < count; output++) {
        if (strcmp(name, output_names[output]) == 0) {
            return true;
        }
    }
    return false;
}

bool folder_has_output(const char *folder, OutputId count, const char *path) {
    const char *slash = strrchr(path, '/');
    const char *name = slash == NULL ? path : slash + 1;
    if (!is_output_name(name, count)) {
        return false;
    }
    Path own = path_in(folder, name);
    struct stat first;
    struct stat second;
    return stat(path, &first) == 0 && stat(own.text, &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool folder_create(const char *folder, Error *error) {
    Path path = path_in(folder, "");
    char *slash = path.text;
    while ((slash = strchr(slash + 1, '/')) != NULL) {
        *slash = '\0';
        if (access(path.text, F_OK) != 0 && mkdir(path.text, 0777) != 0 && errno != EEXIST) {
            return FAIL_SYSTEM(error, path.text);
        }
        *slash = '/';
    }
    return true;
}

bool folder_sync(const char *folder, Error *error) {
    int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) {
        return FAIL_SYSTEM(error, folder);
    }
    /* Some file systems cannot sync a folder, and say so with EINVAL. */
    bool ok = fsync(descriptor) == 0 || errno == EINVAL || FAIL_SYSTEM(error, folder);
    close(descriptor);
    return ok;
}

bool folder_visit(const char *folder, const char *pattern, FileVisitor *visit, void *context,
                  Error *error) {
    DIR *listing = opendir(folder);
    if (listing == NULL) {
        return errno == ENOENT || FAIL_SYSTEM(error, folder);
    }
    bool ok = true;
    const struct dirent *file = NULL;
    while (ok && (file = readdir(listing)) != NULL) {
        if (fnmatch(pattern, file->d_name, 0) == 0) {
            Path path = path_in(folder, file->d_name);
            ok = visit(context, path.text, error);
        }
    }
    closedir(listing);
    return ok;
}

static bool remove_if_abandoned(void *context, const char *path, Error *error) {
    (void)context;
    (void)error;
    struct stat status;
    if (stat(path, &status) == 0 && time(NULL) - status.st_mtime > ABANDONED_SECONDS) {
        unlink(path);
    }
    return true;
}

bool folder_clear_drafts(const char *folder, Error *error) {
    return folder_visit(folder, DRAFT_PREFIX "????????????????", remove_if_abandoned, NULL, error);
}
