#include "generate/generate_options.h"

#include <math.h>
#include <string.h>

#define FIELD(name) offsetof(GenerateOptions, name)

static const Param rows[] = {
    {"design", PARAM_CHOICE, FIELD(design), 0, 0, "none", "none|paper",
     "paper: the study's 4 sizes x 10 networks x 729 settings; other options change it"},
    {"factor", PARAM_LIST, FIELD(factor), 0, 0, NULL, "TERM=A,B,C",
     "a term and its levels, also as FROM:TO:STEP; repeat for a full factorial design"},
    {"size", PARAM_TEXT, FIELD(size), 0, 0, NULL, "N,N",
     "tasks in a network, or a list of sizes (default: 30)"},
    {"count", PARAM_WHOLE, FIELD(count), 1, 1e9, NULL, "N", "networks of each size (default: 1)"},
    {"form", PARAM_CHOICE, FIELD(form), 0, 0, "auto", "auto|tasks|arcs",
     "auto is tasks, but arcs for the paper's design"},
    {"start_tasks", PARAM_RANGE, FIELD(shape.start_tasks), 1, MOST_GENERATED_TASKS, "2:4",
     "LOW:HIGH", "tasks without a predecessor"},
    {"finish_tasks", PARAM_RANGE, FIELD(shape.finish_tasks), 1, MOST_GENERATED_TASKS, "2:4",
     "LOW:HIGH", "tasks without a successor"},
    {"max_predecessors", PARAM_WHOLE, FIELD(shape.max_predecessors), 1, 100, "4", "N",
     "most predecessors of a task"},
    {"max_successors", PARAM_WHOLE, FIELD(shape.max_successors), 1, 100, "4", "N",
     "most successors of a task"},
    {"complexity", PARAM_REAL, FIELD(shape.complexity), 0.1, 100, NULL, "RATIO",
     "links per task, counting a dummy source and sink (default: as near 1.5 as can be)"},
    {"duration_range", PARAM_RANGE, FIELD(duration), 1, MOST_PERIODS, "1:10", "LOW:HIGH",
     "a task's duration"},
    {"cost_range", PARAM_RANGE, FIELD(money.cost), 0, 1e12, "10:20", "LOW:HIGH",
     "a task's cost, a whole number"},
    {"value_range", PARAM_RANGE, FIELD(money.value), 0, 1000, "1.4:1.6", "LOW:HIGH",
     "a task's value, as a multiple of its cost"},
    {"payments_range", PARAM_RANGE, FIELD(money.payments), 1, MOST_ACTIVITIES, "3:5", "LOW:HIGH",
     "number of payment events, counting the end"},
    {"slack_range", PARAM_TEXT, FIELD(slack), 0, 0, NULL, "LOW:HIGH",
     "a network's slack; also LOW:HIGH:STEP or A,B,C (default: 10, or with resources no deadline)"},
    {"capacity_resources", PARAM_WHOLE, FIELD(resources.capacity_count), 0, MOST_RESOURCES, "0",
     "N", "resources with a capacity in each period"},
    {"total_resources", PARAM_WHOLE, FIELD(resources.total_count), 0, MOST_RESOURCES, "0", "N",
     "resources with a total for the whole project"},
    {"resource_factor", PARAM_RATE, FIELD(resources.factor), 0, 1, "0.5", "SHARE",
     "the mean share of the resources that a task demands"},
    {"resource_strength", PARAM_RATE, FIELD(resources.strength), 0, 1, "0.5", "SHARE",
     "0 gives the least limits that allow a schedule, and 1 limits that the earliest one meets"},
    {"demand_range", PARAM_RANGE, FIELD(resources.demand), 1, 1e9, "1:10", "LOW:HIGH",
     "a demand, a whole number"},
    {"modes", PARAM_WHOLE, FIELD(resources.modes), 1, MOST_MODES, "1", "N",
     "of each task; a shorter one costs more, and demands no less"},
};

const ParamTable generate_table = {"generate", rows, COUNT_OF(rows)};

static bool check_idle(const GenerateOptions *options, Error *error) {
    for (const Param *row = rows; row < rows + COUNT_OF(rows); row++) {
        char text[PARAM_TEXT_SIZE];
        bool needs_resources = row->offset == FIELD(resources.factor) ||
                               row->offset == FIELD(resources.strength) ||
                               row->offset == FIELD(resources.demand);
        if (needs_resources && strcmp(param_format(row, options, text), row->fallback) != 0) {
            return FAIL(error, MAXNPV_ERROR_USAGE,
                        "%s needs resources; add --capacity-resources N or --total-resources N",
                        row->name);
        }
    }
    return true;
}

bool generate_options_check(const GenerateOptions *options, Error *error) {
    for (const Param *row = rows; row < rows + COUNT_OF(rows); row++) {
        if (row->kind != PARAM_RANGE || row->offset == FIELD(money.value)) {
            continue;
        }
        const Range *range = (const Range *)((const char *)options + row->offset);
        if (range->low != floor(range->low) || range->high != floor(range->high)) {
            char text[PARAM_TEXT_SIZE];
            return FAIL(error, MAXNPV_ERROR_USAGE, "%s must be whole numbers, not %s", row->name,
                        param_format(row, options, text));
        }
    }
    return resource_shape_count(&options->resources) > 0 || check_idle(options, error);
}
