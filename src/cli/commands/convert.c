#include "../command.h"
#include "../failure.h"
#include "../output.h"

#include <string.h>

static maxnpv_code run_convert(const Invocation *invocation, maxnpv_error *error) {
    const char *format = invocation->own[OWN_TO];
    if (strcmp(format, "json") == 0) {
        return maxnpv_read(invocation->inputs, invocation->input_count, invocation->options,
                           output_instance, stdout, error);
    }
    if (invocation->input_count > 1) {
        return fail(error, MAXNPV_ERROR_USAGE,
                    "--to %s writes one instance, but %zu inputs are given; convert each by itself",
                    format, invocation->input_count);
    }
    maxnpv_instance *instance = NULL;
    maxnpv_code code =
        maxnpv_instance_load(invocation->inputs[0], invocation->options, &instance, error);
    if (code == MAXNPV_OK) {
        code = maxnpv_instance_write(instance, format, stdout, error);
    }
    maxnpv_instance_free(instance);
    return code;
}

const Command convert_command = {
    .name = "convert",
    .synopsis = "INPUT... --to json|csv|lp [OPTION...]",
    .summary = "write an instance in another format",
    .description = "Writes instances to standard output, with the terms given as options and any "
                   "money that was drawn. JSON takes any number of instances, one a line; csv and "
                   "lp take one.",
    .operand = "INPUT",
    .many_operands = true,
    .groups = {"terms", "input", "seed"},
    .own[OWN_TO] = {.argument = "json|csv|lp",
                    .help =
                        "an instance, a table, or the time-indexed MILP for CBC, GLPK and others",
                    .required = true},
    .examples =
        {
            {"a table to edit in a spreadsheet", "project.json --to csv > project.csv"},
            {"a model for a MILP solver", "project.json --to lp > project.lp"},
        },
    .run = run_convert,
};
