/* Changes to a copy of a planner's file. Every other byte stays as it is. */
#ifndef MAXNPV_FORMATS_PLANNER_PATCH_H
#define MAXNPV_FORMATS_PLANNER_PATCH_H

#include "base/buffer.h"
#include "model/origin.h"

typedef struct {
    size_t from; /* the bytes of the origin that go */
    size_t to;
    size_t text; /* what takes their place, in the patch's texts */
    size_t length;
} Edit;

/* All zero is empty. Running out of memory is remembered in `texts`. */
typedef struct {
    Edit *edits;
    size_t count;
    size_t capacity;
    Buffer texts;
} Patch;

/* Removes those bytes. What is added to `texts` until the next edit takes their place. Edits may
 * come in any order, but not overlap; those that insert at one place keep their order. */
void patch_replace(Patch *patch, size_t from, size_t to);

/* In the origin's encoding. The caller checks the stream. */
bool patch_write(Patch *patch, const Origin *origin, FILE *stream, Error *error);
void patch_release(Patch *patch);

#endif
