#include "formats/input/notes.h"

#include <stdarg.h>

void notes_warn(Notes *notes, Place place, const char *format, ...) {
    Error warning;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(warning.message, sizeof warning.message, format, arguments);
    va_end(arguments);
    pthread_mutex_lock(&notes->lock);
    callbacks_warn(notes->callbacks, place, "%s", warning.message);
    pthread_mutex_unlock(&notes->lock);
}

bool notes_first(Notes *notes, NoteId id) {
    pthread_mutex_lock(&notes->lock);
    bool first = (notes->said >> id & 1U) == 0;
    notes->said |= 1U << id;
    pthread_mutex_unlock(&notes->lock);
    return first;
}
