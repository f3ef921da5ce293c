/* A chart for print: SVG of a fixed size that needs no style sheet, so that it serves in a page and
 * as a file. Its series differ in dashes and markers, and not only in colour. */
#ifndef MAXNPV_REPORT_DRAW_PLATE_H
#define MAXNPV_REPORT_DRAW_PLATE_H

#include "report/draw/chart.h"

/* Of the area between the axes, in pixels. */
enum { PLATE_WIDTH = 440, PLATE_HEIGHT = 250 };

typedef struct {
    FILE *stream;
    const char *title;
    const char *subtitle;
    Axis x;
    Axis y;
    int legend_rows;
} Plate;

/* A plate is: plate_begin, marks and legend rows, plate_end. Below, `style` counts from 0. */
void plate_begin(const Plate *plate);
void plate_end(const Plate *plate);

/* A level from the left edge on, which changes at each point; they ascend in x. It takes room in
 * proportion to the plate's width, however many points there are. */
void plate_steps(const Plate *plate, int style, double start, const ChartPoint *points,
                 size_t count);

/* A marker at each point, but for those that would hide behind another. */
void plate_scatter(const Plate *plate, int style, const ChartPoint *points, size_t count);

/* From the lower left corner to the upper right. */
void plate_diagonal(const Plate *plate);

void plate_legend(const Plate *plate, int row, int style, bool has_line, const char *name);

#endif
