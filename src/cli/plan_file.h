/* The file of --write. It appears whole or not at all, and never in place of an input. */
#ifndef MAXNPV_CLI_PLAN_FILE_H
#define MAXNPV_CLI_PLAN_FILE_H

#include "command.h"

extern const char plan_file_help[];

typedef struct {
    maxnpv_draft *draft; /* NULL when none is asked for */
    const char *format;
    const maxnpv_options *options;
    size_t results;
    maxnpv_error failure; /* it waits, so that the result and its report are not lost */
} PlanFile;

/* Comes before the work, so that a bad path costs no time. */
maxnpv_code plan_file_open(PlanFile *plan, const Invocation *invocation, maxnpv_error *error);

/* Fails on a second result. */
maxnpv_code plan_file_add(PlanFile *plan, const maxnpv_result *result, maxnpv_error *error);

/* Puts the file in place if `code` is MAXNPV_OK, and otherwise drops it and returns `code`. */
maxnpv_code plan_file_close(PlanFile *plan, maxnpv_code code, maxnpv_error *error);

#endif
