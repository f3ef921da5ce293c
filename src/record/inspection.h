/* What was read of an instance, before any solving. */
#ifndef MAXNPV_RECORD_INSPECTION_H
#define MAXNPV_RECORD_INSPECTION_H

#include "formats/source.h"

enum { MOST_MISSING = 4 };

/* Something that solving needs, and the options that give it. */
typedef struct {
    const char *name;
    const char *advice;
} Missing;

typedef struct {
    const Instance *instance;
    const char *format;
    const Names *notes; /* what its reader said */
    Lacks lacks;
    Missing missing[MOST_MISSING];
    int missing_count;
    int payment_events;
    int tasks_with_modes;
    const char **unlinked; /* the ids of the tasks without any link */
    int unlinked_count;
    Error conflict; /* why no schedule exists; its message is "" where one may */
    Arena arena;
} Inspection;

/* Completes one that has its first four members, and is otherwise zero. Release it on failure too.
 */
bool inspection_complete(Inspection *inspection, Error *error);
void inspection_release(Inspection *inspection);

/* As one line. The caller checks the stream. */
bool inspection_print_json(FILE *stream, const Inspection *inspection, Error *error);

#endif
