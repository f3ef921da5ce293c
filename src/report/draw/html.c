#include "report/draw/html.h"

#include "report/draw/figures.h"
#include "report/draw/printable.h"
#include "report/draw/style.h"

#include <string.h>

enum { DATE_LENGTH = sizeof "2027-03-01" - 1 };

void html_begin(FILE *stream, const char *title) {
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
          "<meta http-equiv=\"Content-Security-Policy\" "
          "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n<title>",
          stream);
    html_text(stream, title);
    fputs("</title>\n", stream);
    style_write(stream);
    fputs("</head>\n<body>\n", stream);
}

void html_end(FILE *stream) {
    fputs("<footer>maxnpv " MAXNPV_VERSION "</footer>\n</body>\n</html>\n", stream);
}

void html_text(FILE *stream, const char *text) {
    static const char special[] = "&<>\"'";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    while (*text != '\0') {
        char character[CHARACTER_SIZE];
        const char *found = strchr(special, *text);
        text += printable_character(text, true, character);
        fputs(found != NULL ? entities[found - special] : character, stream);
    }
}

/* dir="auto" lets right-to-left text run its own way without turning its neighbours round. */
static void element(FILE *stream, const char *tag, const char *attributes, const char *text) {
    bool is_ascii = true;
    for (const char *byte = text; *byte != '\0'; byte++) {
        is_ascii &= (unsigned char)*byte < 0x80;
    }
    fprintf(stream, "<%s%s%s>", tag, attributes, is_ascii ? "" : " dir=\"auto\"");
    html_text(stream, text);
    fprintf(stream, "</%s>", tag);
}

void html_heading(FILE *stream, int level, const char *text) {
    static const char *const tags[] = {"h1", "h2", "h3"};
    element(stream, tags[level - 1], "", text);
    fputc('\n', stream);
}

void html_paragraph(FILE *stream, const char *text) {
    element(stream, "p", "", text);
    fputc('\n', stream);
}

void html_warning(FILE *stream, const char *text) {
    element(stream, "p", " class=\"warning\"", text);
    fputc('\n', stream);
}

static void write_row(FILE *stream, const Table *table, const char *tag, const char *const *cells,
                      const bool *shown) {
    fputs("<tr>", stream);
    for (size_t column = 0; column < table->column_count; column++) {
        char figure[FIGURE_SIZE];
        ColumnKind kind = table->columns[column].kind;
        if (shown[column] && kind == COLUMN_NUMBER) {
            element(stream, tag, " class=\"n\"", figure_grouped(cells[column], figure));
        } else if (shown[column]) {
            element(stream, tag, kind == COLUMN_NOTE ? " class=\"note\"" : "", cells[column]);
        }
    }
    fputs("</tr>\n", stream);
}

static void write_notes_below(FILE *stream, const Table *table, const char *const *cells) {
    for (size_t column = 0; column < table->column_count; column++) {
        if (table->columns[column].kind == COLUMN_NOTE && cells[column][0] != '\0') {
            fprintf(stream, "<tr class=\"below\"><td colspan=\"%zu\">", table->column_count);
            element(stream, "div", "", cells[column]);
            fputs("</td></tr>\n", stream);
        }
    }
}

bool html_table(FILE *stream, Table table, Error *error) {
    bool shown[MOST_TABLE_COLUMNS] = {0};
    const char *titles[MOST_TABLE_COLUMNS] = {0};
    table_describe_columns(&table, shown, titles);
    fputs("<div class=\"table\"><table>\n", stream);
    if (titles[0] != NULL) {
        fputs("<thead>", stream);
        write_row(stream, &table, "th", titles, shown);
        fputs("</thead>\n", stream);
    }
    for (size_t row = 0; row < table_row_count(&table); row++) {
        write_row(stream, &table, "td", &table.cells[row * table.column_count], shown);
        write_notes_below(stream, &table, &table.cells[row * table.column_count]);
    }
    fputs("</table></div>\n", stream);
    return table_release(&table, error);
}

bool html_section(FILE *stream, const char *heading, const char *note, Table table, Error *error) {
    if (table_row_count(&table) == 0) {
        return table_release(&table, error);
    }
    html_heading(stream, 2, heading);
    if (note != NULL) {
        html_paragraph(stream, note);
    }
    return html_table(stream, table, error);
}

static bool starts_with_date(const char *text) {
    size_t year = strspn(text, "0123456789");
    return year == 4 && strspn(text, "0123456789-") == DATE_LENGTH;
}

/* Groups the thousands of each figure in a text, and keeps each date on one line. */
static void write_grouped(FILE *stream, const char *text) {
    while (*text != '\0') {
        char word[FIGURE_SIZE / 2];
        char figure[FIGURE_SIZE];
        size_t length = strspn(text, "0123456789.");
        if (starts_with_date(text)) {
            length = DATE_LENGTH;
            fprintf(stream, "<span class=\"n\">%.*s</span>", DATE_LENGTH, text);
        } else if (length > 0 && length < sizeof word) {
            snprintf(word, sizeof word, "%.*s", (int)length, text);
            fputs(figure_grouped(word, figure), stream);
        } else {
            length = printable_character(text, true, word);
            html_text(stream, word);
        }
        text += length;
    }
}

void html_figured_paragraph(FILE *stream, const char *text) {
    fputs("<p>", stream);
    write_grouped(stream, text);
    fputs("</p>\n", stream);
}

bool html_cards(FILE *stream, Table table, Error *error) {
    fputs("<dl class=\"cards\">\n", stream);
    for (size_t row = 0; row < table_row_count(&table); row++) {
        char figure[FIGURE_SIZE];
        fputs("<div>", stream);
        element(stream, "dt", "", table_cell(&table, row, 0));
        element(stream, "dd", "", figure_grouped(table_cell(&table, row, 1), figure));
        fputs("<dd>", stream);
        write_grouped(stream, table_cell(&table, row, 2));
        fputs("</dd></div>\n", stream);
    }
    fputs("</dl>\n", stream);
    return table_release(&table, error);
}

void html_division_begin(FILE *stream, const char *style) {
    fprintf(stream, "<div class=\"%s\">\n", style);
}

void html_division_end(FILE *stream) {
    fputs("</div>\n", stream);
}

void html_grid_begin(FILE *stream) {
    html_division_begin(stream, "grid");
}

void html_grid_end(FILE *stream) {
    html_division_end(stream);
}
