#include "reference.h"

#include "../sections.h"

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
    for (size_t section = OWN_SECTION + 1; section_title(section) != NULL; section++) {
        char text[HELP_TEXT_SIZE];
        printf("\n### %s\n\n", section_title(section));
        puts(section_takers(section, text));
        puts("\n| Option | Meaning |\n|---|---|");
        for (OptionCursor option = {0}; section_next(section, &option);) {
            print_row(&option);
        }
    }
}
