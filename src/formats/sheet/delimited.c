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
    int column;
    bool in_row;
    bool ok;
    Error *error;
} Collector;

static void take_cell(void *text, size_t size, void *context) {
    Collector *collector = context;
    if (collector->ok && size > 0) {
        Cell cell = {.text = text, .column = collector->column};
        collector->ok = grid_add(collector->grid, collector->row_line, cell, collector->error);
    }
    collector->column++;
}

static void end_row(int character, void *context) {
    Collector *collector = context;
    Grid *grid = collector->grid;
    (void)character;
    if (grid->row_count > 0 && grid->rows[grid->row_count - 1].line == collector->row_line &&
        collector->column > 0) {
        grid->rows[grid->row_count - 1].width = collector->column;
    }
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

/* A stray quote within a line, as in `6" pipe`, is taken as text. But a row that runs on over
 * lines is read strictly, since a stray quote there would swallow the rows that follow. */
static bool parse_lines(struct csv_parser *parser, Collector *collector, const char *text,
                        size_t most_rows) {
    const unsigned char lenient = CSV_APPEND_NULL | CSV_REPALL_NL;
    const unsigned char strict = lenient | CSV_STRICT | CSV_STRICT_FINI;
    for (long line = 1; *text != '\0'; line++) {
        size_t length = strcspn(text, "\r\n");
        length += text[length] == '\0' ? 0 : 2U - is_line_end(text + length);
        csv_set_opts(parser, collector->in_row ? strict : lenient);
        collector->row_line = collector->in_row ? collector->row_line : line;
        collector->in_row = true;
        if (csv_parse(parser, text, length, take_cell, end_row, collector) != length) {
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
