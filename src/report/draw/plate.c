#include "report/draw/plate.h"

#include "base/memory.h"
#include "report/draw/html.h"

#include <math.h>

enum { LEFT = 62, TOP = 48, RIGHT = 26, BELOW = 46, LEGEND_ROW = 17, BOTTOM = TOP + PLATE_HEIGHT };
enum { MARKER_SPACING = 64, SCATTER_CELL = 3 };
/* In characters: across the plate, and along its height. */
enum { LONGEST_TEXT = 64, LONGEST_UPRIGHT_TEXT = 46 };

/* The three counts share no factor, so a style comes again only after hundreds. */
static const char *const inks[] = {"#000000", "#1f66b0", "#c8401e", "#17845a", "#7a4fa3"};
static const char *const dashes[] = {"none", "7 3", "1.5 3", "9 3 2 3", "3.5 3.5", "14 4"};
static const char *const shapes[] = {"m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0",
                                     "m-3.5-3.5l7 7m0-7l-7 7",
                                     "m-3-3h6v6h-6z",
                                     "m0-4l4 7h-8z",
                                     "m0-4.4l4 4.4l-4 4.4l-4-4.4z",
                                     "m0 4l4-7h-8z",
                                     "m-4.5 0h9m-4.5-4.5v9"};

static ChartPoint pixel_of(const Plate *plate, ChartPoint point) {
    return (ChartPoint){LEFT + PLATE_WIDTH * axis_percent(&plate->x, point.x) / 100,
                        BOTTOM - PLATE_HEIGHT * axis_percent(&plate->y, point.y) / 100};
}

static size_t count_characters(const char *text) {
    size_t count = 0;
    for (; *text != '\0'; text++) {
        count += (*text & 0xC0) != 0x80;
    }
    return count;
}

/* A long text is set smaller, since the names of folders often differ only at their ends. */
static void write_text(FILE *stream, ChartPoint at, const char *attributes, int most,
                       const char *text) {
    size_t length = count_characters(text);
    fprintf(stream, "<text x=\"%.1f\" y=\"%.1f\"%s", at.x, at.y, attributes);
    if (length > (size_t)most) {
        fprintf(stream, " font-size=\"%.1f\"", 12.0 * most / (double)length);
    }
    fputc('>', stream);
    html_text(stream, text);
    fputs("</text>\n", stream);
}

static void draw_tick(const Plate *plate, const Axis *axis, double tick, const char *ink,
                      bool is_labelled) {
    char label[FIGURE_SIZE];
    ChartPoint at = pixel_of(plate, (ChartPoint){tick, tick});
    bool is_x = axis == &plate->x;
    fprintf(plate->stream, "<path stroke=\"%s\" d=\"M%.1f %.1f%c%d\"/>\n", ink, is_x ? at.x : LEFT,
            is_x ? TOP : at.y, is_x ? 'v' : 'h', is_x ? PLATE_HEIGHT : PLATE_WIDTH);
    if (is_labelled) {
        write_text(plate->stream,
                   is_x ? (ChartPoint){at.x, BOTTOM + 16} : (ChartPoint){LEFT - 6, at.y + 4},
                   is_x ? " text-anchor=\"middle\"" : " text-anchor=\"end\"", LONGEST_TEXT,
                   axis_label(axis, tick, label));
    }
}

/* Few decades leave room for the twos and the fives, and for their labels if those are short. */
static void draw_axis(const Plate *plate, const Axis *axis) {
    double decades = axis->high - axis->low;
    bool has_room = decades <= 2 || (decades <= 3 && axis->low >= -3);
    for (int k = 0; k < axis_tick_count(axis); k++) {
        double tick = axis_tick(axis, k);
        draw_tick(plate, axis, tick, "#d5dae0", true);
        if (axis->scale == SCALE_POWERS && decades <= 5 && tick < axis->high) {
            draw_tick(plate, axis, tick + log10(2), "#edf0f3", has_room);
            draw_tick(plate, axis, tick + log10(5), "#edf0f3", has_room);
        }
    }
}

void plate_begin(const Plate *plate) {
    FILE *stream = plate->stream;
    int width = LEFT + PLATE_WIDTH + RIGHT;
    int height = BOTTOM + BELOW + LEGEND_ROW * plate->legend_rows + 4;
    fprintf(stream,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
            "%d\" "
            "role=\"img\" font-family=\"Helvetica,Arial,sans-serif\" font-size=\"12\"><title>",
            width, height, width, height);
    html_text(stream, plate->title);
    fprintf(stream, "</title>\n<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n", width, height);
    write_text(stream, (ChartPoint){LEFT, 18}, " font-weight=\"bold\"", LONGEST_TEXT, plate->title);
    write_text(stream, (ChartPoint){LEFT, 35}, "", LONGEST_TEXT, plate->subtitle);
    draw_axis(plate, &plate->x);
    draw_axis(plate, &plate->y);
    fprintf(stream, "<path fill=\"none\" stroke=\"#555\" d=\"M%d %dV%dh%d\"/>\n", LEFT, TOP, BOTTOM,
            PLATE_WIDTH);
    write_text(stream, (ChartPoint){LEFT + PLATE_WIDTH / 2.0, BOTTOM + 34},
               " text-anchor=\"middle\"", LONGEST_TEXT, plate->x.title);
    write_text(stream, (ChartPoint){-(TOP + PLATE_HEIGHT / 2.0), 13},
               " text-anchor=\"middle\" transform=\"rotate(-90)\"", LONGEST_UPRIGHT_TEXT,
               plate->y.title);
}

void plate_end(const Plate *plate) {
    fputs("</svg>\n", plate->stream);
}

static void begin_line(FILE *stream, int style) {
    fprintf(stream,
            "<path fill=\"none\" stroke=\"%s\" stroke-width=\"1.6\" stroke-dasharray=\"%s\" d=\"",
            inks[(size_t)style % COUNT_OF(inks)], dashes[(size_t)style % COUNT_OF(dashes)]);
}

static void begin_markers(FILE *stream, int style, const char *fill) {
    fprintf(stream, "<path fill=\"%s\" stroke=\"%s\" stroke-width=\"1.2\" d=\"", fill,
            inks[(size_t)style % COUNT_OF(inks)]);
}

static void add_marker(FILE *stream, int style, ChartPoint pixel) {
    fprintf(stream, "M%.1f %.1f%s", pixel.x, pixel.y, shapes[(size_t)style % COUNT_OF(shapes)]);
}

static void end_path(FILE *stream) {
    fputs("\"/>\n", stream);
}

/* The height of the steps in each column of pixels. */
static void sample_steps(const Plate *plate, double level, const ChartPoint *points, size_t count,
                         double *tops) {
    size_t next = 0;
    for (int column = 0; column <= PLATE_WIDTH; column++) {
        while (next < count && pixel_of(plate, points[next]).x <= LEFT + column) {
            level = points[next++].y;
        }
        tops[column] = round(10 * pixel_of(plate, (ChartPoint){0, level}).y) / 10;
    }
}

/* Each style has its markers at places of its own, so that curves that coincide can all be seen. */
void plate_steps(const Plate *plate, int style, double start, const ChartPoint *points,
                 size_t count) {
    FILE *stream = plate->stream;
    double tops[PLATE_WIDTH + 1];
    sample_steps(plate, start, points, count, tops);
    begin_line(stream, style);
    fprintf(stream, "M%d %.1f", LEFT, tops[0]);
    for (int column = 1; column <= PLATE_WIDTH; column++) {
        /* A stair of small steps would use up the dashes, so those become a slope. */
        double rise = fabs(tops[column] - tops[column - 1]);
        if (rise > 0) {
            fprintf(stream, "H%dL%d %.1f", LEFT + column - (rise < 3), LEFT + column, tops[column]);
        }
    }
    fprintf(stream, "H%d", LEFT + PLATE_WIDTH);
    end_path(stream);
    begin_markers(stream, style, "#fff");
    for (int column = (8 + 25 * style) % MARKER_SPACING; column <= PLATE_WIDTH;
         column += MARKER_SPACING) {
        add_marker(stream, style, (ChartPoint){LEFT + column, tops[column]});
    }
    end_path(stream);
}

void plate_scatter(const Plate *plate, int style, const ChartPoint *points, size_t count) {
    bool taken[PLATE_WIDTH / SCATTER_CELL + 1][PLATE_HEIGHT / SCATTER_CELL + 1] = {0};
    begin_markers(plate->stream, style, "none");
    for (const ChartPoint *point = points; point < points + count; point++) {
        ChartPoint pixel = pixel_of(plate, *point);
        bool *cell =
            &taken[(int)(pixel.x - LEFT) / SCATTER_CELL][(int)(pixel.y - TOP) / SCATTER_CELL];
        if (!*cell) {
            add_marker(plate->stream, style, pixel);
        }
        *cell = true;
    }
    end_path(plate->stream);
}

void plate_diagonal(const Plate *plate) {
    fprintf(plate->stream, "<path stroke=\"#555\" d=\"M%d %dl%d %d\"/>\n", LEFT, BOTTOM,
            PLATE_WIDTH, -PLATE_HEIGHT);
}

void plate_legend(const Plate *plate, int row, int style, bool has_line, const char *name) {
    FILE *stream = plate->stream;
    int middle = BOTTOM + BELOW + LEGEND_ROW * row + LEGEND_ROW / 2;
    if (has_line) {
        begin_line(stream, style);
        fprintf(stream, "M%d %dh48", LEFT, middle);
        end_path(stream);
    }
    begin_markers(stream, style, "#fff");
    add_marker(stream, style, (ChartPoint){LEFT + 24, middle});
    end_path(stream);
    write_text(stream, (ChartPoint){LEFT + 56, middle + 4}, "", LONGEST_TEXT, name);
}
