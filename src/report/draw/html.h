/* A self-contained page: no script, and nothing to fetch. All text that is passed in is escaped. */
#ifndef MAXNPV_REPORT_DRAW_HTML_H
#define MAXNPV_REPORT_DRAW_HTML_H

#include "report/draw/table.h"

/* The title is that of the window; the page's own headings follow. */
void html_begin(FILE *stream, const char *title);
void html_end(FILE *stream);

/* Fit for content and for a quoted attribute. */
void html_text(FILE *stream, const char *text);

/* `level` is 1 to 3. */
void html_heading(FILE *stream, int level, const char *text);
void html_paragraph(FILE *stream, const char *text);
/* The same, with the thousands of its figures grouped. */
void html_figured_paragraph(FILE *stream, const char *text);

/* A paragraph that stands out, and keeps its line breaks. */
void html_warning(FILE *stream, const char *text);

/* These release the table. */
bool html_table(FILE *stream, Table table, Error *error);
/* Under a heading and a note, which may be NULL. A table without rows shows nothing. */
bool html_section(FILE *stream, const char *heading, const char *note, Table table, Error *error);
/* Shows rows of name, figure and remark side by side, in large type. */
bool html_cards(FILE *stream, Table table, Error *error);

/* What stands between these takes the style of that name. */
void html_division_begin(FILE *stream, const char *style);
void html_division_end(FILE *stream);

/* What stands between these is laid out in as many columns as fit. */
void html_grid_begin(FILE *stream);
void html_grid_end(FILE *stream);

#endif
