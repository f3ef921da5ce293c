/* Documents that derive from the tables of commands and options. Each goes to standard output. */
#ifndef MAXNPV_CLI_REFERENCE_REFERENCE_H
#define MAXNPV_CLI_REFERENCE_REFERENCE_H

#include "../help.h"

void print_man_page(void);
void print_bash_completion(void);
/* The option reference of docs/commands.md. */
void print_markdown(void);

/* Writes sentences that name the commands that take a section's options, and returns `text`. */
const char *section_takers(size_t section, char text[HELP_TEXT_SIZE]);

#endif
