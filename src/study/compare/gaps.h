/* How a score stands against another, and against the best known. */
#ifndef MAXNPV_STUDY_COMPARE_GAPS_H
#define MAXNPV_STUDY_COMPARE_GAPS_H

#include "study/compare/field.h"

/* Scores that differ by no more than this are equal. */
double gap_tolerance(const Field *field, const Specimen *specimen);

/* 1 where the first is better, -1 where the second is, else 0. A schedule beats none, and the NPV
 * breaks a tie in another objective. */
int gap_order(const Field *field, const Specimen *specimen, const Outcome *first,
              const Outcome *second);

/* How far a score is behind the best known: 0 within the tolerance, and NaN for NaN. */
double gap_absolute(const Field *field, const Specimen *specimen, double score);
/* The same over the size of the best known; NaN too where that is 0 and the gap is not. */
double gap_relative(const Field *field, const Specimen *specimen, double score);
/* The same over the larger size of the two, and 1 without a score or across 0 (Berthold 2013). It
 * lies in [0, 1], whatever the signs. NaN where no schedule is known. */
double gap_primal(const Field *field, const Specimen *specimen, double score);

/* Of the primal gap over time, up to the specimen's horizon; NaN without a trace. */
double gap_integral(const Field *field, const Side *side, int specimen);

/* Whether a schedule is known that the outcome's proof or bound rules out. */
bool gap_refutes(const Field *field, const Specimen *specimen, const Outcome *outcome);

#endif
