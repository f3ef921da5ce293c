/* The cells of a plan's table, as texts, numbers and times. */
#ifndef MAXNPV_FORMATS_PLAN_CELLS_H
#define MAXNPV_FORMATS_PLAN_CELLS_H

#include "formats/plan_header.h"
#include "formats/sheet/dates.h"
#include "model/instance.h"

enum { MOST_TIME = 1000000000 };

typedef struct {
    const Grid *grid;
    const Instance *instance;
    PlanHeader header;
    GridDates dates;
} PlanCells;

/* Empty where the table has no such column. */
const char *plan_text(const PlanCells *cells, const GridRow *row, PlanColumn heading);
Place plan_place(const PlanCells *cells, const GridRow *row);

/* With either decimal mark. */
bool plan_number(const char *text, double *number);

/* A whole number of periods. */
bool plan_periods(const PlanCells *cells, const GridRow *row, PlanColumn heading, int *time,
                  Error *error);
/* A task's start, from its `start` or its `start_date`. Fails where the two disagree. */
bool plan_start(PlanCells *cells, const GridRow *row, const Activity *task, int *start,
                Error *error);

/* The number of a task's mode, from a cell that is not blank. */
bool plan_mode(const PlanCells *cells, const GridRow *row, int *number, Error *error);

/* Whether the cell holds a number other than that. */
bool plan_differs(const PlanCells *cells, const GridRow *row, PlanColumn heading, int wanted);
/* Whether the row's `finish` or `finish_date` is another than that. */
bool plan_finish_differs(PlanCells *cells, const GridRow *row, const Activity *activity,
                         int finish);

#endif
