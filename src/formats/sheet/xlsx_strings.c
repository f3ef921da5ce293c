#include "formats/sheet/xlsx_strings.h"

#include "formats/input/limits.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Runs runs;
    Place place;
    SharedStrings *strings;
} StringsParse;

enum { ESCAPE_LENGTH = sizeof "_x000D_" - 1, NO_ESCAPE = -1 };

/* The character that the text begins with, if that is written as in _x000D_. */
static long escaped_code(const char *text) {
    if (text[0] != '_' || text[1] != 'x' || strspn(text + 2, "0123456789abcdefABCDEF") != 4 ||
        text[ESCAPE_LENGTH - 1] != '_') {
        return NO_ESCAPE;
    }
    long code = strtol(text + 2, NULL, 16);
    bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return is_surrogate ? NO_ESCAPE : code;
}

/* A carriage return only comes with a line feed, and other controls show as nothing. */
static void put_character(Runs *runs, long code) {
    if (code < ' ' && code != '\n' && code != '\t') {
        return;
    }
    int further = (code >= 0x80) + (code >= 0x800);
    static const long leads[] = {0, 0xC0, 0xE0};
    runs->text[runs->size++] = (char)(leads[further] | code >> 6 * further);
    while (further-- > 0) {
        runs->text[runs->size++] = (char)(0x80 | (code >> 6 * further & 0x3F));
    }
}

bool runs_add(Runs *runs, const char *text, Place place, Error *error) {
    size_t size = runs->size + strlen(text);
    if (size > MOST_CELL_BYTES) {
        return FAIL_AT(error, place, "a cell is over the limit of %d MB",
                       MOST_CELL_BYTES / MEGABYTE);
    }
    if (!ARRAY_RESERVE(runs->text, runs->capacity, size + 1)) {
        return FAIL_MEMORY(error);
    }
    while (*text != '\0') {
        long code = escaped_code(text);
        if (code == NO_ESCAPE) {
            runs->text[runs->size++] = *text++;
        } else {
            put_character(runs, code);
            text += ESCAPE_LENGTH;
        }
    }
    runs->text[runs->size] = '\0';
    return true;
}

void runs_open(Runs *runs, const char *name) {
    runs->phonetic |= strcmp(name, "rPh") == 0;
}

bool runs_close(Runs *runs, const char *name, const char *text, Place place, Error *error) {
    runs->phonetic &= strcmp(name, "rPh") != 0;
    return runs->phonetic || strcmp(name, "t") != 0 || runs_add(runs, text, place, error);
}

const char *runs_take(Runs *runs) {
    const char *text = runs->size > 0 ? runs->text : "";
    runs->size = 0;
    return text;
}

static bool open_in_strings(void *context, const char *name, const char **attributes,
                            Error *error) {
    StringsParse *parse = context;
    (void)attributes;
    (void)error;
    runs_open(&parse->runs, name);
    return true;
}

static bool close_in_strings(void *context, const char *name, const char *text, Error *error) {
    StringsParse *parse = context;
    SharedStrings *strings = parse->strings;
    if (strcmp(name, "si") != 0) {
        return runs_close(&parse->runs, name, text, parse->place, error);
    }
    if (strings->count == MOST_CELLS) {
        return FAIL_AT(error, parse->place, "more than the limit of %d cells", MOST_CELLS);
    }
    const char *copy = arena_copy_text(&strings->arena, runs_take(&parse->runs));
    if (copy == NULL || !ARRAY_RESERVE(strings->texts, strings->capacity, strings->count + 1)) {
        return FAIL_MEMORY(error);
    }
    strings->texts[strings->count++] = copy;
    return true;
}

bool xlsx_read_strings(SharedStrings *strings, Archive *archive, const char *path, Error *error) {
    StringsParse parse = {.place = archive->place, .strings = strings};
    bool ok = archive_parse(archive, path, &(XmlHandler){open_in_strings, close_in_strings, &parse},
                            error);
    free(parse.runs.text);
    return ok;
}

void xlsx_release_strings(SharedStrings *strings) {
    free(strings->texts);
    arena_release(&strings->arena);
    *strings = (SharedStrings){0};
}
