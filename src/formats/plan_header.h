/* Finds the header row of a plan's table, and the columns that a schedule needs. */
#ifndef MAXNPV_FORMATS_PLAN_HEADER_H
#define MAXNPV_FORMATS_PLAN_HEADER_H

#include "formats/sheet/judge.h"
#include "model/instance.h"

typedef enum {
    PLAN_INSTANCE,
    PLAN_ID,
    PLAN_FROM,
    PLAN_TO,
    PLAN_DURATION,
    PLAN_START,
    PLAN_FINISH,
    PLAN_START_DATE,
    PLAN_FINISH_DATE,
    PLAN_MODE,
    PLAN_CHOSEN_PAYMENT,
    PLAN_COLUMN_COUNT
} PlanColumn;

extern const char *const plan_headings[PLAN_COLUMN_COUNT];

enum { NOT_IN_PLAN = -1 };

typedef struct {
    const GridRow *row; /* NULL where no row is a header */
    int columns[PLAN_COLUMN_COUNT];
    int found;
    const char *repeated; /* a heading that stands twice, or NULL */
} PlanHeader;

/* Prefers the delimiter or the sheet that shows most of the columns. */
GridJudge plan_header_judge(const ReadOptions *options);

/* Fails where a column that this form of network needs is missing, or one stands twice. */
bool plan_header_find(PlanHeader *header, const Grid *grid, Form form, Error *error);

#endif
