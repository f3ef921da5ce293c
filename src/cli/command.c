#include "command.h"

#include "failure.h"

#include <string.h>

const Command *const commands[] = {
    &solve_command,   &evaluate_command, &batch_command, &merge_command,
    &compare_command, &generate_command, &sweep_command, &frontier_command,
    &convert_command, &inspect_command,  NULL,
};

const Command *command_find(const char *name, maxnpv_error *error) {
    const char *names[sizeof commands / sizeof(void *)];
    size_t count = 0;
    for (; commands[count] != NULL; count++) {
        names[count] = commands[count]->name;
        if (strcmp(names[count], name) == 0) {
            return commands[count];
        }
    }
    const char *nearest = maxnpv_suggest(name, names, count);
    if (name[0] == '-') {
        fail(error, MAXNPV_ERROR_USAGE, "a command must come before the option %.80s", name);
    } else if (strpbrk(name, "./") != NULL) {
        fail(error, MAXNPV_ERROR_USAGE, "a command comes first; did you mean \"solve %s\"?", name);
    } else if (nearest != NULL) {
        fail(error, MAXNPV_ERROR_USAGE, "unknown command \"%.80s\"; did you mean \"%s\"?", name,
             nearest);
    } else {
        fail(error, MAXNPV_ERROR_USAGE, "unknown command \"%.80s\"", name);
    }
    return NULL;
}
