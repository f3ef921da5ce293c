/* Warnings of readers, which run on several threads at once. */
#ifndef MAXNPV_FORMATS_INPUT_NOTES_H
#define MAXNPV_FORMATS_INPUT_NOTES_H

#include "base/control/callbacks.h"

#include <pthread.h>

/* What is said once for a whole source, however many files it is true of. */
typedef enum {
    NOTE_DRAWN_MONEY,
    NOTE_RESOURCES,
    NOTE_PLANNER_RESOURCES,
    NOTE_MODES,
    NOTE_IDLE_RESOURCE,
    NOTE_TRAILING_SECTIONS,
    NOTE_JSON_ENCODING,
    NOTE_DISCOUNT_RATE,
    NOTE_FINANCING_RATE,
    NOTE_CLIENT_RATE,
    NOTE_PERIODS_PER_YEAR
} NoteId;

/* Start with `Notes notes = {callbacks, PTHREAD_MUTEX_INITIALIZER, 0}`. */
typedef struct {
    const Callbacks *callbacks;
    pthread_mutex_t lock;
    unsigned said; /* a bit for each NoteId */
} Notes;

void notes_warn(Notes *notes, Place place, const char *format, ...) PRINTF_LIKE(3, 4);
/* True for the first caller with that id. */
bool notes_first(Notes *notes, NoteId id);

#endif
