/* Which encoding a text is in, and what to do when it is not what it seemed. */
#ifndef MAXNPV_FORMATS_INPUT_ENCODING_H
#define MAXNPV_FORMATS_INPUT_ENCODING_H

#include "base/buffer.h"

#include <iconv.h>

/* The encoding that the first bytes show, else `chosen`, which may be NULL. */
const char *encoding_detect(const char *bytes, size_t size, const char *chosen, size_t *mark_size);
/* The bytes of one code unit. */
size_t encoding_unit(const char *encoding);
/* A converter to UTF-8. An unknown name is MAXNPV_ERROR_USAGE. */
bool encoding_open(const char *encoding, iconv_t *converter, Error *error);

/* Adds `size` bytes to a buffer, converted. Returns how many had no meaning, and became '?'. */
size_t encoding_convert(iconv_t converter, const char *bytes, size_t size, Buffer *buffer);
/* A converter from UTF-8, to an encoding that encoding_open accepts. */
bool encoding_open_back(const char *encoding, iconv_t *converter, Error *error);

/* Whether text that is not UTF-8 could well be Windows-1252. */
bool encoding_looks_western(const char *text);

/* Checks the text of an Input, whose first line is at `place`. Where it is not UTF-8, `encoding`
 * is NULL and it looks Western, `*recoded` becomes a malloc'd reading of it as Windows-1252, and
 * `error` a warning that says so. Otherwise `*recoded` is NULL. */
bool encoding_check(const char *text, size_t size, const char *encoding, Place place,
                    char **recoded, Error *error);

/* True at the last character of a line end: LF, CR LF or a lone CR. */
static inline bool is_line_end(const char *text) {
    return text[0] == '\n' || (text[0] == '\r' && text[1] != '\n');
}

#endif
