#include "arguments.h"
#include "console.h"
#include "failure.h"
#include "help.h"
#include "openmp.h"
#include "signals.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_DONE = 0, EXIT_FAILED = 1, EXIT_USAGE = 2, EXIT_INCOMPLETE = 3 };

/* What is set for the whole process is the program's business, not the library's. */
static void tune_process(void) {
    /* hwloc's plugins find GPUs and PCI devices, which can take longer than a whole solve. */
    setenv("HWLOC_PLUGINS_PATH", "", 0);
#if defined(M_TRIM_THRESHOLD)
    /* Memory that goes back to the system after one instance is only faulted in for the next. */
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}

static maxnpv_code run_command(const Command *command, char **words, maxnpv_error *error) {
    Invocation invocation;
    maxnpv_code code = arguments_parse(command, words, &invocation, error);
    if (code == MAXNPV_OK && invocation.wants_help) {
        help_command(command, stdout);
    } else if (code == MAXNPV_OK) {
        tune_process();
        signals_attach(invocation.options);
        console_attach(invocation.options, strcmp(invocation.own[OWN_QUIET], "true") == 0);
        arguments_warn(&invocation);
        openmp_heed_affinity();
        code = command->run(&invocation, error);
    }
    arguments_release(&invocation);
    return code;
}

/* `*command` stays NULL unless the words name one. */
static maxnpv_code dispatch(char **words, const Command **command, maxnpv_error *error) {
    if (strcmp(words[0], "--version") == 0) {
        printf("maxnpv %s\n", maxnpv_version());
        return MAXNPV_OK;
    }
    bool wants_help = arguments_is_help(words[0]) || strcmp(words[0], "help") == 0;
    if (wants_help && words[1] == NULL) {
        help_overview(stdout);
        return MAXNPV_OK;
    }
    *command = command_find(words[wants_help ? 1 : 0], error);
    if (*command == NULL) {
        return MAXNPV_ERROR_USAGE;
    }
    if (wants_help) {
        help_command(*command, stdout);
        return MAXNPV_OK;
    }
    return run_command(*command, words + 1, error);
}

static int report_failure(maxnpv_code code, const Command *command, const maxnpv_error *error) {
    if (error->message[0] != '\0') {
        console_say(error->message);
    }
    /* A signal also fails the write that it cuts into. */
    if (code == MAXNPV_ERROR_IO && signals_arrived()) {
        console_say("interrupted");
        return EXIT_INCOMPLETE;
    }
    if (code == MAXNPV_ERROR_USAGE) {
        fprintf(stderr, "Try \"maxnpv %s%s--help\".\n", command != NULL ? command->name : "",
                command != NULL ? " " : "");
        return EXIT_USAGE;
    }
    return code == MAXNPV_INTERRUPTED || code == MAXNPV_INCOMPLETE ? EXIT_INCOMPLETE : EXIT_FAILED;
}

int main(int argc, char **argv) {
    if (argc < 2) {
        help_overview(stderr);
        return EXIT_USAGE;
    }
    const Command *command = NULL;
    maxnpv_error error = {0};
    maxnpv_code code = dispatch(argv + 1, &command, &error);

    console_hold();
    bool written = fflush(stdout) == 0 && !ferror(stdout);
    if (!written && code == MAXNPV_OK) {
        code = fail_to_write(&error, "standard output");
    }
    console_release();
    return code == MAXNPV_OK ? EXIT_DONE : report_failure(code, command, &error);
}
