#include "base/buffer.h"

#include "base/memory.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t size) {
    if (buffer->failed || !ARRAY_RESERVE(buffer->text, buffer->capacity, buffer->size + size + 1)) {
        buffer->failed = true;
        return;
    }
    memcpy(buffer->text + buffer->size, bytes, size);
    buffer->size += size;
    buffer->text[buffer->size] = '\0';
}

void buffer_add(Buffer *buffer, const char *text) {
    buffer_add_bytes(buffer, text, strlen(text));
}

void buffer_add_whole(Buffer *buffer, long long number) {
    char digits[NUMBER_TEXT_SIZE];
    buffer_add(buffer, whole_to_text(number, digits));
}

static ssize_t write_to_buffer(void *buffer, const char *bytes, size_t size) {
    buffer_add_bytes(buffer, bytes, size);
    return (ssize_t)size;
}

FILE *buffer_open_stream(Buffer *buffer) {
    return fopencookie(buffer, "w", (cookie_io_functions_t){.write = write_to_buffer});
}

void buffer_release(Buffer *buffer) {
    free(buffer->text);
    *buffer = (Buffer){0};
}
