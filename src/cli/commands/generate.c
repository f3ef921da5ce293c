#include "../command.h"
#include "../output.h"

static maxnpv_code run_generate(const Invocation *invocation, maxnpv_error *error) {
    return maxnpv_generate(invocation->options, output_instance, stdout, error);
}

const Command generate_command = {
    .name = "generate",
    .synopsis = "[OPTION...]",
    .summary = "write random instances as JSON Lines",
    .description = "Writes random instances to standard output, one JSON object a line. The same "
                   "options and seed give the same bytes.",
    .groups = {"terms", "generate", "seed"},
    .examples =
        {
            {"100 random instances", "--count 100 --seed 7 > instances.jsonl"},
            {"the 29,160 instances of the paper's study", "--design paper > study.jsonl"},
        },
    .run = run_generate,
};
