#include "../command.h"
#include "../output.h"

static maxnpv_code run_solve(const Invocation *invocation, maxnpv_error *error) {
    Output output;
    maxnpv_code code = output_open(&output, invocation, "text", error);
    if (code == MAXNPV_OK) {
        code = maxnpv_solve_all(invocation->inputs, invocation->input_count, invocation->options,
                                output_add, &output, error);
    }
    return output_close(&output, code, error);
}

const Command solve_command = {
    .name = "solve",
    .synopsis = "INPUT... [OPTION...]",
    .summary = "print the best schedule of each instance",
    .description = "Prints the best schedule of each instance, in input order, and says whether it "
                   "is proven optimal. A bad instance is reported and the rest are solved. Terms "
                   "given as options override those of the files.",
    .operand = "INPUT",
    .many_operands = true,
    .groups = {"terms", "input", "search", "pool"},
    .own[OWN_FORMAT] =
        {.argument = "text|json|csv|plan|cash",
         .fallback = "text",
         .help = "json is a line and csv a row for each instance; plan is a CSV table "
                 "with a row for each activity, and cash one with a row for each period"},
    .own[OWN_REPORT] = {.argument = "FILE", .help = "also write an HTML report with charts"},
    .own[OWN_WRITE] = {.argument = "FILE", .help = plan_file_help},
    .examples =
        {
            {"the best plan for a project", "project.json"},
            {"under other terms, with a report",
             "project.json --advance 20% --slack 10 --report plan.html"},
            {"a plan that survives delays", "site.xer --terms contract.json --spread 0.9,1,1.3"},
            {"a P6 project, handed back with its new dates",
             "site.xer --terms contract.json --write site-planned.xer"},
            {"the published annealer, 100 runs, as JSON",
             "project.json --method paper --runs 100 --format json"},
        },
    .run = run_solve,
};
