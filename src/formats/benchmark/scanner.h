/* Whole numbers and lines of the benchmark formats. */
#ifndef MAXNPV_FORMATS_BENCHMARK_SCANNER_H
#define MAXNPV_FORMATS_BENCHMARK_SCANNER_H

#include "base/error.h"

typedef struct {
    const char *at;
    Place place; /* of `at` */
} Scanner;

Scanner scanner_start(const char *text, const char *file);

/* The next character of the line that is not blank; 0 at its end. */
char scanner_peek(Scanner *scanner);
/* Skips blanks and line ends. False at the end of the text. */
bool scanner_skip_space(Scanner *scanner);
/* Moves to the beginning of the next line. False where there is none. */
bool scanner_next_line(Scanner *scanner);
/* The count of words left on the line. */
int scanner_count_words(Scanner scanner);
/* Fails unless one word is left on the line for each of that many resources. */
bool scanner_expect_words(const Scanner *scanner, const char *what, int resources, Error *error);
/* Moves past the next place where `text` stands, in any case. False, unmoved, without one. */
bool scanner_find(Scanner *scanner, const char *text);

/* Reads the next word, on any line, as a whole number in [least, most], which may stand in
 * brackets. `what` names it in the error. */
bool scanner_whole(Scanner *scanner, const char *what, int least, int most, int *whole,
                   Error *error);
/* Skips that many words, on any lines. */
bool scanner_skip_words(Scanner *scanner, const char *what, int count, Error *error);

#endif
