#include "batch/store/entry.h"

#include "base/hash.h"
#include "formats/json/parse.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

enum { HEAD_SIZE = 17 }; /* the checksum and its space */

static void format_head(const char *entry, size_t size, char head[HEAD_SIZE + 1]) {
    char digits[HASH_TEXT_SIZE];
    snprintf(head, HEAD_SIZE + 1, "%s ", hash_to_text(hash_bytes(0, entry, size), digits));
}

void entry_begin(JsonWriter *json, const char *kind) {
    /* Readers find the JSON at the first brace. */
    assert(json->line.size == 0 && strpbrk(kind, "{\n") == NULL);
    char room_for_head[HEAD_SIZE] = "";
    buffer_add_bytes(&json->line, room_for_head, HEAD_SIZE);
    buffer_add(&json->line, kind);
    buffer_add(&json->line, " ");
}

bool entry_end(JsonWriter *json, Error *error) {
    Buffer *line = &json->line;
    buffer_add(line, "\n");
    if (line->failed) {
        return FAIL_MEMORY(error);
    }
    /* One entry is one line, or a torn write could leave a part that looks whole. */
    assert(strchr(line->text + HEAD_SIZE, '\n') == line->text + line->size - 1);
    char head[HEAD_SIZE + 1];
    format_head(line->text + HEAD_SIZE, line->size - HEAD_SIZE - 1, head);
    memcpy(line->text, head, HEAD_SIZE);
    return true;
}

const char *entry_open(char *line, size_t size) {
    if (size <= HEAD_SIZE || line[size - 1] != '\n') {
        return NULL;
    }
    char head[HEAD_SIZE + 1];
    format_head(line + HEAD_SIZE, size - HEAD_SIZE - 1, head);
    if (memcmp(line, head, HEAD_SIZE) != 0) {
        return NULL;
    }
    line[size - 1] = '\0';
    return line + HEAD_SIZE;
}

const char *entry_open_tail(char *line, size_t size, size_t *torn_size) {
    /* Each try hashes the rest of the line, so a line full of false heads is given up. */
    enum { MOST_TRIES = 64 };
    int tries = 0;
    size_t digits = 0;
    for (size_t at = 1; at < size && tries < MOST_TRIES; at++) {
        if (line[at] == ' ' && digits >= HEAD_SIZE - 1) {
            *torn_size = at + 1 - HEAD_SIZE;
            const char *entry = entry_open(line + *torn_size, size - *torn_size);
            if (entry != NULL) {
                return entry;
            }
            tries++;
        }
        digits = isxdigit((unsigned char)line[at]) ? digits + 1 : 0;
    }
    return NULL;
}

const char *entry_after(const char *entry, const char *kind) {
    size_t length = strlen(kind);
    return strncmp(entry, kind, length) == 0 && entry[length] == ' ' ? entry + length + 1 : NULL;
}

/* A quote within a text is escaped, so no text can hold the opening. */
void entry_omit(char *entry, const char *opening) {
    char *start = strstr(entry, opening);
    if (start == NULL) {
        return;
    }
    bool in_text = false;
    for (const char *at = start + strlen(opening); *at != '\0'; at++) {
        if (!in_text && (*at == '}' || *at == ']')) {
            memmove(start, at + 1, strlen(at + 1) + 1);
            return;
        }
        in_text ^= *at == '"';
        at += *at == '\\' && at[1] != '\0';
    }
}

const char *entry_json(const char *entry) {
    return entry + strcspn(entry, "{");
}

json_t *entry_parse(const char *entry, Place place, Error *error) {
    const char *text = entry_json(entry);
    JsonCursor unused;
    return json_text_parse(text, strlen(text), place, &unused, &(Callbacks){0}, error);
}
