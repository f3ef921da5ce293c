#include "report_file.h"

#include "console.h"
#include "failure.h"

#include <signal.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

static bool names_file(const char *input, const struct stat *file) {
    struct stat status;
    int outcome = strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &status) : stat(input, &status);
    return outcome == 0 && status.st_dev == file->st_dev && status.st_ino == file->st_ino;
}

static bool is_input(const Invocation *invocation, const struct stat *file) {
    for (size_t i = 0; i < invocation->input_count; i++) {
        if (names_file(invocation->inputs[i], file)) {
            return true;
        }
    }
    const char *schedule = invocation->own[OWN_SCHEDULE];
    return schedule != NULL && names_file(schedule, file);
}

/* NULL for none. */
static const char *extension_of(const char *path) {
    const char *slash = strrchr(path, '/');
    const char *name = slash == NULL ? path : slash + 1;
    const char *dot = strrchr(name, '.');
    return dot == name ? NULL : dot;
}

static bool is_named_as_page(const char *path) {
    const char *extension = extension_of(path);
    return extension != NULL && strncasecmp(extension, ".htm", 4) == 0;
}

static void warn_of_name(const char *path) {
    const char *extension = extension_of(path);
    if (extension != NULL && !is_named_as_page(path)) {
        console_warn("%s: the report is HTML, whatever it is called; name it %.*s.html%s", path,
                     (int)(extension - path), path,
                     strcasecmp(extension, ".pdf") == 0 ? ", and print that to PDF from a browser"
                                                        : "");
    }
}

/* Inputs also hide in folders and options, and `--report *.json` names one by mistake. None of
 * them looks like a page. */
static bool may_be_data(const char *path) {
    if (is_named_as_page(path)) {
        return false;
    }
    FILE *file = fopen(path, "r");
    if (file == NULL) {
        return true;
    }
    int first = fgetc(file);
    fclose(file);
    return first != '<' && first != EOF;
}

maxnpv_code report_file_open(ReportFile *report, const Invocation *invocation,
                             maxnpv_error *error) {
    const char *path = invocation->own[OWN_REPORT];
    *report = (ReportFile){0};
    if (path == NULL) {
        return MAXNPV_OK;
    }
    if (strcmp(path, "-") == 0) {
        return fail(error, MAXNPV_ERROR_USAGE,
                    "--report needs a file: results go to standard output");
    }
    struct stat status;
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
        (is_input(invocation, &status) || may_be_data(path))) {
        return fail(error, MAXNPV_ERROR_USAGE,
                    "--report would replace %s, which is an input or other data", path);
    }
    /* A closed pipe on standard output must not end the process with the draft left over. */
    signal(SIGPIPE, SIG_IGN);
    maxnpv_code code = maxnpv_draft_open(path, &report->draft, error);
    if (code == MAXNPV_OK) {
        warn_of_name(path);
        report->stream = maxnpv_draft_stream(report->draft);
    }
    return code;
}

maxnpv_code report_file_close(ReportFile *report, maxnpv_code code, maxnpv_error *error) {
    if (code == MAXNPV_OK && report->draft != NULL) {
        code = maxnpv_draft_commit(report->draft, error);
    }
    maxnpv_draft_free(report->draft);
    return code;
}
