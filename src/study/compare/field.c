#include "study/compare/field.h"

#include <stdlib.h>

void field_release(Field *field) {
    for (int k = 0; k < field->side_count; k++) {
        side_release(&field->sides[k]);
    }
    for (size_t k = 0; k < field->grouping_count; k++) {
        grouping_release(&field->groupings[k]);
    }
    side_release(&field->published);
    names_release(&field->names);
    free(field->specimens);
}

const char *aim_name(Aim aim, char text[PARAM_TEXT_SIZE]) {
    SolveSettings settings = {.objective = (int)aim};
    return param_format(params_find(&solve_table, "objective"), &settings, text);
}
