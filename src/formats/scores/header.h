/* The header of a table of scores. Columns that it does not know are passed over. */
#ifndef MAXNPV_FORMATS_SCORES_HEADER_H
#define MAXNPV_FORMATS_SCORES_HEADER_H

#include "formats/sheet/judge.h"

typedef enum {
    SCORE_NAME,
    SCORE_FILE,
    SCORE_HASH,
    SCORE_VALUE,
    SCORE_SECONDS,
    SCORE_STATUS,
    SCORE_TIMED_OUT,
    SCORE_COLUMN_COUNT
} ScoreColumn;

typedef struct {
    const GridRow *row;
    int columns[SCORE_COLUMN_COUNT]; /* -1 for one that is not there */
} ScoreHeader;

GridJudge score_header_judge(const ReadOptions *options);

/* Fails without names and values, and where two columns would serve for one. */
bool score_header_find(ScoreHeader *header, const Grid *grid, const char *objective, Error *error);

/* Fails where times seem to stand under a heading that is not known, and so in an unknown unit. */
bool score_header_check_times(const ScoreHeader *header, const Grid *grid, Error *error);

/* Whether the key of a text is among the words, each of which stands between blanks. */
bool score_words_have(const char *words, const char *text);

#endif
