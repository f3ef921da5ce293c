/* The names of files that a command writes. */
#ifndef MAXNPV_CLI_PATHS_H
#define MAXNPV_CLI_PATHS_H

#include "command.h"

/* Whether it is a file that the command reads, under whatever name. */
bool path_is_input(const char *path, const Invocation *invocation);

/* With its dot; NULL for none. */
const char *path_extension(const char *path);

#endif
