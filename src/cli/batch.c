#include "command.h"
#include "failure.h"
#include "signals.h"

static maxnpv_code run_batch(const Invocation *invocation, maxnpv_error *error) {
    const char *folder = invocation->own[OWN_OUT];
    maxnpv_code code = maxnpv_batch(invocation->inputs, invocation->input_count, folder,
                                    invocation->options, stdout, error);
    if (code != MAXNPV_OK && signals_arrived()) {
        return fail(
            error, MAXNPV_INTERRUPTED,
            "interrupted; what is finished is kept in %s. To resume, run the same command again",
            folder);
    }
    return code;
}

const Command batch_command = {
    .name = "batch",
    .synopsis = "INPUT... --out DIR [OPTION...]",
    .summary = "solve many instances into a folder, resumably",
    .description = "Solves every instance into a folder. If it is stopped or killed, the same "
                   "command resumes. A batch that is not sharded then merges by itself. A bad "
                   "instance becomes an error row, and the exit status is 1.",
    .operand = "INPUT",
    .many_operands = true,
    .groups = {"terms", "input", "search", "pool", "batch", "merge"},
    .own[OWN_OUT] = {.argument = "DIR",
                     .help = "the folder for journals and results",
                     .required = true},
    .examples =
        {
            {"many instances, on all cores", "instances.jsonl --out results"},
            {"the first of 8 shards, as one job of an array",
             "instances.jsonl --out shards --shard 0/8"},
        },
    .run = run_batch,
};
