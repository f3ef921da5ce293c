/* Rows of a linear program, written in the LP format that CBC, GLPK and others share. */
#ifndef MAXNPV_FORMATS_LP_ROW_H
#define MAXNPV_FORMATS_LP_ROW_H

#include <stdbool.h>
#include <stdio.h>

enum { LP_NO_INDEX = -1 };

/* A variable such as z3_12, or a constant. Names hold no ids, so any id is safe. */
typedef struct {
    char letter; /* '0' and '1' are those constants */
    int node;
    int time;
    int mode; /* from 1; 0 for none */
} LpVariable;

#define LP_ZERO ((LpVariable){'0', LP_NO_INDEX, LP_NO_INDEX, 0})
#define LP_ONE ((LpVariable){'1', LP_NO_INDEX, LP_NO_INDEX, 0})

typedef struct {
    LpVariable variable;
    double coefficient;
} LpTerm;

/* A sum being built. Set `stream` in a zeroed struct, and free `terms` at the end. */
typedef struct {
    FILE *stream;
    LpTerm *terms;
    size_t count;
    size_t capacity;
    double constant;
    long rows_written;
    bool failed; /* out of memory; it stays set */
} LpRow;

void lp_row_add(LpRow *row, double coefficient, LpVariable variable);

/* These write the sum and empty it. This one as "sum RELATION 0", unless no variable is left and it
 * holds. */
void lp_row_constrain(LpRow *row, const char *name, const char *relation);
/* Writes "lesser <= greater", unless the variables' own bounds imply it. */
void lp_row_at_most(LpRow *row, const char *name, LpVariable lesser, LpVariable greater);
/* The constant becomes the coefficient of `one`, which the caller fixes at 1. */
void lp_row_objective(LpRow *row, const char *name);

void lp_put_variable(LpVariable variable, FILE *stream);

#endif
