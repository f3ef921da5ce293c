#include "formats/sheet/csv_writer.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

/* Looking past apostrophes makes the guard reversible for text that begins with one. */
static bool needs_guard(const char *text) {
    text += strspn(text, "' ");
    return text[0] != '\0' && strchr("=+-@\t\n", text[0]) != NULL;
}

const char *csv_unguard(const char *cell) {
    return cell[0] == '\'' && needs_guard(cell) ? cell + 1 : cell;
}

static void begin_cell(CsvWriter *csv) {
    if (csv->in_row) {
        putc(',', csv->stream);
    }
    csv->in_row = true;
}

static void put_characters(const char *text, FILE *stream) {
    while (*text != '\0') {
        char character[5] = {*text};
        size_t length = text_character_length(text);
        memcpy(character, text, length);
        if (*text != '\t') {
            text_make_printable(character, true);
        }
        fputs(*text == '"' ? "\"\"" : character, stream);
        text += length > 0 ? length : 1;
    }
}

void csv_put_text(CsvWriter *csv, const char *text) {
    begin_cell(csv);
    if (text == NULL) {
        return;
    }
    /* Semicolons and tabs too: some spreadsheets split at them, and would find a formula. */
    const char *quote = strpbrk(text, ",;\"\t\n") != NULL ? "\"" : "";
    fputs(quote, csv->stream);
    if (needs_guard(text)) {
        putc('\'', csv->stream);
    }
    put_characters(text, csv->stream);
    fputs(quote, csv->stream);
}

void csv_put_buffer(CsvWriter *csv, Buffer *cell) {
    csv_put_text(csv, cell->size > 0 ? cell->text : "");
    cell->size = 0;
}

void csv_put_number(CsvWriter *csv, double number) {
    char text[NUMBER_TEXT_SIZE];
    begin_cell(csv);
    if (isfinite(number)) {
        fputs(number_to_text(number, text), csv->stream);
    }
}

void csv_end_row(CsvWriter *csv) {
    putc('\n', csv->stream);
    csv->in_row = false;
}
