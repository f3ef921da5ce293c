#include "report/draw/chart.h"

#include "report/draw/html.h"

#include <math.h>

static void write_class(FILE *stream, Pen pen) {
    static const char *const marks[] = {"line", "dashed", "solid", "pale", "dot", "ring"};
    static const char *const inks[] = {"blue", "orange", "green", "red", "grey", "black"};
    fprintf(stream, " class=\"%s %s\"", marks[pen.mark], inks[pen.ink]);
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
        /* Narrow charts show every other label. */
        bool is_minor = count > 4 && fmod(round(tick / chart->x.step), 2) != 0;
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

void chart_axes(const Chart *chart) {
    fprintf(chart->stream, "</div><svg width=\"100%%\" height=\"%d\" role=\"img\" aria-label=\"",
            chart->height);
    html_text(chart->stream, chart->title);
    fputs("\">\n", chart->stream);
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
    write_class(stream, pen);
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
    write_class(chart->stream, pen);
    fprintf(chart->stream, " x1=\"%.2f%%\" y1=\"%.1f\" x2=\"%.2f%%\" y2=\"%.1f\"/>\n",
            left_of(chart, from.x), top_of(chart, from.y), left_of(chart, to.x),
            top_of(chart, to.y));
}

static void end_shape(FILE *stream, const char *tag, Pen pen, const char *hint) {
    write_class(stream, pen);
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

void chart_note(const Chart *chart, ChartPoint point, const char *text) {
    fprintf(chart->stream, "<text class=\"title start\" x=\"%.2f%%\" dx=\"10\" y=\"%.1f\">",
            left_of(chart, point.x), top_of(chart, point.y) + 4);
    html_text(chart->stream, text);
    fputs("</text>\n", chart->stream);
}

static const char *sample_of(Mark mark) {
    switch (mark) {
    case MARK_LINE:
    case MARK_DASHED:
        return "<line x2=\"18\" y1=\"5\" y2=\"5\"";
    case MARK_DOT:
    case MARK_RING:
        return "<circle cx=\"9\" cy=\"5\" r=\"4\"";
    default:
        return "<rect width=\"18\" height=\"10\"";
    }
}

void chart_legend(FILE *stream, const Pen *pens, size_t count) {
    fputs("<div class=\"legend\">", stream);
    for (const Pen *pen = pens; pen < pens + count; pen++) {
        fprintf(stream, "<span><svg width=\"18\" height=\"10\">%s", sample_of(pen->mark));
        write_class(stream, *pen);
        fputs("/></svg>", stream);
        html_text(stream, pen->name);
        fputs("</span>", stream);
    }
    fputs("</div>\n", stream);
}
