#include "formats/sheet/delimited.h"

#include "formats/input/encoding.h"
#include "formats/input/limits.h"

#include <csv.h>
#include <string.h>
#include <strings.h>

enum { BUFFER_GROWTH = 16384 };

typedef struct {
    Grid *grid;
    long row_line; /* where the current row began */
    long line;
    int column;
    uint8_t indent; /* of the current cell */
    bool in_cell;
    bool in_row;
    bool ok;
    Error *error;
} Collector;

static void take_cell(void *text, size_t size, void *context) {
    Collector *collector = context;
    if (collector->ok && size > 0) {
        Cell cell = {.text = text, .column = collector->column, .indent = collector->indent};
        GridRow row = {.line = collector->row_line};
        collector->ok = grid_add(collector->grid, row, cell, collector->error);
    }
    collector->in_cell = false;
    collector->column++;
}

static void end_row(int character, void *context) {
    Collector *collector = context;
    Grid *grid = collector->grid;
    (void)character;
    if (grid->row_count > 0 && grid->rows[grid->row_count - 1].line == collector->row_line &&
        collector->column > 0) {
        GridRow *row = &grid->rows[grid->row_count - 1];
        row->width = collector->column;
        row->further_lines = (int)(collector->line - row->line);
    }
    collector->in_cell = false;
    collector->column = 0;
    collector->in_row = false;
}

static bool fail_parse(struct csv_parser *parser, const Collector *collector, Error *error) {
    if (csv_error(parser) != CSV_EPARSE) {
        return FAIL_MEMORY(error);
    }
    return FAIL_AT(error, ((Place){collector->grid->file, collector->row_line}),
                   "a cell opens with a quote that is not closed; put the whole cell in quotes, "
                   "and double each quote within it");
}

/* Up to one delimiter at a time, since libcsv drops the spaces that indent a cell. */
static bool parse_line(struct csv_parser *parser, Collector *collector, const char *text,
                       size_t length) {
    for (const char *end = text + length; text < end;) {
        const char *delimiter = memchr(text, collector->grid->delimiter, (size_t)(end - text));
        size_t size = (size_t)((delimiter == NULL ? end : delimiter + 1) - text);
        if (!collector->in_cell) {
            collector->indent = 0;
            while (collector->indent < UINT8_MAX && text[collector->indent] == ' ') {
                collector->indent++;
            }
        }
        collector->in_cell = true;
        if (csv_parse(parser, text, size, take_cell, end_row, collector) != size) {
            return false;
        }
        text += size;
    }
    return true;
}

/* A stray quote within a line, as in `6" pipe`, is taken as text. But a row that runs on over
 * lines is read strictly, since a stray quote there would swallow the rows that follow. */
static bool parse_lines(struct csv_parser *parser, Collector *collector, const char *text,
                        size_t most_rows) {
    const unsigned char lenient = CSV_APPEND_NULL | CSV_REPALL_NL;
    const unsigned char strict = lenient | CSV_STRICT | CSV_STRICT_FINI;
    while (*text != '\0') {
        collector->line++;
        size_t length = strcspn(text, "\r\n");
        length += text[length] == '\0' ? 0 : 2U - is_line_end(text + length);
        csv_set_opts(parser, collector->in_row ? strict : lenient);
        collector->row_line = collector->in_row ? collector->row_line : collector->line;
        collector->in_row = true;
        if (!parse_line(parser, collector, text, length)) {
            return collector->ok && fail_parse(parser, collector, collector->error);
        }
        if (!collector->ok || collector->grid->row_count > most_rows) {
            return collector->ok;
        }
        text += length;
    }
    csv_set_opts(parser, strict);
    return csv_fini(parser, take_cell, end_row, collector) == 0
               ? collector->ok
               : fail_parse(parser, collector, collector->error);
}

static bool parse(Grid *grid, const char *text, char delimiter, size_t most_rows, Error *error) {
    struct csv_parser parser;
    Collector collector = {.grid = grid, .ok = true, .error = error};
    grid->delimiter = delimiter;
    csv_init(&parser, 0);
    csv_set_delim(&parser, (unsigned char)delimiter);
    csv_set_blk_size(&parser, BUFFER_GROWTH);
    bool ok = parse_lines(&parser, &collector, text, most_rows);
    csv_free(&parser);
    return ok;
}

static bool choose_delimiter(const char *text, const GridJudge *judge, char *chosen, Error *error) {
    int best = -1;
    for (const char *delimiter = ",;\t|"; *delimiter != '\0'; delimiter++) {
        Grid sample = {0};
        bool ok = parse(&sample, text, *delimiter, MOST_TITLE_ROWS, error);
        int score = judge->score(&sample, judge->options);
        grid_release(&sample);
        if (!ok && error->code == MAXNPV_ERROR_MEMORY) {
            return false;
        }
        if (score > best) {
            best = score;
            *chosen = *delimiter;
        }
    }
    return true;
}

bool delimited_read(Grid *grid, const char *text, const GridJudge *judge, Error *error) {
    const char *hint = text + (text[0] == '"');
    if (strncasecmp(hint, "sep=", 4) == 0 && hint[4] != '\0' &&
        strchr(",;\t|:~^ ", hint[4]) != NULL) {
        return parse(grid, text + strcspn(text, "\r\n"), hint[4], MOST_ROWS, error);
    }
    char delimiter = ',';
    return choose_delimiter(text, judge, &delimiter, error) &&
           parse(grid, text, delimiter, MOST_ROWS, error);
}
