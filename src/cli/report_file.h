/* The file of --report. It appears whole or not at all, and never in place of an input. */
#ifndef MAXNPV_CLI_REPORT_FILE_H
#define MAXNPV_CLI_REPORT_FILE_H

#include "command.h"

typedef struct {
    maxnpv_draft *draft; /* both are NULL when no report is asked for */
    FILE *stream;
} ReportFile;

/* Comes before the work, so that a bad path costs no time. */
maxnpv_code report_file_open(ReportFile *report, const Invocation *invocation, maxnpv_error *error);

/* Puts the report in place if `code` is MAXNPV_OK, and otherwise drops it and returns `code`. */
maxnpv_code report_file_close(ReportFile *report, maxnpv_code code, maxnpv_error *error);

#endif
