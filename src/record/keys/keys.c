#include "record/keys/keys.h"

#include "solve/result.h"

#include <assert.h>
#include <string.h>

static Value text_unless_empty(const char *text) {
    return value_of_text(text[0] == '\0' ? NULL : text);
}

static Value date_value(const EndDate *date) {
    return date->dated ? text_unless_empty(date->text) : value_absent();
}

static Value optional_value(const OptionalNumber *optional) {
    return optional->applies ? value_of_number(VALUE_NUMBER, optional->number) : value_absent();
}

static Value scalar_value(KeyKind kind, const void *field) {
    switch (kind) {
    case KEY_OPTIONAL:
        return optional_value(field);
    case KEY_INT:
        return value_of_number(VALUE_WHOLE, *(const int *)field);
    case KEY_COUNT:
        return value_of_number(VALUE_WHOLE, (double)*(const uint64_t *)field);
    case KEY_SWITCH:
        return value_of_number(VALUE_SWITCH, *(const bool *)field);
    case KEY_TEXT:
        return value_of_text(*(const char *const *)field);
    case KEY_HASH:
        return text_unless_empty(field);
    case KEY_DATE:
        return date_value(field);
    case KEY_STATUS:
        return value_of_text(status_name(*(const maxnpv_status *)field));
    case KEY_LEVEL:
        return value_of_level(*(const char *const *)field);
    default:
        assert(kind == KEY_NUMBER);
        return value_of_number(VALUE_NUMBER, *(const double *)field);
    }
}

static Member id_member(const NumbersById *list, int index) {
    return (Member){list->ids->texts[index],
                    value_of_number(VALUE_WHOLE, list->numbers[index] + list->offset)};
}

static Member share_member(const SharesById *list, int index) {
    return (Member){list->ids->texts[index], value_of_number(VALUE_NUMBER, list->shares[index])};
}

static Member factor_member(const FactorList *factors, int index) {
    return (Member){factors->items[index].name, value_of_level(factors->items[index].level)};
}

static Member term_member(const Terms *terms, TermId term) {
    const Param *row = &term_table.rows[term];
    return (Member){row->name,
                    terms_has(terms, term) ? value_of_param(row, terms) : value_absent()};
}

static Member setting_member(const UsedSettings *settings, int index) {
    const Param *row = &solve_table.rows[index];
    bool used = (settings->used >> index & 1U) != 0;
    return (Member){solve_setting_matters(row) ? row->name : NULL,
                    used ? value_of_param(row, &settings->values) : value_absent()};
}

int key_member_count(const Key *key, const void *fields) {
    const void *field = key_field(key, fields);
    switch (key->kind) {
    case KEY_IDS:
    case KEY_OBJECT:
    case KEY_OPTIONAL_OBJECT:
        return 0;
    case KEY_BY_ID: {
        const Names *ids = ((const NumbersById *)field)->ids;
        return ids == NULL ? 0 : ids->count;
    }
    case KEY_SHARES_BY_ID: {
        const Names *ids = ((const SharesById *)field)->ids;
        return ids == NULL ? 0 : ids->count;
    }
    case KEY_FACTORS:
        return ((const FactorList *)field)->count;
    case KEY_TERMS:
        return FIRST_SITE_TERM;
    case KEY_SITE_TERMS:
        return TERM_COUNT - FIRST_SITE_TERM;
    case KEY_SETTINGS:
        return (int)solve_table.count;
    default:
        return 1;
    }
}

Member key_member(const Key *key, const void *fields, int index) {
    const void *field = key_field(key, fields);
    switch (key->kind) {
    case KEY_BY_ID:
        return id_member(field, index);
    case KEY_SHARES_BY_ID:
        return share_member(field, index);
    case KEY_FACTORS:
        return factor_member(field, index);
    case KEY_TERMS:
        return term_member(field, (TermId)index);
    case KEY_SITE_TERMS:
        return term_member(field, (TermId)(FIRST_SITE_TERM + index));
    case KEY_SETTINGS:
        return setting_member(field, index);
    default:
        return (Member){key->name, scalar_value(key->kind, field)};
    }
}

Value factors_find(const FactorList *factors, const char *name) {
    for (int k = 0; k < factors->count; k++) {
        if (strcmp(factors->items[k].name, name) == 0) {
            return value_of_level(factors->items[k].level);
        }
    }
    return value_absent();
}

/* The length of the row's group and its dot, with which the path begins; -1 where it does not. */
static int prefix_length(const Key *key, const char *path) {
    if (key->group == NULL) {
        return 0;
    }
    size_t length = strlen(key->group);
    return strncmp(path, key->group, length) == 0 && path[length] == '.' ? (int)length + 1 : -1;
}

Value keys_find(const KeyTable *table, const void *fields, const char *path) {
    for (const Key *key = table->rows; key < table->rows + table->count; key++) {
        int prefix = prefix_length(key, path);
        for (int index = 0; prefix >= 0 && index < key_member_count(key, fields); index++) {
            Member member = key_member(key, fields, index);
            if (member.name != NULL && strcmp(member.name, path + prefix) == 0) {
                return member.value;
            }
        }
    }
    return value_absent();
}
