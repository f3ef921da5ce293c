#include "help.h"

#include "sections.h"

#include <string.h>

enum { LINE_WIDTH = 80, MEANING_COLUMN = 30 };

const char help_purpose[] = "Finds the project schedule of highest net present value (NPV) for a "
                            "contractor who must keep cash balanced.";
const char help_inputs[] =
    "An INPUT is a file, a folder, or - for standard input. Files are JSON or JSON Lines, task "
    "tables (CSV, TSV, XLSX), P6 or MS Project files (.xer, .xml), or benchmark networks (.sm, "
    ".mm, .rcp, .sch).";
const char help_exit_status[] =
    "0 done (an infeasible instance is a result); 1 bad input, a failed write, or an infeasible "
    "schedule given to evaluate; 2 wrong usage; 3 interrupted or incomplete.";

const char *help_option_usage(const OptionCursor *option, char text[HELP_TEXT_SIZE]) {
    if (option->info.argument != NULL) {
        snprintf(text, HELP_TEXT_SIZE, "--%s %s", option->flag, option->info.argument);
    } else {
        snprintf(text, HELP_TEXT_SIZE, "--%s", option->flag);
    }
    return text;
}

const char *help_option_meaning(const OptionCursor *option, char text[HELP_TEXT_SIZE]) {
    const maxnpv_option_info *info = &option->info;
    if (info->argument != NULL && info->fallback != NULL) {
        snprintf(text, HELP_TEXT_SIZE, "%s (default: %s)", info->help, info->fallback);
    } else {
        snprintf(text, HELP_TEXT_SIZE, "%s", info->help);
    }
    return text;
}

/* Continues a line that has reached `column`; further lines start at `indent`. */
static void print_wrapped(const char *text, int column, int indent, FILE *stream) {
    for (bool first = true; *text != '\0'; first = false) {
        int length = (int)strcspn(text, " ");
        if (!first && column + 1 + length > LINE_WIDTH) {
            column = fprintf(stream, "\n%*s", indent, "") - 1;
        } else if (!first) {
            column += fprintf(stream, " ");
        }
        column += fprintf(stream, "%.*s", length, text);
        text += length;
        text += strspn(text, " ");
    }
    fputc('\n', stream);
}

static void print_paragraph(const char *text, FILE *stream) {
    fputc('\n', stream);
    print_wrapped(text, 0, 0, stream);
}

static void print_option(const OptionCursor *option, FILE *stream) {
    char text[HELP_TEXT_SIZE];
    int column = fprintf(stream, "  %s", help_option_usage(option, text));
    if (column + 2 > MEANING_COLUMN) {
        fputc('\n', stream);
        column = 0;
    }
    fprintf(stream, "%*s", MEANING_COLUMN - column, "");
    print_wrapped(help_option_meaning(option, text), MEANING_COLUMN, MEANING_COLUMN, stream);
}

static void print_example(const Command *command, const Example *example, FILE *stream) {
    fprintf(stream, "  # %s\n  maxnpv %s %s\n", example->purpose, command->name,
            example->arguments);
}

static void print_section(const Command *command, size_t section, FILE *stream) {
    bool is_first = true;
    for (OptionCursor option = {.command = command}; section_next(section, &option);) {
        if (is_first) {
            fprintf(stream, "\n%s:\n", section_title(section));
        }
        is_first = false;
        print_option(&option, stream);
    }
}

void help_command(const Command *command, FILE *stream) {
    fprintf(stream, "Usage: maxnpv %s %s\n", command->name, command->synopsis);
    print_paragraph(command->description, stream);
    if (command->operand != NULL && strcmp(command->operand, "INPUT") == 0) {
        print_paragraph(help_inputs, stream);
    }
    fputs("\nExamples:\n", stream);
    for (const Example *example = command->examples; example->purpose != NULL; example++) {
        print_example(command, example, stream);
    }
    for (size_t section = OWN_SECTION; section_title(section) != NULL; section++) {
        print_section(command, section, stream);
    }
}

void help_overview(FILE *stream) {
    fputs("Usage: maxnpv COMMAND [INPUT...] [OPTION...]\n", stream);
    print_paragraph(help_purpose, stream);
    fputs("\nCommands:\n", stream);
    for (const Command *const *command = commands; *command != NULL; command++) {
        fprintf(stream, "  %-10s%s\n", (*command)->name, (*command)->summary);
    }
    print_paragraph(help_inputs, stream);
    fputs("\nExamples:\n", stream);
    print_example(&solve_command, solve_command.examples, stream);
    print_example(&batch_command, batch_command.examples, stream);
    print_wrapped(help_exit_status, fprintf(stream, "\nExit status: ") - 1, 0, stream);
    print_paragraph("\"maxnpv COMMAND --help\" lists a command's options, and \"maxnpv --version\" "
                    "prints the release.",
                    stream);
}
