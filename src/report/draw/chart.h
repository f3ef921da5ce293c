/* Charts in inline SVG. They take the page's width, and their text keeps its size. */
#ifndef MAXNPV_REPORT_DRAW_CHART_H
#define MAXNPV_REPORT_DRAW_CHART_H

#include "report/draw/axis.h"

typedef enum { INK_BLUE, INK_ORANGE, INK_GREEN, INK_RED, INK_GREY, INK_BLACK } Ink;
typedef enum {
    MARK_LINE,
    MARK_DASHED,
    MARK_SOLID,
    MARK_PALE,
    MARK_DOT,
    MARK_RING,
    MARK_SHADE, /* fainter than pale, to lie behind all else */
    MARK_FROM,  /* a triangle that points right, at its place */
    MARK_UNTIL  /* one that points left */
} Mark;

typedef struct {
    Mark mark;
    Ink ink;
    const char *name; /* in the legend */
} Pen;

typedef struct {
    double x;
    double y;
} ChartPoint;

typedef enum {
    LAYOUT_PLAIN,
    LAYOUT_WIDE, /* room for names at the left; such charts share their x axis */
    LAYOUT_BARS  /* room for names at the left, and for figures at the right */
} ChartLayout;

enum { CHART_ROW_HEIGHT = 18 };

typedef struct {
    FILE *stream;
    const char *title; /* for screen readers, and as a caption in the plain layout */
    ChartLayout layout;
    int height; /* of the drawing, in pixels */
    Axis x;
    Axis y; /* without a title it is not drawn */
} Chart;

/* A chart is: chart_begin, any row labels, chart_axes, marks, chart_end. */
void chart_begin(const Chart *chart);
/* Names the next row from the top, which is CHART_ROW_HEIGHT high. Either part may be NULL. */
void chart_row_label(const Chart *chart, const char *id, const char *name);
void chart_axes(const Chart *chart);
void chart_end(const Chart *chart);

/* A line, or with MARK_SOLID or MARK_PALE the area that it encloses. A NaN breaks it. */
void chart_path(const Chart *chart, Pen pen, const ChartPoint *points, size_t count);
void chart_segment(const Chart *chart, Pen pen, ChartPoint from, ChartPoint to);
/* `hint`, which may be NULL, shows under the pointer. */
void chart_box(const Chart *chart, Pen pen, ChartPoint corner, ChartPoint opposite,
               const char *hint);
void chart_dot(const Chart *chart, Pen pen, ChartPoint point, const char *hint);
/* With MARK_FROM or MARK_UNTIL. */
void chart_pointer(const Chart *chart, Pen pen, ChartPoint point, const char *hint);
/* Text that starts just right of a point. */
void chart_note(const Chart *chart, ChartPoint point, const char *text);

/* Upright stripes, which a page defines once and can then draw in many rows and charts. `edges`
 * holds the left and the right of each, on `axis`. Returns what names them, which is never 0. */
uint64_t chart_define_stripes(FILE *stream, const Axis *axis, const int *edges, size_t count);
/* On a chart that has that x axis, between two values of y. */
void chart_stripes(const Chart *chart, Pen pen, uint64_t stripes, double low, double high);

void chart_legend(FILE *stream, const Pen *pens, size_t count);

/* For what draws in the place of chart_axes: the end of the labels, and a pen's attributes. */
void chart_begin_drawing(const Chart *chart);
void chart_write_pen(FILE *stream, Pen pen);

#endif
