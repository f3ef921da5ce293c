#include "report/compare/charts.h"

#include "report/compare/tables.h"
#include "report/draw/plate.h"

#include <math.h>

/* The mean gap falls from 100% to next to nothing, which only powers of ten can show. */
static const double least_mean_gap = 1e-4;

typedef struct {
    const char *title;
    const char *x_title;
    const char *y_title;
} Titles;

static const Titles titles[DIAGRAM_KIND_COUNT] = {
    [DIAGRAM_PROFILE] = {"Performance profile: time to a proof", "Factor of the quickest time",
                         "Instances solved, %"},
    [DIAGRAM_SOLVED] = {"Solved against time", "Processor seconds", "Instances solved, %"},
    [DIAGRAM_BEST_PROFILE] = {"Performance profile: runs that end at the best known",
                              "Factor of the quickest time", "Instances at the best known, %"},
    [DIAGRAM_AT_BEST] = {"Ended at the best known against time", "Processor seconds",
                         "Instances at the best known, %"},
    [DIAGRAM_GAPS] = {"Within a gap of the best known", "Primal gap, %", "Instances, %"},
    [DIAGRAM_GAP_TRACE] = {"Gap over time", "Wall seconds", "Mean primal gap, % (0 at the foot)"},
    [DIAGRAM_INTEGRALS] = {"Primal integral", "Primal integral, seconds", "Instances, %"},
    [DIAGRAM_TIMES] = {"Time against time: below the diagonal is quicker", NULL, NULL},
};

typedef struct {
    Plate plate;
    const Field *field;
    const Diagram *diagram;
    Arena arena;
} Drawing;

/* With room to the right of the last step, so that its level shows. */
static Axis axis_of_curves(const Drawing *drawing, const StepCurve *curves) {
    DiagramKind kind = drawing->diagram->kind;
    double low = NAN;
    double high = NAN;
    for (const StepCurve *curve = curves; curve < curves + drawing->field->side_count; curve++) {
        if (curve->count > 0) {
            low = fmin(low, curve->steps[0].first);
            high = fmax(high, curve->steps[curve->count - 1].first);
        }
    }
    double left = diagram_is_profile(kind) || isnan(low) ? 0 : floor(log10(low) - 0.05);
    double right = isnan(high) ? 1 : ceil(log10(high) + 0.05);
    return axis_exact(titles[kind].x_title, SCALE_POWERS, left, right);
}

static double height_of(const Drawing *drawing, double level) {
    return drawing->plate.y.scale == SCALE_POWERS ? log10(fmax(least_mean_gap, level)) : level;
}

static void draw_curve(Drawing *drawing, int side, const StepCurve *curve) {
    Arena arena = {0};
    ChartPoint *points = ARENA_ARRAY(&arena, ChartPoint, curve->count + 1);
    for (size_t k = 0; points != NULL && k < curve->count; k++) {
        points[k] =
            (ChartPoint){log10(curve->steps[k].first), height_of(drawing, curve->steps[k].second)};
    }
    if (points != NULL) {
        plate_steps(&drawing->plate, side, height_of(drawing, curve->start), points, curve->count);
    }
    drawing->arena.failed |= arena.failed;
    arena_release(&arena);
}

static void draw_curves(Drawing *drawing) {
    const Field *field = drawing->field;
    Plate *plate = &drawing->plate;
    DiagramKind kind = drawing->diagram->kind;
    StepCurve *curves = ARENA_ARRAY(&drawing->arena, StepCurve, field->side_count);
    if (curves == NULL) {
        return;
    }
    for (int side = 0; side < field->side_count; side++) {
        curves[side] = diagram_curve(field, drawing->diagram, &field->sides[side], &drawing->arena);
        plate->legend_rows += curves[side].is_known;
    }
    plate->x = axis_of_curves(drawing, curves);
    plate->y = kind == DIAGRAM_GAP_TRACE
                   ? axis_exact(titles[kind].y_title, SCALE_POWERS, log10(least_mean_gap), 2)
                   : axis_rounded(titles[kind].y_title, SCALE_REAL, 0, 100);
    plate_begin(plate);
    for (int side = 0, row = 0; side < field->side_count; side++) {
        if (curves[side].is_known) {
            draw_curve(drawing, side, &curves[side]);
            plate_legend(plate, row++, side, true, field->sides[side].label);
        }
    }
    plate_end(plate);
}

/* The points of the instances on which either side hit its limit, or of the others. */
static size_t list_times(const Drawing *drawing, bool timed_out, ChartPoint *points) {
    const Cohort *cohort = drawing->diagram->cohort;
    size_t count = 0;
    for (int k = 0; k < cohort->count; k++) {
        const Outcome *first = side_outcome(&drawing->field->sides[0], cohort->specimens[k]);
        const Outcome *own =
            side_outcome(&drawing->field->sides[drawing->diagram->side], cohort->specimens[k]);
        if (!isnan(first->seconds + own->seconds) &&
            (first->timed_out || own->timed_out) == timed_out) {
            points[count++] = (ChartPoint){log10(fmax(least_seconds, first->seconds)),
                                           log10(fmax(least_seconds, own->seconds))};
        }
    }
    return count;
}

static void draw_times(Drawing *drawing) {
    Plate *plate = &drawing->plate;
    ChartPoint *points = ARENA_ARRAY(&drawing->arena, ChartPoint, drawing->diagram->cohort->count);
    if (points == NULL) {
        return;
    }
    size_t finished = list_times(drawing, false, points);
    size_t stopped = list_times(drawing, true, points + finished);
    double low = NAN;
    double high = NAN;
    for (size_t k = 0; k < finished + stopped; k++) {
        low = fmin(low, fmin(points[k].x, points[k].y));
        high = fmax(high, fmax(points[k].x, points[k].y));
    }
    char names[2][HEADING_SIZE];
    snprintf(names[0], HEADING_SIZE, "%s, seconds", drawing->field->sides[0].label);
    snprintf(names[1], HEADING_SIZE, "%s, seconds",
             drawing->field->sides[drawing->diagram->side].label);
    plate->x = axis_exact(names[0], SCALE_POWERS, floor(low), floor(high) + 1);
    plate->y = axis_exact(names[1], SCALE_POWERS, floor(low), floor(high) + 1);
    plate->legend_rows = stopped > 0 ? 2 : 0;
    plate_begin(plate);
    plate_diagonal(plate);
    plate_scatter(plate, 0, points, finished);
    if (stopped > 0) {
        plate_scatter(plate, 1, points + finished, stopped);
        plate_legend(plate, 0, 0, false, "both finished");
        plate_legend(plate, 1, 1, false, "one or both hit the time limit");
    }
    plate_end(plate);
}

bool comparison_chart_write(FILE *stream, const Field *field, const Diagram *diagram,
                            Error *error) {
    char subtitle[HEADING_SIZE];
    Drawing drawing = {{stream, titles[diagram->kind].title,
                        .subtitle = cohort_heading(diagram->cohort, subtitle)},
                       field,
                       .diagram = diagram};
    if (diagram->kind == DIAGRAM_TIMES) {
        draw_times(&drawing);
    } else {
        draw_curves(&drawing);
    }
    bool ok = !drawing.arena.failed || FAIL_MEMORY(error);
    arena_release(&drawing.arena);
    return ok;
}
