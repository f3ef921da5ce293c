#include "../command.h"
#include "../console.h"
#include "../failure.h"
#include "../output.h"
#include "../repetition.h"

#include <stdlib.h>
#include <string.h>

static maxnpv_code find_frontier(const Invocation *invocation, maxnpv_frontier **frontier,
                                 maxnpv_error *error) {
    maxnpv_instance *instance = NULL;
    maxnpv_code code =
        maxnpv_instance_load(invocation->inputs[0], invocation->options, &instance, error);
    if (code == MAXNPV_OK) {
        code = maxnpv_frontier_run(instance, invocation->options, frontier, error);
    }
    maxnpv_instance_free(instance);
    return code;
}

static maxnpv_code write_frontier(const maxnpv_frontier *frontier, const Invocation *invocation,
                                  FILE *report, maxnpv_error *error) {
    char *command = repetition_of(&frontier_command, invocation);
    if (command == NULL) {
        return fail(error, MAXNPV_ERROR_MEMORY, "out of memory");
    }
    console_hold();
    maxnpv_code code =
        maxnpv_frontier_write(frontier, invocation->own[OWN_FORMAT], command, stdout, error);
    console_release();
    if (code == MAXNPV_OK && report != NULL) {
        code = maxnpv_frontier_write(frontier, "html", command, report, error);
    }
    free(command);
    return code;
}

static maxnpv_code show_all(const Invocation *invocation, maxnpv_error *error) {
    const char *format = invocation->own[OWN_FORMAT];
    if (invocation->own[OWN_WRITE] != NULL || strcmp(format, "plan") == 0 ||
        strcmp(format, "cash") == 0) {
        return fail(error, MAXNPV_ERROR_USAGE,
                    "--write, --format plan and --format cash are for one plan; add --point N");
    }
    maxnpv_frontier *frontier = NULL;
    ReportFile report;
    maxnpv_code code = report_file_open(&report, invocation, error);
    if (code == MAXNPV_OK) {
        code = find_frontier(invocation, &frontier, error);
    }
    if (code == MAXNPV_OK) {
        code = write_frontier(frontier, invocation, report.stream, error);
    }
    maxnpv_frontier_free(frontier);
    return report_file_close(&report, code, error);
}

static maxnpv_code show_point(const Invocation *invocation, size_t number, maxnpv_error *error) {
    maxnpv_frontier *frontier = NULL;
    Output output;
    maxnpv_code code = output_open(&output, invocation, "text", error);
    if (code == MAXNPV_OK) {
        code = find_frontier(invocation, &frontier, error);
    }
    if (code == MAXNPV_OK) {
        const maxnpv_result *point = maxnpv_frontier_point(frontier, number - 1);
        code = point != NULL
                   ? output_add(&output, point, error)
                   : fail(error, MAXNPV_ERROR_USAGE, "there is no point %zu: the frontier has %zu",
                          number, maxnpv_frontier_count(frontier));
    }
    maxnpv_frontier_free(frontier);
    return output_close(&output, code, error);
}

static maxnpv_code run_frontier(const Invocation *invocation, maxnpv_error *error) {
    const char *point = invocation->own[OWN_POINT];
    if (point == NULL) {
        return show_all(invocation, error);
    }
    size_t number = strtoul(point, NULL, 10);
    if (number == 0 || point[strspn(point, "0123456789")] != '\0') {
        return fail(error, MAXNPV_ERROR_USAGE,
                    "--point must be the number of a point, from 1, not \"%.80s\"", point);
    }
    return show_point(invocation, number, error);
}

const Command frontier_command = {
    .name = "frontier",
    .synopsis = "INPUT [OPTION...]",
    .summary = "show the best NPV for each peak debt, or for each finish",
    .description = "Prints plans from the lowest peak debt up to the highest NPV, none of them "
                   "worse than another in both, and says of each whether it is proven. With "
                   "--point it prints one of those plans, as solve would.",
    .operand = "INPUT",
    .groups = {"terms", "input", "frontier", "method", "runs", "seed", "time_limit", "effort",
               "kernel", "pool"},
    .own[OWN_FORMAT] = {.argument = "text|json|csv|plan|cash",
                        .fallback = "text",
                        .help = "the form of the table; with --point, as for solve"},
    .own[OWN_REPORT] = {.argument = "FILE",
                        .help = "also write an HTML report: of the curve, or of the point"},
    .own[OWN_WRITE] = {.argument = "FILE", .help = plan_file_help},
    .own[OWN_POINT] = {.argument = "N", .help = "print the plan of this point, from 1"},
    .examples =
        {
            {"what less credit would cost", "project.json --report frontier.html"},
            {"the plan with the least", "project.json --point 1 --format plan"},
            {"what an earlier finish would cost", "project.json --against finish --points 5"},
        },
    .run = run_frontier,
};
