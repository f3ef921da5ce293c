#include "plan_file.h"

#include "failure.h"
#include "paths.h"

#include <signal.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

const char plan_file_help[] = "also write the plan for P6 (.xer) or MS Project (.xml), as a copy "
                              "of the input where that is one";

static maxnpv_code refuse_many(maxnpv_error *error) {
    return fail(error, MAXNPV_ERROR_USAGE,
                "--write takes the plan of one instance; solve each by itself");
}

/* NULL for a name that says neither. */
static const char *format_of(const char *path) {
    const char *extension = path_extension(path);
    if (extension != NULL && strcasecmp(extension, ".xer") == 0) {
        return "xer";
    }
    return extension != NULL && strcasecmp(extension, ".xml") == 0 ? "xml" : NULL;
}

maxnpv_code plan_file_open(PlanFile *plan, const Invocation *invocation, maxnpv_error *error) {
    const char *path = invocation->own[OWN_WRITE];
    const char *report = invocation->own[OWN_REPORT];
    *plan = (PlanFile){.options = invocation->options};
    if (path == NULL) {
        return MAXNPV_OK;
    }
    plan->format = format_of(path);
    if (plan->format == NULL) {
        return fail(error, MAXNPV_ERROR_USAGE,
                    "--write needs a name that ends in .xer (P6) or .xml (MS Project), not %s",
                    path);
    }
    struct stat status;
    if (invocation->input_count > 1 ||
        (stat(invocation->inputs[0], &status) == 0 && S_ISDIR(status.st_mode))) {
        return refuse_many(error);
    }
    if (path_is_input(path, invocation) || (report != NULL && strcmp(report, path) == 0)) {
        return fail(
            error, MAXNPV_ERROR_USAGE,
            "--write would replace %s, which is an input or the report; choose another name", path);
    }
    /* A closed pipe on standard output must not end the process with the draft left over. */
    signal(SIGPIPE, SIG_IGN);
    return maxnpv_draft_open(path, &plan->draft, error);
}

maxnpv_code plan_file_add(PlanFile *plan, const maxnpv_result *result, maxnpv_error *error) {
    if (plan->draft == NULL) {
        return MAXNPV_OK;
    }
    if (plan->results++ > 0) {
        return refuse_many(error);
    }
    plan->failure.code = maxnpv_result_write(result, plan->format, plan->options,
                                             maxnpv_draft_stream(plan->draft), &plan->failure);
    return MAXNPV_OK;
}

maxnpv_code plan_file_close(PlanFile *plan, maxnpv_code code, maxnpv_error *error) {
    if (code == MAXNPV_OK && plan->failure.code != MAXNPV_OK) {
        code = fail(error, plan->failure.code, "--write: %s", plan->failure.message);
    }
    if (code == MAXNPV_OK && plan->draft != NULL) {
        code = maxnpv_draft_commit(plan->draft, error);
    }
    maxnpv_draft_free(plan->draft);
    return code;
}
