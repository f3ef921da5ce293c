/* Walks over the options of a command: its own, then the library's that apply to it. */
#ifndef MAXNPV_CLI_OPTION_CURSOR_H
#define MAXNPV_CLI_OPTION_CURSOR_H

#include "command.h"

enum { FLAG_SIZE = 64 };

/* Start with only `command` set. Without a command, it walks over all library options. */
typedef struct {
    const Command *command;
    size_t next;
    maxnpv_option_info info;
    char flag[FLAG_SIZE]; /* the name with dashes for underscores */
    OwnId own;            /* OWN_COUNT for an option of the library */
} OptionCursor;

/* Moves to the next option. False past the last. */
bool option_next(OptionCursor *option);

/* Moves to the option whose flag is `flag`. False if there is none. */
bool option_seek(OptionCursor *option, const char *flag);

/* Copies the first `length` characters of a name, with dashes for underscores. */
void option_spell(const char *name, size_t length, char flag[FLAG_SIZE]);

bool option_has_choices(const OptionCursor *option);

#endif
