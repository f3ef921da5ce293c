#include "reference.h"

#include "../option_cursor.h"

/* Where it offers nothing, bash falls back on the names of files. */
static const char head[] =
    "# bash completion for maxnpv, derived from its tables of commands and options.\n"
    "_maxnpv() {\n"
    "    local current=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} words=\n"
    "    if [[ $current == = ]]; then\n"
    "        current=\n"
    "    elif [[ $option == = ]]; then\n"
    "        option=${COMP_WORDS[COMP_CWORD - 2]}\n"
    "    fi\n"
    "    case $COMP_CWORD:${COMP_WORDS[1]}:$option:$current in\n";

static const char tail[] = "    esac\n"
                           "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\")\n"
                           "}\n"
                           "complete -o default -F _maxnpv maxnpv\n";

static void print_choices(const OptionCursor *option) {
    printf("    *:%s:--%s:*) words='", option->command->name, option->flag);
    for (const char *letter = option->info.argument; *letter != '\0'; letter++) {
        putchar(*letter == '|' ? ' ' : *letter);
    }
    puts("' ;;");
}

static void print_flags(const Command *command) {
    printf("    *:%s:*:-*) words='--help", command->name);
    for (OptionCursor option = {.command = command}; option_next(&option);) {
        printf(" --%s", option.flag);
    }
    puts("' ;;");
}

void print_bash_completion(void) {
    fputs(head, stdout);
    fputs("    1:*) words='--help --version", stdout);
    for (const Command *const *command = commands; *command != NULL; command++) {
        printf(" %s", (*command)->name);
    }
    puts("' ;;");
    for (const Command *const *command = commands; *command != NULL; command++) {
        for (OptionCursor option = {.command = *command}; option_next(&option);) {
            if (option_has_choices(&option)) {
                print_choices(&option);
            }
        }
        print_flags(*command);
    }
    fputs(tail, stdout);
}
