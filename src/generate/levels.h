/* The values that an experiment gives to something, written "A,B,C" or "FROM:TO:STEP". */
#ifndef MAXNPV_GENERATE_LEVELS_H
#define MAXNPV_GENERATE_LEVELS_H

#include "base/memory.h"
#include "base/text.h"
#include "model/terms.h"

typedef struct {
    double
        number; /* NaN for a word, such as "overdraft"; for a date, the days from the first level */
    bool is_date;
    char text[NUMBER_TEXT_SIZE];
} Level;

typedef struct {
    Level *items;
    int count;
} Levels;

/* A term with its levels. */
typedef struct {
    const char *name;
    TermId term;
    bool in_deadlines; /* a level is a multiple of the deadline */
    Levels levels;
} Variation;

/* Failures on bad text are MAXNPV_ERROR_USAGE. */

/* Levels of `param`, whose range they may leave. Without a step, a range goes by 1. */
bool levels_parse(Levels *levels, const Param *param, const char *text, Arena *arena, Error *error);

/* Reads "TERM=LEVELS". Besides the terms, there is `retention_period_multiple`. */
bool variation_parse(Variation *variation, const char *text, Arena *arena, Error *error);

/* Gives the term its level; fails where that is out of the term's range. A multiple is one of
 * the deadline that the terms have by then. */
bool variation_apply(const Variation *variation, int level, int critical_path, Terms *terms,
                     Error *error);

#endif
