/* Text that grows in memory. Unlike a memory stream, it never hides a failed allocation. */
#ifndef MAXNPV_BASE_BUFFER_H
#define MAXNPV_BASE_BUFFER_H

#include "base/error.h"

/* All zero is empty. `failed` stays set, so a series of additions is checked once. */
typedef struct {
    char *text; /* a zero byte follows it; NULL until something is added */
    size_t size;
    size_t capacity;
    bool failed;
} Buffer;

void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t size);
void buffer_add(Buffer *buffer, const char *text);
void buffer_add_whole(Buffer *buffer, long long number);
void buffer_release(Buffer *buffer);

/* A stream that adds to the buffer, at the latest when it is closed; NULL when out of memory. */
FILE *buffer_open_stream(Buffer *buffer);

/* The text; "" while there is none. */
static inline const char *buffer_text(const Buffer *buffer) {
    return buffer->text == NULL ? "" : buffer->text;
}

#endif
