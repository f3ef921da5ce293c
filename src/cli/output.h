/* Where results go: standard output, and any report or written plan. */
#ifndef MAXNPV_CLI_OUTPUT_H
#define MAXNPV_CLI_OUTPUT_H

#include "plan_file.h"
#include "report_file.h"

typedef struct {
    maxnpv_writer *printed;
    maxnpv_writer *reported;
    ReportFile report;
    PlanFile plan;
    bool is_text;
    size_t good_results;
    size_t bad_instances;
} Output;

/* `text_format` is the writer's format for `--format text`. Close the output in any case. */
maxnpv_code output_open(Output *output, const Invocation *invocation, const char *text_format,
                        maxnpv_error *error);

/* A maxnpv_result_fn whose context is the Output. */
maxnpv_code output_add(void *context, const maxnpv_result *result, maxnpv_error *error);

/* Ends the output after work that ended in `code`. Bad instances among the results fail it. */
maxnpv_code output_close(Output *output, maxnpv_code code, maxnpv_error *error);

/* A maxnpv_instance_fn that writes a line of JSON to the stream that is its context. */
maxnpv_code output_instance(void *context, const maxnpv_instance *instance, maxnpv_error *error);

#endif
