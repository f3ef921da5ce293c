#include "formats/input/encoding.h"

#include "base/memory.h"
#include "base/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *bytes;
    size_t size;
    const char *encoding;
} Mark;

static const Mark marks[] = {
    {"\xEF\xBB\xBF", 3, "UTF-8"},    {"\xFF\xFE\0\0", 4, "UTF-32LE"},
    {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xFF\xFE", 2, "UTF-16LE"},
    {"\xFE\xFF", 2, "UTF-16BE"},     {"\x84\x31\x95\x33", 4, "GB18030"},
};

const char *encoding_detect(const char *bytes, size_t size, const char *chosen, size_t *mark_size) {
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (size >= marks[i].size && memcmp(bytes, marks[i].bytes, marks[i].size) == 0) {
            *mark_size = marks[i].size;
            return marks[i].encoding;
        }
    }
    *mark_size = 0;
    if (chosen != NULL || size < 4) {
        return chosen;
    }
    /* Unmarked UTF-16 shows in the zero bytes of its ASCII characters. */
    if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) {
        return "UTF-16LE";
    }
    return bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0 ? "UTF-16BE" : NULL;
}

size_t encoding_unit(const char *encoding) {
    if (strcasestr(encoding, "UTF-32") != NULL) {
        return 4;
    }
    return strcasestr(encoding, "UTF-16") != NULL ? 2 : 1;
}

static bool take_converter(iconv_t opened, const char *encoding, iconv_t *converter, Error *error) {
    if ((intptr_t)opened != -1) {
        *converter = opened;
        return true;
    }
    if (errno == ENOMEM) {
        return FAIL_MEMORY(error);
    }
    return FAIL(error, MAXNPV_ERROR_USAGE,
                "unknown encoding \"%.80s\"; try windows-1252, gb18030 or another name that "
                "`iconv -l` lists",
                encoding);
}

bool encoding_open(const char *encoding, iconv_t *converter, Error *error) {
    return take_converter(iconv_open("UTF-8", encoding), encoding, converter, error);
}

bool encoding_open_back(const char *encoding, iconv_t *converter, Error *error) {
    return take_converter(iconv_open(encoding, "UTF-8"), encoding, converter, error);
}

size_t encoding_convert(iconv_t converter, const char *bytes, size_t size, Buffer *buffer) {
    enum { CHUNK = 4096 };
    char *in = (char *)bytes;
    size_t lost = 0;
    for (bool is_last = false; !is_last;) {
        char chunk[CHUNK];
        char *out = chunk;
        size_t room = CHUNK;
        /* The last round gets a letter that is held back in case an accent follows. */
        is_last = size == 0;
        size_t outcome = iconv(converter, is_last ? NULL : &in, &size, &out, &room);
        bool is_stuck = outcome == (size_t)-1 && errno != E2BIG && !is_last;
        buffer_add_bytes(buffer, chunk, CHUNK - room);
        buffer_add(buffer, is_stuck ? "?" : "");
        in += is_stuck;
        size -= is_stuck;
        lost += is_stuck;
    }
    return lost;
}

static size_t valid_prefix(const char *text) {
    size_t size = 0;
    for (size_t length = 1; length > 0; size += length) {
        while (text[size] != '\0' && (unsigned char)text[size] < 0x80) {
            size++;
        }
        length = text_character_length(text + size);
    }
    return size;
}

/* Western text has its accents one or two at a time, and they do not happen to form UTF-8. */
bool encoding_looks_western(const char *text) {
    int run = 0;
    for (; *text != '\0'; text++) {
        run = (unsigned char)*text < 0x80 ? 0 : run + 1;
        if (run > 2 || (run > 0 && text_character_length(text) > 0)) {
            return false;
        }
    }
    return true;
}

/* Leaves `*recoded` NULL where a byte has no meaning in Windows-1252. */
static bool recode_western(const char *text, size_t size, char **recoded, Error *error) {
    iconv_t converter = NULL;
    if (!encoding_open("WINDOWS-1252", &converter, error)) {
        return false;
    }
    size_t room = 3 * size;
    char *copy = calloc(room + 1, 1);
    bool ok = copy != NULL || FAIL_MEMORY(error);
    char *in = (char *)text;
    char *out = copy;
    if (ok && iconv(converter, &in, &size, &out, &room) != (size_t)-1) {
        *recoded = copy;
    } else {
        free(copy);
    }
    iconv_close(converter);
    return ok;
}

static Place place_of(const char *text, size_t offset, Place first) {
    first.line += first.line == 0;
    for (size_t i = 0; i < offset; i++) {
        first.line += is_line_end(text + i);
    }
    return first;
}

static void describe_guess(const char *recoded, size_t offset, Error *warning) {
    const char *word = recoded + offset;
    while (word > recoded && strchr(",;\t\r\n\" ", word[-1]) == NULL) {
        word--;
    }
    size_t length = strcspn(word, ",;\t\r\n\"");
    error_set(warning, MAXNPV_OK,
              "the text is not UTF-8 and was read as Windows-1252, which gives \"%.*s\"; if that "
              "is wrong, name the encoding with --encoding",
              length < 60 ? (int)length : 60, word);
}

bool encoding_check(const char *text, size_t size, const char *encoding, Place place,
                    char **recoded, Error *error) {
    *recoded = NULL;
    size_t valid = valid_prefix(text);
    if (valid == size) {
        return true;
    }
    if (strlen(text) < size) {
        return FAIL_AT(error, place_of(text, strlen(text), place),
                       "a zero byte: this is not text, or it is UTF-16 that needs --encoding "
                       "utf-16le or utf-16be");
    }
    place = place_of(text, valid, place);
    if (encoding == NULL && encoding_looks_western(text) &&
        !recode_western(text, size, recoded, error)) {
        return false;
    }
    if (*recoded == NULL) {
        return FAIL_AT(error, place,
                       "the text is not valid %s; save it as UTF-8, or name its encoding, such as "
                       "--encoding windows-1252, gb18030 (Chinese) or cp932 (Japanese)",
                       encoding == NULL ? "UTF-8" : encoding);
    }
    describe_guess(*recoded, valid, error);
    error_locate(error, place);
    return true;
}
