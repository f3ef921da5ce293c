#include "solve/settings.h"

#include "base/memory.h"
#include "kernel/kernel.h"
#include "risk/model.h"

#define SETTING(name, kind, least, most, fallback, argument, help)                                 \
    { #name, kind, offsetof(SolveSettings, name), least, most, fallback, argument, help }

static const Param rows[] = {
    SETTING(method, PARAM_CHOICE, 0, 0, "auto", "auto|anneal|paper|exact",
            "anneal and prove within a budget; our annealer alone; the published annealer; or "
            "run until proven"),
    SETTING(runs, PARAM_WHOLE, 1, 1e6, NULL, "N",
            "independent annealing runs per instance (default: to suit the method)"),
    SETTING(seed, PARAM_SEED, 0, 0, "1", "N", "keys every random stream"),
    SETTING(time_limit, PARAM_REAL, 0, 1e9, "0", "SECONDS",
            "per instance; the best so far is returned; 0 for none"),
    SETTING(effort, PARAM_REAL, 1e-3, 1e6, "1", "FACTOR",
            "scales the moves of each run of our annealer, and auto's budget for the proof"),
    SETTING(yardstick, PARAM_SWITCH, 0, 0, NULL, NULL,
            "also find the optimum without financing cost, and RD against it"),
    SETTING(start_temperature, PARAM_REAL, 1e-300, 1e18, NULL, "MONEY",
            "paper method: the first temperature (default: scaled to the price)"),
    SETTING(end_temperature, PARAM_REAL, 1e-300, 1e18, NULL, "MONEY",
            "paper method: where cooling ends (default: scaled to the price)"),
    SETTING(cooling, PARAM_REAL, 1e-6, 0.999999, "0.95", "FACTOR",
            "paper method: multiplies the temperature after each round of steps"),
    SETTING(steps, PARAM_WHOLE, 1, 1e9, NULL, "N",
            "paper method: steps per temperature (default: scaled to the network)"),
    SETTING(start, PARAM_CHOICE, 0, 0, "random", "earliest|latest|random",
            "paper method: the schedule that a run starts from"),
    SETTING(kernel, PARAM_CHOICE, 0, 0, "auto", "auto|portable|avx2|avx512",
            "force a code path; all give the same results"),
    SETTING(objective, PARAM_CHOICE, 0, 0, "npv", "npv|finish|peak-debt",
            "the highest NPV; or the earliest finish or the lowest peak debt, and the highest NPV "
            "with it"),
    SETTING(samples, PARAM_WHOLE, 1, MOST_SAMPLES, NULL, "N",
            "with a spread: those that the reported figures come from (default: 10000, or fewer on "
            "the largest projects)"),
};

_Static_assert(COUNT_OF(rows) <= 32, "a record marks the settings that were used in one word");

const ParamTable solve_table = {"search", rows, COUNT_OF(rows)};

static bool is_of_paper(const Param *row) {
    return row->offset >= offsetof(SolveSettings, start_temperature) &&
           row->offset <= offsetof(SolveSettings, start);
}

static bool check_none_ignored(const SolveSettings *settings, Error *error) {
    SolveSettings defaults = {0};
    params_default(&solve_table, &defaults);
    for (const Param *row = rows; row < rows + COUNT_OF(rows); row++) {
        if (is_of_paper(row) && settings->method != METHOD_PAPER &&
            param_number(row, settings) != param_number(row, &defaults)) {
            return FAIL(error, MAXNPV_ERROR_USAGE, "%s applies only to the method \"paper\"",
                        row->name);
        }
    }
    return true;
}

bool solve_settings_check(const SolveSettings *settings, Error *error) {
    if (kernel_select((KernelChoice)settings->kernel) == NULL) {
        char name[PARAM_TEXT_SIZE];
        return FAIL(error, MAXNPV_ERROR_USAGE, "this machine cannot run the %s kernel",
                    param_format(params_find(&solve_table, "kernel"), settings, name));
    }
    if (settings->start_temperature > 0 &&
        settings->end_temperature >= settings->start_temperature) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "end_temperature must be below start_temperature");
    }
    if (settings->method == METHOD_PAPER && settings->objective != AIM_NPV) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "the method \"paper\" has only the objective npv");
    }
    return check_none_ignored(settings, error);
}

const char *solve_kernel_name(const SolveSettings *settings) {
    return kernel_select((KernelChoice)settings->kernel)->name;
}

bool solve_setting_matters(const Param *row) {
    return row->offset != offsetof(SolveSettings, kernel);
}

bool solve_setting_applies(const SolveSettings *settings, const Param *row) {
    if (row->offset == offsetof(SolveSettings, objective)) {
        return settings->objective != AIM_NPV;
    }
    if (row->offset == offsetof(SolveSettings, samples)) {
        return settings->samples > 0;
    }
    return solve_setting_matters(row) && (!is_of_paper(row) || settings->method == METHOD_PAPER);
}
