/* The planner's file that an instance was read from, kept so that a plan can be written into it. */
#ifndef MAXNPV_MODEL_ORIGIN_H
#define MAXNPV_MODEL_ORIGIN_H

#include "base/memory.h"

#include <stdatomic.h>

typedef enum { ORIGIN_XER, ORIGIN_MSPDI } OriginFormat;

/* It never changes, so the copies of an instance share it. Any of its names may be NULL. */
typedef struct {
    OriginFormat format;
    const char *text; /* a zero byte follows it */
    size_t size;
    const char *encoding;  /* of the file, from which the text was converted to UTF-8 */
    bool marked;           /* the file began with a byte-order mark */
    const char *code_page; /* that was chosen for the names of a text that was not converted */
    const char *project;   /* that was chosen */
    atomic_int owners;
    Arena arena;
} Origin;

/* With copies of all that `model` points to; NULL when out of memory. */
Origin *origin_new(const Origin *model);
/* Both accept NULL. */
Origin *origin_share(Origin *origin);
void origin_release(Origin *origin);

#endif
