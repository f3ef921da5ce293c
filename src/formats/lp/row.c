#include "formats/lp/row.h"

#include "base/memory.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>

/* Some readers take no line longer than 255 characters. */
enum { TERMS_A_LINE = 4 };

void lp_row_add(LpRow *row, double coefficient, LpVariable variable) {
    if (coefficient == 0 || variable.letter == '0') {
        return;
    }
    if (variable.letter == '1') {
        row->constant += coefficient;
    } else if (ARRAY_RESERVE(row->terms, row->capacity, row->count + 1)) {
        row->terms[row->count++] = (LpTerm){variable, coefficient};
    } else {
        row->failed = true;
    }
}

static int compare_variables(const void *first, const void *second) {
    const LpVariable *a = &((const LpTerm *)first)->variable;
    const LpVariable *b = &((const LpTerm *)second)->variable;
    if (a->letter != b->letter) {
        return a->letter - b->letter;
    }
    if (a->node != b->node) {
        return a->node - b->node;
    }
    return a->mode != b->mode ? a->mode - b->mode : a->time - b->time;
}

/* The format allows a variable only once in a row. */
static void merge_terms(LpRow *row) {
    if (row->count > 1) {
        qsort(row->terms, row->count, sizeof *row->terms, compare_variables);
    }
    size_t kept = 0;
    for (size_t i = 0; i < row->count;) {
        LpTerm sum = row->terms[i++];
        while (i < row->count && compare_variables(&sum, &row->terms[i]) == 0) {
            sum.coefficient += row->terms[i++].coefficient;
        }
        if (sum.coefficient != 0) {
            row->terms[kept++] = sum;
        }
    }
    row->count = kept;
}

void lp_put_variable(LpVariable variable, FILE *stream) {
    fprintf(stream, " %c", variable.letter);
    if (variable.node != LP_NO_INDEX) {
        fprintf(stream, "%d", variable.node);
    }
    if (variable.mode > 0) {
        fprintf(stream, "_%d", variable.mode);
    }
    if (variable.time != LP_NO_INDEX) {
        fprintf(stream, "_%d", variable.time);
    }
}

static void put_coefficient(double coefficient, FILE *stream) {
    char text[NUMBER_TEXT_SIZE];
    fputs(coefficient < 0 ? " -" : " +", stream);
    if (fabs(coefficient) != 1) {
        fprintf(stream, " %s", number_to_text(fabs(coefficient), text));
    }
}

static void put_terms(const LpRow *row) {
    for (size_t i = 0; i < row->count; i++) {
        fputs(i > 0 && i % TERMS_A_LINE == 0 ? "\n  " : "", row->stream);
        put_coefficient(row->terms[i].coefficient, row->stream);
        lp_put_variable(row->terms[i].variable, row->stream);
    }
}

static bool holds(double sum, const char *relation) {
    return sum == 0 || relation[0] == (sum < 0 ? '<' : '>');
}

void lp_row_constrain(LpRow *row, const char *name, const char *relation) {
    char text[NUMBER_TEXT_SIZE];
    merge_terms(row);
    if (row->count == 0 && !holds(row->constant, relation)) {
        fprintf(row->stream, " %s%ld:", name, ++row->rows_written);
        put_coefficient(row->constant, row->stream);
        fprintf(row->stream, " one %s 0\n", relation);
    } else if (row->count > 0) {
        fprintf(row->stream, " %s%ld:", name, ++row->rows_written);
        put_terms(row);
        fprintf(row->stream, " %s %s\n", relation, number_to_text(0 - row->constant, text));
    }
    row->count = 0;
    row->constant = 0;
}

void lp_row_at_most(LpRow *row, const char *name, LpVariable lesser, LpVariable greater) {
    if (lesser.letter != '0' && greater.letter != '1') {
        lp_row_add(row, 1, lesser);
        lp_row_add(row, -1, greater);
        lp_row_constrain(row, name, "<=");
    }
}

void lp_row_objective(LpRow *row, const char *name) {
    merge_terms(row);
    fprintf(row->stream, " %s:", name);
    put_terms(row);
    put_coefficient(row->constant, row->stream);
    fputs(" one\n", row->stream);
    row->count = 0;
    row->constant = 0;
}
