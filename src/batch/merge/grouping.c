#include "batch/merge/grouping.h"

#include "base/text.h"
#include "batch/run/group_keys.h"
#include "model/terms.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char level_separator[] = ", ";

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

/* "" for none. */
static const char *level_text(const Value *value, char digits[NUMBER_TEXT_SIZE]) {
    const char *text =
        isnan(value->number) ? value_text(value) : number_to_text(value->number, digits);
    return text == NULL ? "" : text;
}

static const char *cross_levels(Grouping *grouping, const Record *record) {
    Buffer *crossed = &grouping->crossed;
    bool has_any = false;
    crossed->size = 0;
    for (const char *rest = grouping->key; rest != NULL;) {
        char part[KEY_PART_SIZE];
        char digits[NUMBER_TEXT_SIZE];
        rest = group_key_split(rest, part);
        Value value = find_level(record, part);
        const char *text = level_text(&value, digits);
        has_any |= text[0] != '\0';
        buffer_add(crossed, text[0] == '\0' ? "(none)" : text);
        buffer_add(crossed, rest == NULL ? "" : level_separator);
    }
    return has_any ? buffer_text(crossed) : "";
}

static bool note_factors(Grouping *grouping, const FactorList *factors) {
    bool ok = true;
    for (int k = 0; ok && k < factors->count; k++) {
        ok = names_add(&grouping->factors, factors->items[k].name) >= 0;
    }
    return ok;
}

int grouping_place(Grouping *grouping, const Record *record) {
    char digits[NUMBER_TEXT_SIZE];
    Value value = find_level(record, grouping->key);
    bool is_crossed = value.kind == VALUE_ABSENT && strchr(grouping->key, ',') != NULL;
    const char *level = is_crossed ? cross_levels(grouping, record) : level_text(&value, digits);
    int known = grouping->levels.count;
    if (grouping->crossed.failed ||
        !ARRAY_RESERVE(grouping->groups, grouping->capacity, known + 1)) {
        return -1;
    }
    int index = names_add(&grouping->levels, level);
    if (index != known) {
        return index;
    }
    grouping->groups[index] =
        (Group){.level = grouping->levels.texts[index], .number = value.number, .arrival = index};
    grouping->overflowed = grouping->most_groups > 0 && known == grouping->most_groups;
    return note_factors(grouping, &record->factors) ? index : -1;
}

bool grouping_add(Grouping *grouping, const Record *record, const Measures *measures,
                  Error *error) {
    if (grouping->overflowed) {
        return true;
    }
    int index = grouping_place(grouping, record);
    if (index < 0) {
        return FAIL_MEMORY(error);
    }
    summary_add(&grouping->groups[index].summary, measures);
    return true;
}

/* Part by part, with numbers ascending before words. */
static int compare_words(const char *first, const char *second) {
    int order = 0;
    for (const char *a = first, *b = second; order == 0 && (a != NULL || b != NULL);) {
        if (a == NULL || b == NULL) {
            return a == NULL ? -1 : 1;
        }
        char parts[2][KEY_PART_SIZE];
        double numbers[2];
        a = group_key_split(a, parts[0]);
        b = group_key_split(b, parts[1]);
        bool is_number = text_to_number(parts[0], &numbers[0]);
        order = text_to_number(parts[1], &numbers[1]) - is_number;
        if (order == 0) {
            order = is_number ? (numbers[0] > numbers[1]) - (numbers[0] < numbers[1])
                              : strcmp(parts[0], parts[1]);
        }
    }
    return order != 0 ? order : strcmp(first, second);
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
    return isnan(a->number) ? compare_words(a->level, b->level)
                            : (a->number > b->number) - (a->number < b->number);
}

void grouping_sort(Grouping *grouping) {
    if (grouping->levels.count > 0) {
        qsort(grouping->groups, (size_t)grouping->levels.count, sizeof(Group), compare_groups);
    }
}

void grouping_release(Grouping *grouping) {
    names_release(&grouping->levels);
    names_release(&grouping->factors);
    buffer_release(&grouping->crossed);
    free(grouping->groups);
}

bool grouping_check_key(const Grouping *grouping, Error *error) {
    return group_key_check(grouping->key, &grouping->factors, error);
}
