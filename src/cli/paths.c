#include "paths.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool names_file(const char *input, const struct stat *file) {
    struct stat status;
    int outcome = strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &status) : stat(input, &status);
    return outcome == 0 && status.st_dev == file->st_dev && status.st_ino == file->st_ino;
}

bool path_is_input(const char *path, const Invocation *invocation) {
    struct stat file;
    if (stat(path, &file) != 0 || !S_ISREG(file.st_mode)) {
        return false;
    }
    for (size_t i = 0; i < invocation->input_count; i++) {
        if (names_file(invocation->inputs[i], &file)) {
            return true;
        }
    }
    const char *schedule = invocation->own[OWN_SCHEDULE];
    return schedule != NULL && names_file(schedule, &file);
}

const char *path_extension(const char *path) {
    const char *slash = strrchr(path, '/');
    const char *name = slash == NULL ? path : slash + 1;
    const char *dot = strrchr(name, '.');
    return dot == name ? NULL : dot;
}
