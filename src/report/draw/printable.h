/* A user's text, one harmless character at a time. */
#ifndef MAXNPV_REPORT_DRAW_PRINTABLE_H
#define MAXNPV_REPORT_DRAW_PRINTABLE_H

#include "base/text.h"

#include <string.h>

enum { CHARACTER_SIZE = 5 };

/* Copies the first character of a text that is not empty, as text_make_printable leaves it.
 * Returns the bytes that it took. */
static inline size_t printable_character(const char *text, bool keep_newlines,
                                         char character[CHARACTER_SIZE]) {
    size_t length = text_character_length(text);
    length += length == 0;
    memcpy(character, text, length);
    character[length] = '\0';
    text_make_printable(character, keep_newlines);
    return length;
}

#endif
