#include "formats/source_item.h"

#include "base/hash.h"
#include "base/text.h"
#include "formats/input/encoding.h"
#include "formats/input/input.h"
#include "formats/json/text.h"

#include <jansson.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

SourceItem *source_item_new(const SourceItem *head, const char *text, Error *error) {
    size_t path_size = strlen(head->path) + 1;
    SourceItem *item = malloc(sizeof *item + head->size + 1 + path_size);
    if (item == NULL) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    *item = *head;
    memcpy(item->text, text, head->size);
    item->text[head->size] = '\0';
    item->path = memcpy(item->text + head->size + 1, head->path, path_size);
    return item;
}

void source_item_free(SourceItem *item) {
    free(item);
}

uint64_t source_item_hash(const SourceItem *item) {
    /* The message of a failure names the file, and so depends on where that lies. */
    return item->failure != MAXNPV_OK ? hash_word(0, item->failure)
                                      : hash_bytes(0, item->text, item->size);
}

/* The "name" at the top of JSON that may be broken further on; a new reference, or NULL. */
static json_t *find_json_name(const SourceItem *item) {
    static const char key[] = "\"name\"";
    const char *end = item->text + item->size;
    const char *from = item->text;
    int depth = 0;
    for (const char *at = strstr(from, key); at != NULL; at = strstr(at + 1, key)) {
        depth += json_text_shape(from, (size_t)(at - from)).depth;
        from = at;
        const char *colon = at + strlen(key) + strspn(at + strlen(key), " \t\r\n");
        if (depth == 1 && *colon == ':') {
            const char *value = colon + 1 + strspn(colon + 1, " \t\r\n");
            size_t flags = JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK;
            return *value == '"' ? json_loadb(value, (size_t)(end - value), flags, NULL) : NULL;
        }
    }
    return NULL;
}

void source_item_name(const SourceItem *item, char *name, size_t size) {
    json_t *given = item->format == FORMAT_JSON ? find_json_name(item) : NULL;
    if (json_string_length(given) > 0) {
        snprintf(name, size, "%s", json_string_value(given));
    } else {
        format_stem(item->path, name, size);
    }
    json_decref(given);
    if (!text_is_utf8(name)) {
        text_make_printable(name, false);
    }
}

/* Points the reading at valid UTF-8, which may be a copy in `*recoded`. */
static bool decode(const SourceItem *item, Reading *reading, char **recoded, Error *error) {
    if (!encoding_check(item->text, item->size, item->encoding, reading->place, recoded, error)) {
        return false;
    }
    if (*recoded != NULL) {
        reading->text = *recoded;
        reading->size = strlen(*recoded);
        if (item->line <= 1 || notes_first(reading->notes, NOTE_JSON_ENCODING)) {
            notes_warn(reading->notes, (Place){0}, "%s", error->message);
        }
    }
    return true;
}

Format source_item_format(const SourceItem *item) {
    return item->format == FORMAT_TEXT ? format_of_text(item->text) : item->format;
}

static bool run_reader(const SourceItem *item, Instance *instance, Reading *reading, Error *error) {
    Format format = source_item_format(item);
    /* A benchmark file has no names, so the encoding of its remarks does not matter. */
    bool has_names = format == FORMAT_JSON || format == FORMAT_TABLE;
    bool decodes_itself =
        format == FORMAT_WORKBOOK || format == FORMAT_XER || format == FORMAT_MSPDI;
    bool as_it_is = decodes_itself || (!has_names && strlen(item->text) == item->size);
    char *recoded = NULL;
    bool ok = (as_it_is || decode(item, reading, &recoded, error)) &&
              format_reader(format)(instance, reading, error);
    free(recoded);
    return ok;
}

Instance *source_item_read(const SourceItem *item, Reading *reading, Error *error) {
    if (item->failure != MAXNPV_OK) {
        error_set(error, item->failure, "%s", item->text);
        return NULL;
    }
    char name[NAME_MAX + 1];
    format_stem(item->path, name, sizeof name);
    reading->text = item->text;
    reading->size = item->size;
    reading->encoding = item->encoding;
    reading->marked = item->marked;
    reading->place = (Place){input_name(item->path), item->line};
    Instance *instance = instance_new(name, reading->place, error);
    if (instance != NULL && !run_reader(item, instance, reading, error)) {
        instance_free(instance);
        return NULL;
    }
    return instance;
}
