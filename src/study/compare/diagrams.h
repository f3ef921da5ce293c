/* The charts of a comparison, as points. One is worked out only when it is drawn. */
#ifndef MAXNPV_STUDY_COMPARE_DIAGRAMS_H
#define MAXNPV_STUDY_COMPARE_DIAGRAMS_H

#include "study/compare/standing.h"

typedef enum {
    DIAGRAM_PROFILE,      /* share solved within a factor of the quickest */
    DIAGRAM_SOLVED,       /* share solved within a time */
    DIAGRAM_BEST_PROFILE, /* the same two for runs that end at the best known */
    DIAGRAM_AT_BEST,
    DIAGRAM_GAPS,      /* share within a primal gap */
    DIAGRAM_GAP_TRACE, /* mean primal gap at a time */
    DIAGRAM_INTEGRALS, /* share within a primal integral */
    DIAGRAM_TIMES,     /* a side's time against the first's */
    DIAGRAM_KIND_COUNT
} DiagramKind;

static inline bool diagram_is_profile(DiagramKind kind) {
    return kind == DIAGRAM_PROFILE || kind == DIAGRAM_BEST_PROFILE;
}

enum { DIAGRAM_NAME_SIZE = 128, MOST_CHARTED_COHORTS = 60 };

typedef struct {
    DiagramKind kind;
    const Cohort *cohort;
    int side; /* for DIAGRAM_TIMES */
    char name[DIAGRAM_NAME_SIZE];
} Diagram;

/* Whether it would show anything. */
bool diagram_applies(const Field *field, const Diagram *diagram);

/* Gives it a name that suits a file and is not yet taken. False when out of memory. */
bool diagram_name(Diagram *diagram, Names *taken);

/* A step function: `start`, and from each x on its y. The xs are above 0, and ascend. */
typedef struct {
    bool is_known;
    double start;
    Pair *steps;
    size_t count;
} StepCurve;

/* For any kind but DIAGRAM_TIMES. Shares and gaps are in percent. The caller checks the arena. */
StepCurve diagram_curve(const Field *field, const Diagram *diagram, const Side *side, Arena *arena);

#endif
