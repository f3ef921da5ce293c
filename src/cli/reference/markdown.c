#include "reference.h"

#include "../help.h"

#include <string.h>

static void print_cell(const char *before, const char *text, const char *after) {
    fputs(before, stdout);
    for (; *text != '\0'; text++) {
        if (*text == '|') {
            putchar('\\');
        }
        putchar(*text);
    }
    fputs(after, stdout);
}

static void print_row(const OptionCursor *option) {
    char text[HELP_TEXT_SIZE];
    print_cell("| `", help_option_usage(option, text), "` |");
    print_cell(" ", help_option_meaning(option, text), " |\n");
}

static void print_own_options(void) {
    puts("\n### Output\n\nEvery command takes `--quiet`: no progress, notes or warnings.\n");
    puts("| Command | Option | Meaning |\n|---|---|---|");
    for (const Command *const *command = commands; *command != NULL; command++) {
        OptionCursor option = {.command = *command};
        while (option_next(&option) && option.own < OWN_QUIET) {
            printf("| %s ", (*command)->name);
            print_row(&option);
        }
    }
}

void print_markdown(void) {
    print_own_options();
    const char *group = "";
    for (OptionCursor option = {0}; option_next(&option);) {
        if (strcmp(group, option.info.group) != 0) {
            char text[HELP_TEXT_SIZE];
            group = option.info.group;
            printf("\n### %s\n\n%s\n\n", help_group_title(group), help_group_takers(group, text));
            puts("| Option | Meaning |\n|---|---|");
        }
        print_row(&option);
    }
}
