/* Small operations on UTF-8 text, and numbers as text. */
#ifndef MAXNPV_BASE_TEXT_H
#define MAXNPV_BASE_TEXT_H

#include <locale.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

/* The length of the valid UTF-8 character that `text` starts with; 0 where there is none. */
size_t text_character_length(const char *text);
bool text_is_utf8(const char *text);

/* Whether the valid character that `text` starts with is a control character. */
bool text_is_control(const char *text);
/* Replaces control characters and broken UTF-8 with '?', in place. */
void text_make_printable(char *text, bool keep_newlines);

static inline bool text_begins(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* Copies `length` bytes without the spaces around them, as far as there is room. Returns `copy`. */
const char *text_trimmed(const char *text, size_t length, char *copy, size_t size);

/* Reads a finite decimal number that fills the whole text. */
bool text_to_number(const char *text, double *number);

enum { NUMBER_TEXT_SIZE = 32 };
/* Writes the fewest digits that read back to the same number, and returns `text`. */
const char *number_to_text(double number, char text[NUMBER_TEXT_SIZE]);
const char *whole_to_text(long long number, char text[NUMBER_TEXT_SIZE]);

/* Gives the calling thread the C locale, so that the host program's locale cannot change a
 * decimal point. Each public function and each worker that reads or writes numbers does this. */
locale_t c_locale_enter(void);
void c_locale_leave(locale_t previous);

#endif
