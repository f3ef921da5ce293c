#include "../command.h"
#include "../console.h"
#include "../failure.h"

#include <stdlib.h>

/* The summary is held back until the progress line is off the terminal. */
static maxnpv_code run_batch(const Invocation *invocation, maxnpv_error *error) {
    const char *folder = invocation->own[OWN_OUT];
    char *text = NULL;
    size_t size = 0;
    FILE *summary = open_memstream(&text, &size);
    if (summary == NULL) {
        return fail_to_write(error, "the summary");
    }
    maxnpv_code code = maxnpv_batch(invocation->inputs, invocation->input_count, folder,
                                    invocation->options, summary, error);
    if (fclose(summary) == 0 && text != NULL) {
        console_hold();
        fwrite(text, 1, size, stdout);
        console_release();
    } else if (code == MAXNPV_OK) {
        code = fail_to_write(error, "the summary");
    }
    free(text);
    if (code == MAXNPV_INTERRUPTED) {
        fail(error, code,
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
            {"another method, with the course of each search",
             "instances.jsonl --out annealed --method anneal --trace"},
            {"the first of 8 shards, as one job of an array",
             "instances.jsonl --out shards --shard 0/8"},
        },
    .run = run_batch,
};
