/* What --column says: "ROLE=HEADER" chooses a column, "ROLE=" none, and "ignore=HEADER" leaves one
 * out without a word. "column D" stands for the header of that column. */
#ifndef MAXNPV_FORMATS_TABLE_COLUMNS_CHOICES_H
#define MAXNPV_FORMATS_TABLE_COLUMNS_CHOICES_H

#include "formats/input/read_options.h"
#include "formats/table/words/roles.h"

typedef struct {
    const ReadOptions *options;
    const char *headers[ROLE_COUNT]; /* that the last --column for each role names, or NULL */
} Choices;

/* Fails with MAXNPV_ERROR_USAGE on one that has none of these forms. */
bool choices_check(const ReadOptions *options, Error *error);
Choices choices_of(const ReadOptions *options);

/* MATCH_ROUGH is but for spaces, accents and punctuation. */
typedef enum { MATCH_NONE, MATCH_ROUGH, MATCH_EXACT } Match;

/* How well `chosen`, which may be NULL, names a column with that header. */
Match choice_match(const char *chosen, const char *header, int column);
bool choices_ignore(const Choices *choices, const char *header, int column);

enum { COLUMN_TITLE_SIZE = 12 };
/* As "column D". Returns `title`. */
const char *column_title(int column, char title[COLUMN_TITLE_SIZE]);

#endif
