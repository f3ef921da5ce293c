/* Text as people type it into cells. A "list" is a static text of words such as "yes|y|x". */
#ifndef MAXNPV_FORMATS_SHEET_WORDS_H
#define MAXNPV_FORMATS_SHEET_WORDS_H

#include <stdbool.h>
#include <stddef.h>

/* The length of the space that the text begins with, counting Unicode's spaces too. */
size_t words_space(const char *text);
/* Cuts the space off the end, in place, and returns the text after the space at its beginning. */
char *words_trim(char *text);

/* Whether `length` bytes of text are a word of the list, whatever the case of ASCII letters. */
bool words_have(const char *list, const char *text, size_t length);
bool words_include(const char *list, const char *text);
/* The length of the longest word of the list that the text begins with, or 0. */
size_t words_prefix(const char *list, const char *text);

typedef enum { ANSWER_NO, ANSWER_YES, ANSWER_UNCLEAR } Answer;
/* An empty cell is a no. */
Answer words_answer(const char *text);
/* Empty, or a way to write "nothing" such as "-" or "n/a". */
bool words_mean_none(const char *text);

#endif
