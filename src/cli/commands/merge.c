#include "../command.h"

static maxnpv_code run_merge(const Invocation *invocation, maxnpv_error *error) {
    return maxnpv_merge(invocation->inputs[0], invocation->options, stdout, error);
}

const Command merge_command = {
    .name = "merge",
    .synopsis = "DIR [OPTION...]",
    .summary = "gather the shards of a batch into results and a summary",
    .description = "Writes results.jsonl, results.csv, summary.csv and report.html in the folder "
                   "of a batch, and prints the summary. If shards are missing, it prints their "
                   "indices as sbatch --array= takes them and exits with status 3.",
    .operand = "DIR",
    .groups = {"merge"},
    .examples =
        {
            {"the results of a batch", "results"},
            {"summarised by the size of the network", "results --group-by size"},
        },
    .run = run_merge,
};
