/* Text for a terminal. No control character of a user's text gets through. */
#ifndef MAXNPV_REPORT_DRAW_TERMINAL_H
#define MAXNPV_REPORT_DRAW_TERMINAL_H

#include "report/draw/table.h"

void terminal_text(FILE *stream, const char *text);

/* Indents each line of a message, and ends the last. */
void terminal_paragraph(FILE *stream, const char *text);

/* Prints a table, indented and aligned, and releases it. A heading, which may be NULL, comes after
 * an empty line. A table without rows prints nothing. */
bool terminal_table(FILE *stream, const char *heading, Table table, Error *error);

#endif
