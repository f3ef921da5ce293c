#include "../command.h"
#include "../failure.h"
#include "../output.h"

#include <string.h>

static maxnpv_code evaluate(const Invocation *invocation, maxnpv_result **result,
                            maxnpv_error *error) {
    const char *input = invocation->inputs[0];
    const char *schedule = invocation->own[OWN_SCHEDULE];
    if (strcmp(input, "-") == 0 && strcmp(schedule, "-") == 0) {
        return fail(error, MAXNPV_ERROR_USAGE,
                    "the instance and the schedule cannot both come from standard input");
    }
    maxnpv_instance *instance = NULL;
    maxnpv_code code = maxnpv_instance_load(input, invocation->options, &instance, error);
    if (code == MAXNPV_OK) {
        code = maxnpv_evaluate_file(instance, invocation->options, schedule, result, error);
    }
    maxnpv_instance_free(instance);
    return code;
}

static maxnpv_code run_evaluate(const Invocation *invocation, maxnpv_error *error) {
    maxnpv_result *result = NULL;
    maxnpv_code code = evaluate(invocation, &result, error);
    if (code != MAXNPV_OK) {
        return code;
    }
    Output output;
    code = output_open(&output, invocation, "ledger", error);
    if (code == MAXNPV_OK) {
        code = output_add(&output, result, error);
    }
    code = output_close(&output, code, error);
    if (code == MAXNPV_OK && maxnpv_result_status(result) == MAXNPV_STATUS_INFEASIBLE) {
        code = fail(error, MAXNPV_ERROR_INPUT, "%s: the schedule is infeasible: %s",
                    invocation->own[OWN_SCHEDULE], maxnpv_result_message(result));
    }
    maxnpv_result_free(result);
    return code;
}

const Command evaluate_command = {
    .name = "evaluate",
    .synopsis = "INPUT --schedule FILE [OPTION...]",
    .summary = "check and price a given schedule",
    .description = "Checks a schedule and prints its ledger: each payment, cost, financing amount "
                   "and balance, and the parts of the NPV. For an infeasible schedule it names "
                   "what is broken and exits with status 1. With --spread it also prices the "
                   "schedule under delays, beside the earliest one.",
    .operand = "INPUT",
    .groups = {"terms", "input", "seed", "samples", "kernel", "pool"},
    .own[OWN_FORMAT] = {.argument = "text|json|csv|plan|cash",
                        .fallback = "text",
                        .help = "text is the ledger; the others are as for solve"},
    .own[OWN_REPORT] = {.argument = "FILE", .help = "also write an HTML report with charts"},
    .own[OWN_WRITE] = {.argument = "FILE", .help = plan_file_help},
    .own[OWN_SCHEDULE] = {"FILE", NULL,
                          "a JSON result or the plan table of solve, or a bare {\"id\": time} "
                          "object; - for standard input",
                          .required = true},
    .examples =
        {
            {"the ledger of a schedule", "project.json --schedule plan.json"},
            {"the same schedule, were the client to pay late",
             "project.json --schedule plan.json --payment-delay 5"},
            {"a P6 project's plan, were tasks to take 10% less to 30% more",
             "site.xer --terms contract.json --schedule site.csv --spread 0.9,1,1.3"},
        },
    .run = run_evaluate,
};
