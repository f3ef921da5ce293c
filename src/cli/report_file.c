#include "report_file.h"

#include "console.h"
#include "failure.h"
#include "paths.h"

#include <signal.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

static bool is_named_as_page(const char *path) {
    const char *extension = path_extension(path);
    return extension != NULL && strncasecmp(extension, ".htm", 4) == 0;
}

static void warn_of_name(const char *path) {
    const char *extension = path_extension(path);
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
        (path_is_input(path, invocation) || may_be_data(path))) {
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
