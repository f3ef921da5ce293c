/* Parts of a page that fold away behind a summary line. They need no script, and can nest. */
#ifndef MAXNPV_REPORT_DRAW_FOLD_H
#define MAXNPV_REPORT_DRAW_FOLD_H

#include "report/draw/axis.h"
#include "report/draw/table.h"

/* A fold is: fold_begin, any figures, any bar, fold_content, its content, fold_end. */

/* `depth`, from 0, indents the title alone, so that the charts of all depths share their axis. */
void fold_begin(FILE *stream, const char *title, int depth, bool is_open);
/* The figures of all folds stand in columns. An empty one keeps its place. */
void fold_figure(FILE *stream, const char *text);
/* Under the line, where a wide chart has its x axis. */
void fold_bar(FILE *stream, const Axis *axis, double from, double to);
void fold_content(FILE *stream);
void fold_end(FILE *stream);

/* As html_section, with the table folded away behind the count of its rows. */
bool fold_section(FILE *stream, const char *heading, const char *note, Table table, Error *error);

#endif
