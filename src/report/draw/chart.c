#include "report/draw/chart.h"

#include "base/hash.h"
#include "report/draw/html.h"

#include <math.h>

void chart_write_pen(FILE *stream, Pen pen) {
    static const char *const marks[] = {"line", "dashed", "solid", "pale", "dot",
                                        "ring", "solid",  "solid", "solid"};
    static const char *const inks[] = {"blue", "orange", "green", "red", "grey", "black"};
    fprintf(stream, " class=\"%s %s\"", marks[pen.mark], inks[pen.ink]);
    fputs(pen.mark == MARK_SHADE ? " fill-opacity=\".1\"" : "", stream);
}

/* A percentage of the width. */
static double left_of(const Chart *chart, double x) {
    return axis_percent(&chart->x, x);
}

/* Pixels from the top. */
static double top_of(const Chart *chart, double y) {
    return chart->height * (1 - axis_percent(&chart->y, y) / 100);
}

void chart_begin(const Chart *chart) {
    static const char *const layouts[] = {"plain", "wide", "bars"};
    fprintf(chart->stream, "<figure class=\"%s\">", layouts[chart->layout]);
    if (chart->layout == LAYOUT_PLAIN) {
        fputs("<figcaption>", chart->stream);
        html_text(chart->stream, chart->title);
        fputs("</figcaption>", chart->stream);
    }
    fputs("<div class=\"plot\"><div class=\"labels\">\n", chart->stream);
}

/* Each part has its own direction, so that a long one loses its end and not its beginning. */
static void write_label_part(FILE *stream, const char *opening, const char *text) {
    if (text != NULL) {
        fputs(opening, stream);
        html_text(stream, text);
        fputs("</bdi>", stream);
    }
}

void chart_row_label(const Chart *chart, const char *id, const char *name) {
    const char *hint = name != NULL ? name : id;
    fputs("<div title=\"", chart->stream);
    html_text(chart->stream, hint != NULL ? hint : "");
    fputs("\">", chart->stream);
    write_label_part(chart->stream, "<bdi class=\"id\">", id);
    write_label_part(chart->stream, "<bdi>", name);
    fputs("</div>\n", chart->stream);
}

static void draw_x_axis(const Chart *chart) {
    FILE *stream = chart->stream;
    int count = axis_tick_count(&chart->x);
    for (int k = 0; k < count; k++) {
        char label[FIGURE_SIZE];
        double tick = axis_tick(&chart->x, k);
        double left = left_of(chart, tick);
        bool is_minor = axis_tick_is_minor(&chart->x, k);
        fprintf(stream, "<line class=\"%s\" x1=\"%.2f%%\" x2=\"%.2f%%\" y2=\"%d\"/>",
                tick == 0 ? "axis" : "rule", left, left, chart->height + 4);
        fprintf(stream, "<text%s x=\"%.2f%%\" y=\"%d\">%s</text>\n",
                is_minor ? " class=\"minor\"" : "", left, chart->height + 16,
                axis_label(&chart->x, tick, label));
    }
    fprintf(stream, "<line class=\"axis\" x2=\"100%%\" y1=\"%d\" y2=\"%d\"/>", chart->height,
            chart->height);
    fprintf(stream, "<text class=\"title\" x=\"50%%\" y=\"%d\">", chart->height + 33);
    html_text(stream, chart->x.title);
    fputs("</text>\n", stream);
}

static void draw_y_axis(const Chart *chart) {
    FILE *stream = chart->stream;
    for (int k = 0; k < axis_tick_count(&chart->y); k++) {
        char label[FIGURE_SIZE];
        double tick = axis_tick(&chart->y, k);
        double top = top_of(chart, tick);
        fprintf(stream, "<line class=\"%s\" x2=\"100%%\" y1=\"%.1f\" y2=\"%.1f\"/>",
                tick == 0 ? "axis" : "rule", top, top);
        fprintf(stream, "<text class=\"y\" x=\"-6\" y=\"%.1f\">%s</text>\n", top + 4,
                axis_label(&chart->y, tick, label));
    }
    fputs("<text class=\"title start\" x=\"-44\" y=\"-11\">", stream);
    html_text(stream, chart->y.title);
    fputs("</text>\n", stream);
}

void chart_begin_drawing(const Chart *chart) {
    fprintf(chart->stream, "</div><svg width=\"100%%\" height=\"%d\" role=\"img\" aria-label=\"",
            chart->height);
    html_text(chart->stream, chart->title);
    fputs("\">\n", chart->stream);
}

void chart_axes(const Chart *chart) {
    chart_begin_drawing(chart);
    if (chart->y.title != NULL) {
        draw_y_axis(chart);
    }
    draw_x_axis(chart);
}

void chart_end(const Chart *chart) {
    fputs("</svg></div></figure>\n", chart->stream);
}

/* A path takes no percentages, so it lies in a drawing of its own that is stretched to fit. */
void chart_path(const Chart *chart, Pen pen, const ChartPoint *points, size_t count) {
    FILE *stream = chart->stream;
    fprintf(stream, "<svg viewBox=\"0 0 100 %d\" preserveAspectRatio=\"none\"><path",
            chart->height);
    chart_write_pen(stream, pen);
    fputs(" d=\"", stream);
    bool drawing = false;
    for (const ChartPoint *point = points; point < points + count; point++) {
        bool known = !isnan(point->x) && !isnan(point->y);
        if (known) {
            fprintf(stream, "%c%.2f %.1f", drawing ? 'L' : 'M', left_of(chart, point->x),
                    top_of(chart, point->y));
        }
        drawing = known;
    }
    fputs("\"/></svg>\n", stream);
}

void chart_segment(const Chart *chart, Pen pen, ChartPoint from, ChartPoint to) {
    fputs("<line", chart->stream);
    chart_write_pen(chart->stream, pen);
    fprintf(chart->stream, " x1=\"%.2f%%\" y1=\"%.1f\" x2=\"%.2f%%\" y2=\"%.1f\"/>\n",
            left_of(chart, from.x), top_of(chart, from.y), left_of(chart, to.x),
            top_of(chart, to.y));
}

static void end_shape(FILE *stream, const char *tag, Pen pen, const char *hint) {
    chart_write_pen(stream, pen);
    if (hint == NULL) {
        fputs("/>\n", stream);
        return;
    }
    fputs("><title>", stream);
    html_text(stream, hint);
    fprintf(stream, "</title></%s>\n", tag);
}

void chart_box(const Chart *chart, Pen pen, ChartPoint corner, ChartPoint opposite,
               const char *hint) {
    /* Anything that is there at all stays visible. */
    static const double least_width = 0.25;
    double left = left_of(chart, fmin(corner.x, opposite.x));
    double width = left_of(chart, fmax(corner.x, opposite.x)) - left;
    double bottom = top_of(chart, fmin(corner.y, opposite.y));
    double height = fmax(1, bottom - top_of(chart, fmax(corner.y, opposite.y)));
    fprintf(chart->stream, "<rect x=\"%.2f%%\" y=\"%.1f\" width=\"%.2f%%\" height=\"%.1f\"", left,
            bottom - height, fmax(width, least_width), height);
    end_shape(chart->stream, "rect", pen, hint);
}

void chart_dot(const Chart *chart, Pen pen, ChartPoint point, const char *hint) {
    fprintf(chart->stream, "<circle cx=\"%.2f%%\" cy=\"%.1f\" r=\"%d\"", left_of(chart, point.x),
            top_of(chart, point.y), pen.mark == MARK_RING ? 3 : 4);
    end_shape(chart->stream, "circle", pen, hint);
}

/* Its tip is the origin of a drawing of its own, since a path takes no percentages. */
void chart_pointer(const Chart *chart, Pen pen, ChartPoint point, const char *hint) {
    fprintf(chart->stream, "<svg x=\"%.2f%%\" y=\"%.1f\"><path d=\"M0 0l%d -5v10z\"",
            left_of(chart, point.x), top_of(chart, point.y), pen.mark == MARK_FROM ? -7 : 7);
    end_shape(chart->stream, "path", pen, hint);
    fputs("</svg>", chart->stream);
}

void chart_note(const Chart *chart, ChartPoint point, const char *text) {
    fprintf(chart->stream, "<text class=\"title start\" x=\"%.2f%%\" dx=\"10\" y=\"%.1f\">",
            left_of(chart, point.x), top_of(chart, point.y) + 4);
    html_text(chart->stream, text);
    fputs("</text>\n", chart->stream);
}

/* Stripes are named by their shape, so those of the articles of one page cannot be mixed up. */
uint64_t chart_define_stripes(FILE *stream, const Axis *axis, const int *edges, size_t count) {
    char name[HASH_TEXT_SIZE];
    uint64_t stripes = hash_number(hash_number(0, axis->low), axis->high);
    for (size_t k = 0; k < count; k++) {
        stripes = hash_number(stripes, edges[k]);
    }
    stripes |= 1;
    fprintf(stream,
            "<svg height=\"0\" aria-hidden=\"true\"><symbol id=\"s%s\" viewBox=\"%g 0 %g 1\" "
            "preserveAspectRatio=\"none\"><path d=\"",
            hash_to_text(stripes, name), axis->low, axis->high - axis->low);
    for (size_t k = 0; k + 1 < count; k += 2) {
        fprintf(stream, "M%d 0v1H%dV0z", edges[k], edges[k + 1]);
    }
    fputs("\"/></symbol></svg>\n", stream);
    return stripes;
}

void chart_stripes(const Chart *chart, Pen pen, uint64_t stripes, double low, double high) {
    char name[HASH_TEXT_SIZE];
    fprintf(chart->stream, "<use href=\"#s%s\" y=\"%.1f\" height=\"%.1f\"",
            hash_to_text(stripes, name), top_of(chart, high),
            top_of(chart, low) - top_of(chart, high));
    end_shape(chart->stream, "use", pen, NULL);
}

static const char *sample_of(Mark mark) {
    switch (mark) {
    case MARK_LINE:
    case MARK_DASHED:
        return "<line x2=\"18\" y1=\"5\" y2=\"5\"";
    case MARK_DOT:
    case MARK_RING:
        return "<circle cx=\"9\" cy=\"5\" r=\"4\"";
    case MARK_FROM:
        return "<path d=\"M13 5l-7-5v10z\"";
    case MARK_UNTIL:
        return "<path d=\"M6 5l7-5v10z\"";
    default:
        return "<rect width=\"18\" height=\"10\"";
    }
}

void chart_legend(FILE *stream, const Pen *pens, size_t count) {
    fputs("<div class=\"legend\">", stream);
    for (const Pen *pen = pens; pen < pens + count; pen++) {
        fprintf(stream, "<span><svg width=\"18\" height=\"10\">%s", sample_of(pen->mark));
        chart_write_pen(stream, *pen);
        fputs("/></svg>", stream);
        html_text(stream, pen->name);
        fputs("</span>", stream);
    }
    fputs("</div>\n", stream);
}
