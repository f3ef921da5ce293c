#include "batch/merge/reducer.h"

#include <stdlib.h>

static bool chart_factor(Reducer *reducer, const char *name, Error *error) {
    int known = reducer->factors.count;
    if (known == MOST_CHARTED_FACTORS) {
        return true;
    }
    int index = names_add(&reducer->factors, name);
    if (index == known) {
        reducer->charted[index] =
            (Grouping){.key = reducer->factors.texts[index], .most_groups = MOST_CHARTED_LEVELS};
    }
    return index >= 0 || FAIL_MEMORY(error);
}

Reducer *reducer_new(const TextList *group_by, Error *error) {
    Reducer *reducer = calloc(1, sizeof *reducer);
    if (reducer != NULL) {
        reducer->asked = calloc(group_by->count + 1, sizeof *reducer->asked);
    }
    if (reducer == NULL || reducer->asked == NULL || !chart_factor(reducer, "size", error)) {
        reducer_free(reducer);
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    reducer->asked_count = group_by->count;
    for (size_t i = 0; i < group_by->count; i++) {
        reducer->asked[i].key = group_by->items[i];
    }
    return reducer;
}

void reducer_free(Reducer *reducer) {
    if (reducer == NULL) {
        return;
    }
    for (size_t i = 0; i < reducer->asked_count; i++) {
        grouping_release(&reducer->asked[i]);
    }
    for (int k = 0; k < reducer->factors.count; k++) {
        grouping_release(&reducer->charted[k]);
    }
    names_release(&reducer->factors);
    free(reducer->asked);
    free(reducer);
}

bool reducer_add(Reducer *reducer, const Record *record, Error *error) {
    Measures measures = measures_of_record(record);
    summary_add(&reducer->all, &measures);
    highlights_add(&reducer->highlights, record, &measures);
    bool ok = true;
    for (int k = 0; ok && k < record->factors.count; k++) {
        ok = chart_factor(reducer, record->factors.items[k].name, error);
    }
    for (size_t i = 0; ok && i < reducer->asked_count; i++) {
        ok = grouping_add(&reducer->asked[i], record, &measures, error);
    }
    for (int k = 0; ok && k < reducer->factors.count; k++) {
        ok = grouping_add(&reducer->charted[k], record, &measures, error);
    }
    return ok;
}

bool reducer_finish(Reducer *reducer, Error *error) {
    for (int k = 0; k < reducer->factors.count; k++) {
        grouping_sort(&reducer->charted[k]);
    }
    for (size_t i = 0; i < reducer->asked_count; i++) {
        if (!grouping_check_key(&reducer->asked[i], error)) {
            return false;
        }
        grouping_sort(&reducer->asked[i]);
    }
    return true;
}
