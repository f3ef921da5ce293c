#include "command.h"

#include "failure.h"
#include "likeness.h"

#include <string.h>

const Command *const commands[] = {
    &solve_command,    &evaluate_command, &batch_command,   &merge_command,
    &generate_command, &sweep_command,    &convert_command, NULL,
};

const Command *command_find(const char *name, maxnpv_error *error) {
    const Command *nearest = &solve_command;
    for (const Command *const *command = commands; *command != NULL; command++) {
        if (strcmp((*command)->name, name) == 0) {
            return *command;
        }
        if (likeness(name, (*command)->name) > likeness(name, nearest->name)) {
            nearest = *command;
        }
    }
    if (name[0] == '-') {
        fail(error, MAXNPV_ERROR_USAGE, "a command must come before the option %.80s", name);
    } else if (strpbrk(name, "./") != NULL) {
        fail(error, MAXNPV_ERROR_USAGE, "a command comes first; did you mean \"solve %s\"?", name);
    } else if (likeness(name, nearest->name) >= LIKELY_MISTYPED) {
        fail(error, MAXNPV_ERROR_USAGE, "unknown command \"%.80s\"; did you mean \"%s\"?", name,
             nearest->name);
    } else {
        fail(error, MAXNPV_ERROR_USAGE, "unknown command \"%.80s\"", name);
    }
    return NULL;
}

bool command_lists(const Command *command, const char *group) {
    for (const char *const *listed = command->groups; *listed != NULL; listed++) {
        if (strcmp(*listed, group) == 0) {
            return true;
        }
    }
    return false;
}
