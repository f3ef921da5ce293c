#include "formats/table/words/setting.h"

#include "base/text.h"
#include "formats/sheet/words.h"
#include "formats/table/words/amount.h"
#include "formats/table/words/key.h"
#include "model/site.h"

#include <math.h>
#include <string.h>
#include <strings.h>

static const char *after_prefix(const char *text, const char *prefix) {
    return strncasecmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

/* In any case, and with spaces for underscores. The count of rows where there is none. */
static int find_row(const ParamTable *table, const char *name, size_t length) {
    char typed[KEY_SIZE];
    char known[KEY_SIZE];
    key_of_part(name, length, typed);
    for (size_t k = 0; k < table->count; k++) {
        if (strcmp(key_of(table->rows[k].name, known), typed) == 0) {
            return (int)k;
        }
    }
    return (int)table->count;
}

/* Payment events have a column of marks instead. */
static Setting setting_of_term(const char *name) {
    int term = find_row(&term_table, name, strlen(name));
    if (term != TERM_COUNT) {
        return (Setting){SETTING_TERM, term, ""};
    }
    const char *colon = strchrnul(name, ':');
    int list = find_row(&list_table, name, (size_t)(colon - name));
    if (list < FILE_LIST_COUNT && list != LIST_PAYMENT_EVENTS && *colon == '\0') {
        return (Setting){SETTING_LIST, list, ""};
    }
    if (list != LIST_COUNT && list >= LIST_WEEKDAYS && *colon != '\0') {
        SettingKind kind = list < FILE_LIST_COUNT ? SETTING_CALENDAR_PART : SETTING_LIMIT;
        return (Setting){kind, list, colon + 1 + words_space(colon + 1)};
    }
    return (Setting){SETTING_UNKNOWN, 0, name};
}

Setting setting_of_header(const char *header) {
    const char *term = after_prefix(header, "term:");
    const char *factor = after_prefix(header, "factor:");
    if (term != NULL) {
        return setting_of_term(term);
    }
    if (factor != NULL) {
        return (Setting){SETTING_FACTOR, 0, factor};
    }
    return (Setting){strcasecmp(header, "instance:name") == 0 ? SETTING_NAME : SETTING_NONE, 0, ""};
}

const char *demand_of_header(const char *header) {
    const char *id = after_prefix(header, "demand:");
    return id == NULL ? NULL : id + words_space(id);
}

bool header_is_of_headings(const char *header) {
    return after_prefix(header, "heading:") != NULL;
}

const Param *setting_row(const Setting *setting) {
    if (setting->kind == SETTING_LIST || setting->kind == SETTING_CALENDAR_PART) {
        return &list_table.rows[setting->id];
    }
    return setting->kind == SETTING_TERM ? &term_table.rows[setting->id] : NULL;
}

bool setting_is_list(const Setting *setting) {
    return setting->kind == SETTING_CALENDAR_PART || setting->kind == SETTING_LIMIT ||
           (setting->kind == SETTING_LIST && setting->id != LIST_CALENDAR);
}

/* A spreadsheet may have saved the value with a decimal comma. */
static const char *with_point(const char *value, char text[NUMBER_TEXT_SIZE]) {
    Amount amount = amount_parse(value);
    bool needs_comma = isnan(amount.with_point) && !isnan(amount.with_comma);
    return needs_comma ? number_to_text(amount.with_comma, text) : value;
}

static bool set_term(Instance *instance, TermId term, const char *value, Error *error) {
    char text[NUMBER_TEXT_SIZE];
    bool is_limit = term == TERM_DEADLINE || term == TERM_SLACK;
    if (is_limit && terms_has(&instance->given, term == TERM_SLACK ? TERM_DEADLINE : TERM_SLACK)) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "give deadline or slack, not both");
    }
    return terms_parse(&instance->given, term, with_point(value, text), error);
}

static bool add_to_calendar(Instance *instance, const Setting *setting, const char *value,
                            bool is_first, Error *error) {
    CalendarPart part = (CalendarPart)(setting->id - LIST_WEEKDAYS);
    int number = site_ensure_calendar(instance, setting->name, error);
    if (number == NO_CALENDAR) {
        return false;
    }
    Calendar *calendar = calendars_at(&instance->calendars, number);
    if (is_first && part == CALENDAR_WEEKDAYS) {
        calendar->weekdays = 0;
    }
    return calendar_add(calendar, part, value, error);
}

bool setting_apply(const Setting *setting, Instance *instance, const char *value, bool is_first,
                   Error *error) {
    value = setting_is_list(setting) && words_mean_none(value) ? "" : value;
    switch (setting->kind) {
    case SETTING_NAME:
        instance->name = arena_copy_text(&instance->texts, value);
        return instance->name != NULL || FAIL_MEMORY(error);
    case SETTING_FACTOR:
        return instance_add_factor(instance, setting->name, value, error);
    case SETTING_TERM:
        return set_term(instance, (TermId)setting->id, value, error);
    case SETTING_LIST:
        return (!is_first || instance_open_list(instance, (ListId)setting->id, error)) &&
               instance_add_to_list(instance, (ListId)setting->id, value, error);
    case SETTING_CALENDAR_PART:
        return add_to_calendar(instance, setting, value, is_first, error);
    default:
        return FAIL(error, MAXNPV_ERROR_INPUT, "unknown term \"%.80s\"", setting->name);
    }
}
