/* Parses what follows a command's name. */
#ifndef MAXNPV_CLI_ARGUMENTS_H
#define MAXNPV_CLI_ARGUMENTS_H

#include "command.h"

/* `words` ends with NULL and must outlive the invocation, which is to be released in any case. */
maxnpv_code arguments_parse(const Command *command, char **words, Invocation *invocation,
                            maxnpv_error *error);
void arguments_release(Invocation *invocation);

/* Of what is accepted, but is likely a mistake. */
void arguments_warn(const Invocation *invocation);

bool arguments_is_help(const char *word);

#endif
