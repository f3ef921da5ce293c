/* Where a file gives its terms, for the faults that show only once all terms are together. */
#ifndef MAXNPV_FORMATS_INPUT_TERM_LINES_H
#define MAXNPV_FORMATS_INPUT_TERM_LINES_H

#include "model/overrides.h"

/* All zero is empty. */
typedef struct {
    long lines[TERM_COUNT + LIST_COUNT];
} TermLines;

/* Any key may be noted. Those that define calendars stand in for "calendar" where it is absent. */
void term_lines_note(TermLines *lines, const char *key, long line);
/* 0 where the file does not give that term. */
long term_lines_find(const TermLines *lines, const char *key);

#endif
