#include "report/draw/latex.h"

#include "report/draw/printable.h"
#include "report/draw/terminal.h"

/* Signs that are commands, that the default font lacks, or that would join their neighbours. An
 * opening bracket or a star would be read as a part of the line break before it. */
static const char *escape_of(char sign, bool in_number) {
    static const char special[] = "\\{}$&#%_^~<>|[*\"`'-";
    static const char *const escapes[] = {"\\textbackslash{}",
                                          "\\{",
                                          "\\}",
                                          "\\$",
                                          "\\&",
                                          "\\#",
                                          "\\%",
                                          "\\_",
                                          "\\^{}",
                                          "\\~{}",
                                          "$<$",
                                          "$>$",
                                          "$|$",
                                          "{[}",
                                          "{*}",
                                          "\\texttt{\\char34}",
                                          "{`}",
                                          "{'}",
                                          "{-}"};
    _Static_assert(COUNT_OF(escapes) == sizeof special - 1, "an escape for each sign");
    const char *found = strchr(special, sign);
    if (sign == '-' && in_number) {
        return "$-$";
    }
    return found == NULL ? NULL : escapes[found - special];
}

static void write_text(FILE *stream, const char *text, bool in_number) {
    while (*text != '\0') {
        char character[CHARACTER_SIZE];
        const char *escape = escape_of(*text, in_number);
        text += printable_character(text, false, character);
        fputs(escape != NULL ? escape : character, stream);
    }
}

void latex_comment(FILE *stream, const char *text) {
    fputs("% ", stream);
    terminal_text(stream, text);
    fputc('\n', stream);
}

static void write_row(FILE *stream, const Table *table, const char *const *cells,
                      const bool *shown) {
    const char *separator = "";
    for (size_t column = 0; column < table->column_count; column++) {
        if (shown[column]) {
            fputs(separator, stream);
            write_text(stream, cells[column], table->columns[column].kind == COLUMN_NUMBER);
            separator = " & ";
        }
    }
    fputs(" \\\\\n", stream);
}

bool latex_table(FILE *stream, const char *comment, Table table, Error *error) {
    if (table_row_count(&table) == 0) {
        return table_release(&table, error);
    }
    bool shown[MOST_TABLE_COLUMNS] = {0};
    const char *titles[MOST_TABLE_COLUMNS] = {0};
    table_describe_columns(&table, shown, titles);
    fputc('\n', stream);
    latex_comment(stream, comment);
    fputs("\\begin{tabular}{", stream);
    for (size_t column = 0; column < table.column_count; column++) {
        if (shown[column]) {
            fputc(table.columns[column].kind == COLUMN_NUMBER ? 'r' : 'l', stream);
        }
    }
    fputs("}\n\\toprule\n", stream);
    write_row(stream, &table, titles, shown);
    fputs("\\midrule\n", stream);
    for (size_t row = 0; row < table_row_count(&table); row++) {
        write_row(stream, &table, &table.cells[row * table.column_count], shown);
    }
    fputs("\\bottomrule\n\\end{tabular}\n", stream);
    return table_release(&table, error);
}
