#include "model/resource_text.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

bool limit_item_next(const char **list, LimitItem *item) {
    const char *text = *list + strspn(*list, "; \t\r\n");
    size_t length = strcspn(text, ";\r\n");
    char whole[2 * PARAM_TEXT_SIZE];
    text_trimmed(text, length, whole, sizeof whole);
    const char *word = strcasestr(whole, LIMIT_FROM);
    const char *from = word == NULL ? "" : word + strlen(LIMIT_FROM);
    size_t amount_length = word == NULL ? strlen(whole) : (size_t)(word - whole);
    text_trimmed(whole, amount_length, item->amount, sizeof item->amount);
    text_trimmed(from, strlen(from), item->from, sizeof item->from);
    *list = text + length;
    return length > 0;
}

static bool refuse_form(ResourceKind kind, Error *error) {
    return FAIL(error, MAXNPV_ERROR_INPUT, "%s",
                kind == RESOURCE_TOTAL
                    ? "a total is one amount"
                    : "a capacity is one amount, then any changes, as in \"8; 5 from 20\"");
}

bool limit_reader_add(LimitReader *reader, double amount, const char *from, Error *error) {
    Resources *resources = reader->resources;
    bool is_change = from[0] != '\0';
    if (is_change != reader->is_begun) {
        return refuse_form(reader->kind, error);
    }
    if (is_change) {
        CapacityChange change = {.capacity = amount};
        int number = names_find(&resources->names, reader->id);
        return capacity_change_parse_from(&change, from, error) &&
               resource_add_change(&resources->items[number], change, error);
    }
    Resource *resource = resources_define(resources, reader->id, reader->kind, amount, error);
    if (resource == NULL) {
        return false;
    }
    resource->line = reader->line;
    reader->is_begun = true;
    return true;
}

static bool read_limit(LimitReader *reader, const char *list, Error *error) {
    bool ok = true;
    for (LimitItem item; ok && limit_item_next(&list, &item);) {
        double amount = 0;
        ok = text_to_number(item.amount, &amount)
                 ? limit_reader_add(reader, amount, item.from, error)
                 : refuse_form(reader->kind, error);
    }
    return ok && (reader->is_begun || refuse_form(reader->kind, error));
}

int resources_define_from_text(Resources *resources, ResourceKind kind, const char *text,
                               Error *error) {
    const char *name = resource_kind_name(kind);
    /* The last, since an id may hold one too. */
    const char *sign = strrchr(text, '=');
    if (sign == NULL) {
        error_set(error, MAXNPV_ERROR_USAGE, "%s must be ID=AMOUNT, not \"%.80s\"", name, text);
        return -1;
    }
    size_t length = (size_t)(sign - text);
    char *id = malloc(length + 1);
    LimitReader reader = {.resources = resources, .id = id, .kind = kind};
    if (id == NULL) {
        (void)FAIL_MEMORY(error);
        return -1;
    }
    text_trimmed(text, length, id, length + 1);
    int number = read_limit(&reader, sign + 1, error) ? names_find(&resources->names, id) : -1;
    free(id);
    if (number < 0 && !error_is_transient(error)) {
        Error cause = *error;
        error_set(error, MAXNPV_ERROR_USAGE, "%s \"%.80s\": %s", name, text, cause.message);
    }
    return number;
}
