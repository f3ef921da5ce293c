#include "report/draw/terminal.h"

#include "base/integer.h"
#include "report/draw/printable.h"

#include <string.h>

/* One long text does not widen its whole column. */
enum { WIDEST_COLUMN = 48 };

static void write_span(FILE *stream, const char *text, const char *end) {
    while (text < end) {
        char character[CHARACTER_SIZE];
        text += printable_character(text, false, character);
        fputs(character, stream);
    }
}

void terminal_text(FILE *stream, const char *text) {
    write_span(stream, text, text + strlen(text));
}

void terminal_paragraph(FILE *stream, const char *text) {
    while (*text != '\0') {
        const char *end = text + strcspn(text, "\n");
        fputs("  ", stream);
        write_span(stream, text, end);
        fputc('\n', stream);
        text = end + (*end == '\n');
    }
}

/* wcwidth() needs a UTF-8 locale, which a library cannot count on. The lead bytes E3 to ED and F0
 * cover the scripts of East Asia and the emoji, which take two cells. */
static int width_of(const char *text) {
    int width = 0;
    for (const unsigned char *byte = (const unsigned char *)text; *byte != 0; byte++) {
        width += (*byte & 0xC0) != 0x80;
        width += (*byte >= 0xE3 && *byte <= 0xED) || *byte == 0xF0;
    }
    return width;
}

/* 0 for a column that is not shown. */
static int column_width(const Table *table, size_t column) {
    int width = 0;
    for (size_t row = 0; row < table_row_count(table); row++) {
        width = max_int(width, width_of(table_cell(table, row, column)));
    }
    const char *title = table->columns[column].title;
    width = width > 0 && title != NULL ? max_int(width, width_of(title)) : width;
    return min_int(width, WIDEST_COLUMN);
}

/* Blanks are held back until text follows, so that no line ends in any. */
static void print_row(FILE *stream, const Table *table, const char *const *cells,
                      const int *widths) {
    int blanks = 0;
    for (size_t column = 0; column < table->column_count; column++) {
        if (widths[column] == 0) {
            continue;
        }
        int padding = max_int(0, widths[column] - width_of(cells[column]));
        bool to_right = table->columns[column].kind == COLUMN_NUMBER;
        blanks += 2 + (to_right ? padding : 0);
        if (cells[column][0] != '\0') {
            fprintf(stream, "%*s%s", blanks, "", cells[column]);
            blanks = 0;
        }
        blanks += to_right ? 0 : padding;
    }
    fputc('\n', stream);
}

bool terminal_table(FILE *stream, const char *heading, Table table, Error *error) {
    size_t rows = table_row_count(&table);
    int widths[MOST_TABLE_COLUMNS] = {0};
    const char *titles[MOST_TABLE_COLUMNS] = {0};
    for (size_t column = 0; column < table.column_count; column++) {
        widths[column] = column_width(&table, column);
        titles[column] = table.columns[column].title;
    }
    if (rows > 0 && heading != NULL) {
        fprintf(stream, "\n%s\n", heading);
    }
    if (rows > 0 && titles[0] != NULL) {
        print_row(stream, &table, titles, widths);
    }
    for (size_t row = 0; row < rows; row++) {
        print_row(stream, &table, &table.cells[row * table.column_count], widths);
    }
    return table_release(&table, error);
}
