#include "batch/merge/grouping.h"

#include "base/text.h"
#include "batch/run/group_keys.h"
#include "model/terms.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static Value find_level(const Record *record, const char *key) {
    Value level = factors_find(&record->factors, key);
    if (level.kind != VALUE_ABSENT) {
        return level;
    }
    TermId term = term_find(key);
    if (term == TERM_COUNT) {
        return strcmp(key, "size") == 0 ? value_of_number(VALUE_NUMBER, record->size) : level;
    }
    /* The key may be spelt with dashes, as the term's option is. */
    const Param *row = &term_table.rows[term];
    level = factors_find(&record->factors, row->name);
    /* A result leaves out a term of a site that was not given, though its default of 0 holds. */
    bool has_default = row->fallback != NULL && term != TERM_CONFIDENCE;
    bool has_term = terms_has(&record->terms, term) || (record->has_instance && has_default);
    return level.kind == VALUE_ABSENT && has_term ? value_of_param(row, &record->terms) : level;
}

bool grouping_add(Grouping *grouping, const Record *record, const Measures *measures,
                  Error *error) {
    if (grouping->overflowed) {
        return true;
    }
    Value value = find_level(record, grouping->key);
    double number = value.number;
    char digits[NUMBER_TEXT_SIZE];
    const char *level = isnan(number) ? value_text(&value) : number_to_text(number, digits);

    int known = grouping->levels.count;
    if (!ARRAY_RESERVE(grouping->groups, grouping->capacity, known + 1)) {
        return FAIL_MEMORY(error);
    }
    int index = names_add(&grouping->levels, level == NULL ? "" : level);
    if (index < 0) {
        return FAIL_MEMORY(error);
    }
    if (index == known) {
        grouping->groups[index] = (Group){.level = grouping->levels.texts[index], .number = number};
        grouping->overflowed = grouping->most_groups > 0 && known == grouping->most_groups;
    }
    summary_add(&grouping->groups[index].summary, measures);
    return true;
}

static int kind_of(const Group *group) {
    return (isnan(group->number) != 0) + (group->level[0] == '\0');
}

static int compare_groups(const void *first, const void *second) {
    const Group *a = first;
    const Group *b = second;
    if (kind_of(a) != kind_of(b)) {
        return kind_of(a) - kind_of(b);
    }
    return isnan(a->number) ? strcmp(a->level, b->level)
                            : (a->number > b->number) - (a->number < b->number);
}

void grouping_sort(Grouping *grouping) {
    if (grouping->levels.count > 0) {
        qsort(grouping->groups, (size_t)grouping->levels.count, sizeof(Group), compare_groups);
    }
}

void grouping_release(Grouping *grouping) {
    names_release(&grouping->levels);
    free(grouping->groups);
}

bool grouping_key_exists(const Grouping *grouping) {
    bool any_level = grouping->levels.count > (names_find(&grouping->levels, "") >= 0);
    return any_level || group_key_is_general(grouping->key);
}
