#include "formats/benchmark/scanner.h"

#include "formats/input/encoding.h"

#include <stdlib.h>
#include <string.h>

/* The last is the end-of-file mark of DOS. */
#define BLANKS " \t\f\x1A"
#define SPACE BLANKS "\r\n"

Scanner scanner_start(const char *text, const char *file) {
    return (Scanner){text, {file, 1}};
}

static void advance(Scanner *scanner, size_t count) {
    for (; count > 0; count--) {
        scanner->place.line += is_line_end(scanner->at++);
    }
}

char scanner_peek(Scanner *scanner) {
    scanner->at += strspn(scanner->at, BLANKS);
    if (*scanner->at == '\r' || *scanner->at == '\n') {
        return '\0';
    }
    return *scanner->at;
}

bool scanner_skip_space(Scanner *scanner) {
    size_t count = strspn(scanner->at, SPACE);
    bool more = scanner->at[count] != '\0';
    advance(scanner, more ? count : 0);
    return more;
}

bool scanner_next_line(Scanner *scanner) {
    scanner->at += strcspn(scanner->at, "\r\n");
    if (*scanner->at == '\0') {
        return false;
    }
    advance(scanner, is_line_end(scanner->at) ? 1 : 2);
    return true;
}

int scanner_count_words(Scanner scanner) {
    int count = 0;
    for (; scanner_peek(&scanner) != '\0'; count++) {
        scanner.at += strcspn(scanner.at, SPACE);
    }
    return count;
}

bool scanner_expect_words(const Scanner *scanner, const char *what, int resources, Error *error) {
    int count = scanner_count_words(*scanner);
    return count == resources ||
           FAIL_AT(error, scanner->place, "the count of %s in the row is %d, but of resources %d",
                   what, count, resources);
}

bool scanner_find(Scanner *scanner, const char *text) {
    const char *found = strcasestr(scanner->at, text);
    if (found != NULL) {
        advance(scanner, (size_t)(found - scanner->at) + strlen(text));
    }
    return found != NULL;
}

static bool expect_word(Scanner *scanner, const char *what, Error *error) {
    return scanner_skip_space(scanner) ||
           FAIL_AT(error, scanner->place, "the file ends where %s should be; is it cut short?",
                   what);
}

bool scanner_whole(Scanner *scanner, const char *what, int least, int most, int *whole,
                   Error *error) {
    if (!expect_word(scanner, what, error)) {
        return false;
    }
    const char *word = scanner->at;
    bool bracketed = word[0] == '[';
    char *end = NULL;
    long number = strtol(word + bracketed, &end, 10);
    bool closed = bracketed ? *end == ']' : strchr(SPACE, *end) != NULL;
    if (end == word + bracketed || !closed) {
        size_t length = strcspn(word, SPACE);
        return FAIL_AT(error, scanner->place, "%s must be a whole number, not \"%.*s\"", what,
                       length < 40 ? (int)length : 40, word);
    }
    if (number < least || number > most) {
        return FAIL_AT(error, scanner->place, "%s must be between %d and %d, not %ld", what, least,
                       most, number);
    }
    advance(scanner, (size_t)(end - word) + bracketed);
    *whole = (int)number;
    return true;
}

bool scanner_skip_words(Scanner *scanner, const char *what, int count, Error *error) {
    for (; count > 0; count--) {
        if (!expect_word(scanner, what, error)) {
            return false;
        }
        scanner->at += strcspn(scanner->at, SPACE);
    }
    return true;
}
