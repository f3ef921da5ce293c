#include "../command.h"
#include "../failure.h"
#include "../report_file.h"

#include <errno.h>
#include <limits.h>
#include <sys/stat.h>

static maxnpv_code write_chart(const maxnpv_comparison *comparison, size_t index,
                               const char *folder, maxnpv_error *error) {
    char path[PATH_MAX];
    if (snprintf(path, sizeof path, "%s/%s.svg", folder,
                 maxnpv_comparison_chart_name(comparison, index)) >= (int)sizeof path) {
        return fail(error, MAXNPV_ERROR_USAGE, "the name of the folder of --charts is too long");
    }
    maxnpv_draft *draft = NULL;
    maxnpv_code code = maxnpv_draft_open(path, &draft, error);
    if (code == MAXNPV_OK) {
        code = maxnpv_comparison_write_chart(comparison, index, maxnpv_draft_stream(draft), error);
    }
    if (code == MAXNPV_OK) {
        code = maxnpv_draft_commit(draft, error);
    }
    maxnpv_draft_free(draft);
    return code;
}

static maxnpv_code write_charts(const maxnpv_comparison *comparison, const char *folder,
                                maxnpv_error *error) {
    if (mkdir(folder, 0777) != 0 && errno != EEXIST) {
        return fail_to_write(error, folder);
    }
    maxnpv_code code = MAXNPV_OK;
    for (size_t k = 0; code == MAXNPV_OK && maxnpv_comparison_chart_name(comparison, k) != NULL;
         k++) {
        code = write_chart(comparison, k, folder, error);
    }
    return code;
}

static maxnpv_code run_compare(const Invocation *invocation, maxnpv_error *error) {
    maxnpv_comparison *comparison = NULL;
    ReportFile report;
    maxnpv_code code = report_file_open(&report, invocation, error);
    if (code == MAXNPV_OK) {
        code = maxnpv_comparison_run(invocation->inputs, invocation->input_count,
                                     invocation->options, &comparison, error);
    }
    if (code == MAXNPV_OK) {
        code = maxnpv_comparison_write(comparison, invocation->own[OWN_FORMAT], stdout, error);
    }
    if (code == MAXNPV_OK && report.stream != NULL) {
        code = maxnpv_comparison_write(comparison, "html", report.stream, error);
    }
    if (code == MAXNPV_OK && invocation->own[OWN_CHARTS] != NULL) {
        code = write_charts(comparison, invocation->own[OWN_CHARTS], error);
    }
    maxnpv_comparison_free(comparison);
    return report_file_close(&report, code, error);
}

const Command compare_command = {
    .name = "compare",
    .synopsis = "DIR... [OPTION...]",
    .summary = "set batches on the same instances side by side",
    .description =
        "Pairs the results of batch folders by instance, and gives counts, gaps and times, with "
        "intervals and tests against the first. A CSV of another solver's results, with the "
        "columns "
        "name, value, seconds and status, may stand for a folder.",
    .operand = "DIR",
    .many_operands = true,
    .groups = {"compare", "group_by", "encoding", "seed", "threads"},
    .own[OWN_FORMAT] =
        {.argument = "text|json|csv|latex|instances",
         .fallback = "text",
         .help =
             "the form of the tables; instances is CSV with a row for each instance and folder"},
    .own[OWN_REPORT] = {.argument = "FILE",
                        .help =
                            "also write an HTML report with performance profiles and other charts"},
    .own[OWN_CHARTS] = {.argument = "DIR", .help = "also write each chart there, as an SVG file"},
    .examples =
        {
            {"two batches, by the size of the network", "results annealed --group-by size"},
            {"tables and figures for a paper",
             "results annealed --format latex --charts figures --report compare.html"},
        },
    .run = run_compare,
};
