/* The cells of a row, as texts, numbers, dates and choices. */
#include "base/text.h"
#include "formats/planner/xer/tables.h"

#include <string.h>

const char *xer_cell(const XerRow *row, const char *field) {
    int column = row == NULL ? -1 : names_find(&row->table->fields, field);
    if (column < 0 || column >= row->cell_count) {
        return "";
    }
    const char *cell = row->cells;
    while (column-- > 0) {
        cell += strlen(cell) + 1;
    }
    return cell;
}

enum { WORD_SIZE = 64 };

static const char *word_of(const XerRow *row, const char *field, char word[WORD_SIZE]) {
    const char *cell = xer_cell(row, field);
    cell = strlen(cell) < WORD_SIZE ? cell : "(too long)";
    return text_trimmed(cell, strlen(cell), word, WORD_SIZE);
}

bool xer_is(const XerRow *row, const char *field, const char *text) {
    char word[WORD_SIZE];
    return strcmp(word_of(row, field, word), text) == 0;
}

static bool refuse(const XerRow *row, const char *field, const char *expected, Error *error) {
    return FAIL_AT(error, xer_place(row), "%s \"%.80s\" is not %s", field, xer_cell(row, field),
                   expected);
}

/* P6 writes the decimal mark of its currency, and no separator of thousands. */
bool xer_number(const XerRow *row, const char *field, double *number, Error *error) {
    char word[WORD_SIZE];
    word_of(row, field, word);
    char *comma = strchr(word, ',');
    if (comma != NULL) {
        *comma = '.';
    }
    *number = 0;
    return word[0] == '\0' || text_to_number(word, number) || refuse(row, field, "a number", error);
}

bool xer_instant(const XerRow *row, const char *field, Instant *instant, Error *error) {
    char word[WORD_SIZE];
    return instant_parse(word_of(row, field, word), instant) ||
           refuse(row, field, "a date such as 2027-03-01 08:00", error);
}

bool xer_choice(const XerRow *row, const char *field, const char *const *choices, int *choice,
                Error *error) {
    for (*choice = 0; choices[*choice] != NULL; ++*choice) {
        if (xer_is(row, field, choices[*choice])) {
            return true;
        }
    }
    refuse(row, field, "one of", error);
    for (const char *const *known = choices; *known != NULL; known++) {
        error_append(error, "%s%s", **known == '\0' ? "" : " ", *known);
    }
    return false;
}
