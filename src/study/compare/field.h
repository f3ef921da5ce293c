/* All the sides of a comparison, and the instances that they were run on. */
#ifndef MAXNPV_STUDY_COMPARE_FIELD_H
#define MAXNPV_STUDY_COMPARE_FIELD_H

#include "batch/merge/grouping.h"
#include "study/compare/side.h"

/* An instance, as all sides together know it. NaN is not known. */
typedef struct {
    uint64_t hash; /* 0 where it is not known */
    int name;
    int side_count;    /* that have it; only a specimen that all have is compared */
    const int *levels; /* as a folder has them; NULL where only tables have it */
    double price;
    double yardstick;
    double published; /* this and the next are scores */
    double best;
    double horizon; /* when the last of its traces ends */
} Specimen;

typedef struct {
    Aim aim; /* that of the first folder */
    double tolerance;
    Side *sides;
    int side_count;
    Side published;
    Names names;
    Specimen *specimens;
    size_t specimen_count;
    size_t specimen_capacity;
    Grouping *groupings;
    size_t grouping_count;
} Field;

void field_release(Field *field);

static inline bool field_compares(const Field *field, int specimen) {
    return field->specimens[specimen].side_count == field->side_count;
}

/* "npv", "finish" or "peak-debt". */
const char *aim_name(Aim aim, char text[PARAM_TEXT_SIZE]);

#endif
