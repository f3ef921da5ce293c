#include "report/draw/fold.h"

#include "report/draw/html.h"

void fold_begin(FILE *stream, const char *title, int depth, bool is_open) {
    fprintf(stream, "<details%s><summary style=\"--depth:%d\"><b><bdi>", is_open ? " open" : "",
            depth);
    html_text(stream, title);
    fputs("</bdi></b>", stream);
}

void fold_figure(FILE *stream, const char *text) {
    fputs("<span>", stream);
    html_text(stream, text);
    fputs("</span>", stream);
}

void fold_bar(FILE *stream, const Axis *axis, double from, double to) {
    fprintf(stream, "<i style=\"--from:%.2f%%;--to:%.2f%%\"></i>", axis_percent(axis, from),
            axis_percent(axis, to));
}

void fold_content(FILE *stream) {
    fputs("</summary>\n", stream);
}

void fold_end(FILE *stream) {
    fputs("</details>\n", stream);
}

bool fold_section(FILE *stream, const char *heading, const char *note, Table table, Error *error) {
    size_t rows = table_row_count(&table);
    if (rows == 0) {
        return table_release(&table, error);
    }
    char title[FIGURE_SIZE];
    snprintf(title, sizeof title, "%zu row%s", rows, rows == 1 ? "" : "s");
    html_heading(stream, 2, heading);
    if (note != NULL) {
        html_paragraph(stream, note);
    }
    fold_begin(stream, title, 0, false);
    fold_content(stream);
    bool ok = html_table(stream, table, error);
    fold_end(stream);
    return ok;
}
