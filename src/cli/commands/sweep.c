#include "../command.h"
#include "../console.h"
#include "../report_file.h"

static maxnpv_code write_sweep(const maxnpv_sweep *sweep, const char *format, FILE *report,
                               maxnpv_error *error) {
    console_hold();
    maxnpv_code code = maxnpv_sweep_write(sweep, format, stdout, error);
    console_release();
    if (code == MAXNPV_OK && report != NULL) {
        code = maxnpv_sweep_write(sweep, "html", report, error);
    }
    return code;
}

static maxnpv_code run_sweep(const Invocation *invocation, maxnpv_error *error) {
    maxnpv_instance *instance = NULL;
    maxnpv_sweep *sweep = NULL;
    ReportFile report;
    maxnpv_code code = report_file_open(&report, invocation, error);
    if (code == MAXNPV_OK) {
        code = maxnpv_instance_load(invocation->inputs[0], invocation->options, &instance, error);
    }
    if (code == MAXNPV_OK) {
        code = maxnpv_sweep_run(instance, invocation->options, &sweep, error);
    }
    if (code == MAXNPV_OK) {
        code = write_sweep(sweep, invocation->own[OWN_FORMAT], report.stream, error);
    }
    maxnpv_sweep_free(sweep);
    maxnpv_instance_free(instance);
    return report_file_close(&report, code, error);
}

const Command sweep_command = {
    .name = "sweep",
    .synopsis = "INPUT --vary TERM=FROM:TO:STEP [OPTION...]",
    .summary = "solve an instance again over a range of a term",
    .description = "Solves an instance at each value of each varied term, one term at a time. It "
                   "prints the table and, for each term, the slope and how well a line and an "
                   "exponential fit. An invalid point is marked and the rest go on.",
    .operand = "INPUT",
    .groups = {"terms", "input", "sweep", "search", "pool"},
    .own[OWN_FORMAT] = {.argument = "text|json|csv",
                        .fallback = "text",
                        .help = "the form of the table"},
    .own[OWN_REPORT] = {.argument = "FILE",
                        .help = "also write an HTML report with a curve for each term"},
    .examples =
        {
            {"what an advance is worth", "project.json --vary advance=0:0.2:0.05"},
            {"two terms, with their curves",
             "project.json --vary slack=0:10:2 --vary retention=0:0.1:0.02 --report sweep.html"},
        },
    .run = run_sweep,
};
