/* What a command is. Parsing, --help, the manual page and completion all derive from this. */
#ifndef MAXNPV_CLI_COMMAND_H
#define MAXNPV_CLI_COMMAND_H

#include <maxnpv.h>

/* The options that belong to the command line, not to the library. */
typedef enum {
    OWN_FORMAT,
    OWN_REPORT,
    OWN_CHARTS,
    OWN_WRITE,
    OWN_SCHEDULE,
    OWN_OUT,
    OWN_TO,
    OWN_POINT,
    OWN_QUIET,
    OWN_COUNT
} OwnId;

typedef struct {
    const char *argument; /* a placeholder, or choices as "a|b"; NULL for a switch */
    const char *fallback;
    const char *help; /* NULL where the command does not take the option */
    bool required;
} OwnOption;

typedef struct {
    const char *purpose;
    const char *arguments; /* what follows the command's name */
} Example;

/* A parsed command line. */
typedef struct {
    const char **inputs;
    size_t input_count;
    const char **settings; /* the words that set the library's options */
    size_t setting_count;
    const char *own[OWN_COUNT];
    maxnpv_options *options;
    bool wants_help;
    /* Of --slack and --deadline, which replace each other: the last given, and whether both were.
     */
    const char *horizon;
    bool has_both_horizons;
} Invocation;

enum { MOST_GROUPS = 12, MOST_EXAMPLES = 6 };

typedef struct {
    const char *name;
    const char *synopsis; /* what follows the name */
    const char *summary;
    const char *description;
    const char *operand; /* what it needs at least one of; NULL if it takes none */
    bool many_operands;
    const char *groups[MOST_GROUPS]; /* of library options, or single ones; ends with NULL */
    OwnOption own[OWN_COUNT];
    Example examples[MOST_EXAMPLES]; /* ends with an empty one */
    /* An empty message in a failure means that it has been reported already. */
    maxnpv_code (*run)(const Invocation *invocation, maxnpv_error *error);
} Command;

extern const Command solve_command;
extern const Command evaluate_command;
extern const Command batch_command;
extern const Command merge_command;
extern const Command compare_command;
extern const Command generate_command;
extern const Command sweep_command;
extern const Command frontier_command;
extern const Command convert_command;
extern const Command inspect_command;

/* Ends with NULL. */
extern const Command *const commands[];

/* NULL, with a suggestion in `error`, for an unknown name. */
const Command *command_find(const char *name, maxnpv_error *error);

#endif
