/* --help, and the pieces of it that the manual page repeats. */
#ifndef MAXNPV_CLI_HELP_H
#define MAXNPV_CLI_HELP_H

#include "option_cursor.h"

void help_overview(FILE *stream);
void help_command(const Command *command, FILE *stream);

extern const char help_purpose[];
extern const char help_inputs[];
extern const char help_exit_status[];

enum { HELP_TEXT_SIZE = 512 };
/* Writes "--name ARGUMENT" and returns `text`. */
const char *help_option_usage(const OptionCursor *option, char text[HELP_TEXT_SIZE]);
/* Writes what the option does, with its default, and returns `text`. */
const char *help_option_meaning(const OptionCursor *option, char text[HELP_TEXT_SIZE]);

#endif
