/* Tables for a paper, in LaTeX with the package booktabs. All text that is passed in is escaped. */
#ifndef MAXNPV_REPORT_DRAW_LATEX_H
#define MAXNPV_REPORT_DRAW_LATEX_H

#include "report/draw/table.h"

/* One line that is not typeset. */
void latex_comment(FILE *stream, const char *text);

/* Prints a tabular under a comment, and releases the table. A table without rows prints nothing. */
bool latex_table(FILE *stream, const char *comment, Table table, Error *error);

#endif
