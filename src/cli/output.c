#include "output.h"

#include "console.h"
#include "failure.h"

#include <string.h>

maxnpv_code output_open(Output *output, const Invocation *invocation, const char *text_format,
                        maxnpv_error *error) {
    const char *format = invocation->own[OWN_FORMAT];
    *output = (Output){.is_text = strcmp(format, "text") == 0};
    maxnpv_code code = report_file_open(&output->report, invocation, error);
    if (code == MAXNPV_OK) {
        code = plan_file_open(&output->plan, invocation, error);
    }
    if (code == MAXNPV_OK && output->report.stream != NULL) {
        code = maxnpv_writer_open("html", output->report.stream, &output->reported, error);
    }
    if (code != MAXNPV_OK) {
        return code;
    }
    return maxnpv_writer_open(output->is_text ? text_format : format, stdout, &output->printed,
                              error);
}

/* Each result is flushed, so that a pipe gets it at once and a killed job keeps it. */
static maxnpv_code print(Output *output, const maxnpv_result *result, maxnpv_error *error) {
    console_hold();
    maxnpv_code code = maxnpv_writer_add(output->printed, result, error);
    if (code == MAXNPV_OK && fflush(stdout) != 0) {
        code = fail_to_write(error, "standard output");
    }
    console_release();
    return code;
}

maxnpv_code output_add(void *context, const maxnpv_result *result, maxnpv_error *error) {
    Output *output = context;
    bool is_bad = maxnpv_result_status(result) == MAXNPV_STATUS_ERROR;
    output->bad_instances += is_bad;
    output->good_results += !is_bad;
    if (is_bad) {
        console_say(maxnpv_result_message(result));
    }
    /* As text, a bad instance would only repeat the message. */
    maxnpv_code code = is_bad && output->is_text ? MAXNPV_OK : print(output, result, error);
    if (code == MAXNPV_OK && output->reported != NULL) {
        code = maxnpv_writer_add(output->reported, result, error);
    }
    return code == MAXNPV_OK ? plan_file_add(&output->plan, result, error) : code;
}

maxnpv_code output_close(Output *output, maxnpv_code code, maxnpv_error *error) {
    code = close_writer(output->printed, code, error);
    /* An earlier report is worth more than one that holds nothing but errors. */
    if (code == MAXNPV_OK && output->bad_instances > 0 && output->good_results == 0) {
        code = fail(error, MAXNPV_ERROR_INPUT, "%s", "");
    }
    code = close_writer(output->reported, code, error);
    code = report_file_close(&output->report, code, error);
    code = plan_file_close(&output->plan, code, error);
    if (code == MAXNPV_OK && output->bad_instances > 0) {
        code = fail(error, MAXNPV_ERROR_INPUT, "%zu of %zu instances could not be solved",
                    output->bad_instances, output->bad_instances + output->good_results);
    }
    return code;
}

maxnpv_code output_instance(void *context, const maxnpv_instance *instance, maxnpv_error *error) {
    return maxnpv_instance_write(instance, "json", context, error);
}
