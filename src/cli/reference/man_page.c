#include "reference.h"

#include "../sections.h"

/* Prints the line `request`, then `text` as a line that roff cannot take for markup. */
static void print_text(const char *request, const char *text) {
    printf("%s\n\\&", request);
    for (; *text != '\0'; text++) {
        if (*text == '\\') {
            fputs("\\e", stdout);
        } else if (*text == '-') {
            fputs("\\-", stdout);
        } else {
            putchar(*text);
        }
    }
    putchar('\n');
}

static void print_option(const OptionCursor *option) {
    char text[HELP_TEXT_SIZE];
    print_text(".TP\n.B", help_option_usage(option, text));
    print_text(".", help_option_meaning(option, text));
}

static void print_command(const Command *command) {
    char line[HELP_TEXT_SIZE];
    snprintf(line, sizeof line, "maxnpv %s %s", command->name, command->synopsis);
    print_text(".SS", line);
    print_text(".PP", command->description);
    OptionCursor option = {.command = command};
    while (option_next(&option) && option.own != OWN_COUNT) {
        print_option(&option);
    }
    for (const Example *example = command->examples; example->purpose != NULL; example++) {
        snprintf(line, sizeof line, "Example: %s.", example->purpose);
        print_text(".PP", line);
        snprintf(line, sizeof line, "maxnpv %s %s", command->name, example->arguments);
        print_text(".RS", line);
        puts(".RE");
    }
}

static void print_library_options(void) {
    for (size_t section = OWN_SECTION + 1; section_title(section) != NULL; section++) {
        char text[HELP_TEXT_SIZE];
        print_text(".SS", section_title(section));
        print_text(".PP", section_takers(section, text));
        for (OptionCursor option = {0}; section_next(section, &option);) {
            print_option(&option);
        }
    }
}

void print_man_page(void) {
    printf(".TH MAXNPV 1 \"\" \"maxnpv %s\" \"User Commands\"\n.nh\n.ad l\n", maxnpv_version());
    puts(".SH NAME\nmaxnpv \\- schedule projects for the highest net present value");
    puts(".SH SYNOPSIS\n.B maxnpv\n.I COMMAND\n.RI [ INPUT ...]\n.RI [ OPTION ...]");
    print_text(".SH DESCRIPTION", help_purpose);
    print_text(".PP", help_inputs);
    print_text(".PP", "Results go to standard output; progress, warnings and errors go to "
                      "standard error. Each command takes --help.");
    puts(".SH COMMANDS");
    for (const Command *const *command = commands; *command != NULL; command++) {
        print_command(*command);
    }
    puts(".SH OPTIONS");
    print_library_options();
    print_text(".SH EXIT STATUS", help_exit_status);
    print_text(".SH SIGNALS", "SIGINT, SIGTERM, SIGUSR1 and SIGUSR2 stop the work with status 3. "
                              "A batch keeps what is finished, and the same command resumes it.");
}
