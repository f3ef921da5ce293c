/* The headings that a planner files tasks under. They bear on no result but the report. */
#ifndef MAXNPV_MODEL_OUTLINE_H
#define MAXNPV_MODEL_OUTLINE_H

#include "base/error.h"
#include "base/names.h"

/* Headings are numbered from 1, each after its parent. */
enum { NO_HEADING = 0, MOST_HEADINGS = 200000 };

typedef struct {
    const char *name;
    int parent;
} Heading;

/* All zero is empty. */
typedef struct {
    Names keys; /* of parent and name */
    Heading *items;
    size_t capacity;
} Outline;

/* Sets `*heading`, which holds a parent or NO_HEADING, to the heading of that name below it, which
 * is added if it is new. The error has no place. */
bool outline_descend(Outline *outline, const char *name, int *heading, Error *error);

static inline int outline_count(const Outline *outline) {
    return outline->keys.count;
}

static inline const Heading *outline_at(const Outline *outline, int heading) {
    return &outline->items[heading - 1];
}

/* Into an empty outline. */
bool outline_copy(Outline *copy, const Outline *outline, Error *error);
void outline_release(Outline *outline);

#endif
