#include "../command.h"

static maxnpv_code run_inspect(const Invocation *invocation, maxnpv_error *error) {
    return maxnpv_inspect(invocation->inputs, invocation->input_count, invocation->options,
                          invocation->own[OWN_FORMAT], stdout, error);
}

const Command inspect_command = {
    .name = "inspect",
    .synopsis = "INPUT... [OPTION...]",
    .summary = "show what is read, without solving",
    .description = "Shows how each input is read: which column took which role, what was left out, "
                   "the counts, the critical path, total cost and value, the tasks with no links, "
                   "and the terms that are still missing. It needs no terms.",
    .operand = "INPUT",
    .many_operands = true,
    .groups = {"terms", "input", "seed"},
    .own[OWN_FORMAT] = {.argument = "text|json",
                        .fallback = "text",
                        .help = "json is a line for each instance"},
    .examples =
        {
            {"what a file holds, and what it lacks", "site.xer"},
            {"the same with its terms, for a program",
             "site.xer --terms contract.json --format json"},
        },
    .run = run_inspect,
};
