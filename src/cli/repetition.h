/* A command line that does the same work again, as a shell reads it. */
#ifndef MAXNPV_CLI_REPETITION_H
#define MAXNPV_CLI_REPETITION_H

#include "command.h"

/* Has the inputs and the library's options, but none of those that say where output goes. The
 * caller frees it; NULL when out of memory. */
char *repetition_of(const Command *command, const Invocation *invocation);

#endif
