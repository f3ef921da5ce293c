#include "formats/json/outline.h"

#include "formats/input/limits.h"
#include "formats/json/value.h"

static const Param milestone_row = {
    .name = "milestone", .kind = PARAM_CHOICE, .argument = "none|start|finish"};

static bool read_path(Outline *outline, const json_t *path, int *heading, Error *error) {
    if (!json_is_array(path)) {
        json_value_refuse(path, "outline", "an array of headings, the highest first", error);
        return false;
    }
    if (json_array_size(path) > MOST_NESTING) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "the outline is deeper than the limit of %d levels",
                    MOST_NESTING);
    }
    for (size_t k = 0; k < json_array_size(path); k++) {
        char digits[NUMBER_TEXT_SIZE];
        const char *name = json_value_id(json_array_get(path, k), "a heading", digits, error);
        if (name == NULL || !outline_descend(outline, name, heading, error)) {
            return false;
        }
    }
    return true;
}

static bool read_milestone(const json_t *field, Activity *task, Error *error) {
    int kind = MILESTONE_NONE;
    if (!json_is_string(field) ||
        !param_parse(&milestone_row, &kind, json_string_value(field), error)) {
        json_value_refuse(field, "milestone", "\"start\" or \"finish\"", error);
        return false;
    }
    task->milestone = (MilestoneKind)kind;
    return true;
}

bool json_outline_read(Instance *instance, const json_t *outline, const json_t *milestone,
                       Activity *task, Error *error) {
    return (!json_value_is_given(outline) ||
            read_path(&instance->outline, outline, &task->heading, error)) &&
           (!json_value_is_given(milestone) || read_milestone(milestone, task, error));
}

static void write_path(JsonWriter *json, const Outline *outline, int heading) {
    const char *names[MOST_NESTING];
    int depth = 0;
    for (; heading != NO_HEADING && depth < MOST_NESTING; depth++) {
        names[depth] = outline_at(outline, heading)->name;
        heading = outline_at(outline, heading)->parent;
    }
    json_begin_array(json, "outline");
    while (depth > 0) {
        json_put_text(json, NULL, names[--depth]);
    }
    json_end_array(json);
}

void json_outline_write(JsonWriter *json, const Instance *instance, const Activity *task) {
    if (task->heading != NO_HEADING) {
        write_path(json, &instance->outline, task->heading);
    }
    if (task->milestone != MILESTONE_NONE) {
        char text[PARAM_TEXT_SIZE];
        int kind = (int)task->milestone;
        json_put_text(json, "milestone", param_format(&milestone_row, &kind, text));
    }
}
