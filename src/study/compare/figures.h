/* The charts of a comparison, as points. One is worked out only when it is drawn. */
#ifndef MAXNPV_STUDY_COMPARE_FIGURES_H
#define MAXNPV_STUDY_COMPARE_FIGURES_H

#include "study/compare/standing.h"

typedef enum {
    FIGURE_PROFILE,      /* share solved within a factor of the quickest */
    FIGURE_SOLVED,       /* share solved within a time */
    FIGURE_BEST_PROFILE, /* the same two for runs that end at the best known */
    FIGURE_AT_BEST,
    FIGURE_GAPS,      /* share within a primal gap */
    FIGURE_GAP_TRACE, /* mean primal gap at a time */
    FIGURE_INTEGRALS, /* share within a primal integral */
    FIGURE_TIMES,     /* a side's time against the first's */
    FIGURE_KIND_COUNT
} FigureKind;

enum { FIGURE_NAME_SIZE = 128, MOST_CHARTED_COHORTS = 60 };

typedef struct {
    FigureKind kind;
    const Cohort *cohort;
    int side; /* for FIGURE_TIMES */
    char name[FIGURE_NAME_SIZE];
} Figure;

/* Whether it would show anything. */
bool figure_applies(const Field *field, const Figure *figure);

/* A step function: `start`, and from each x on its y. The xs are above 0, and ascend. */
typedef struct {
    bool is_known;
    double start;
    Pair *steps;
    size_t count;
} StepCurve;

/* For any kind but FIGURE_TIMES. Shares and gaps are in percent. The caller checks the arena. */
StepCurve figure_curve(const Field *field, const Figure *figure, const Side *side, Arena *arena);

#endif
