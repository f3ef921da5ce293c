/* Which commands take the options of a section. */
#include "reference.h"

#include "../sections.h"

#include <stdarg.h>
#include <string.h>

__attribute__((format(printf, 2, 3))) static void append(char *text, const char *format, ...) {
    size_t length = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + length, HELP_TEXT_SIZE - length, format, arguments);
    va_end(arguments);
}

static int count_options(const Command *command, size_t section) {
    int count = 0;
    for (OptionCursor option = {.command = command}; section_next(section, &option);) {
        count++;
    }
    return count;
}

/* Names those that the command takes, or those that it lacks if they are fewer. */
static void append_part(char *text, const Command *command, size_t section) {
    bool names_taken = 2 * count_options(command, section) <= count_options(NULL, section);
    const char *separator = " ";
    append(text, " %s takes %s", command->name, names_taken ? "only" : "all but");
    for (OptionCursor option = {0}; section_next(section, &option);) {
        if (option_seek(&(OptionCursor){.command = command}, option.flag) == names_taken) {
            append(text, "%s--%s", separator, option.flag);
            separator = ", ";
        }
    }
    append(text, ".");
}

const char *section_takers(size_t section, char text[HELP_TEXT_SIZE]) {
    int all = count_options(NULL, section);
    text[0] = '\0';
    for (const Command *const *command = commands; *command != NULL; command++) {
        if (count_options(*command, section) == all) {
            append(text, "%s%s", text[0] == '\0' ? "For " : ", ", (*command)->name);
        }
    }
    append(text, ".");
    for (const Command *const *command = commands; *command != NULL; command++) {
        int taken = count_options(*command, section);
        if (taken > 0 && taken < all) {
            append_part(text, *command, section);
        }
    }
    return text;
}
