/* Documents that derive from the tables of commands and options. Each goes to standard output. */
#ifndef MAXNPV_CLI_REFERENCE_REFERENCE_H
#define MAXNPV_CLI_REFERENCE_REFERENCE_H

void print_man_page(void);
void print_bash_completion(void);
/* The option reference of docs/commands.md. */
void print_markdown(void);

#endif
