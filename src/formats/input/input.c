#include "formats/input/input.h"

#include "base/memory.h"
#include "formats/input/encoding.h"
#include "formats/input/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { CHUNK = 16384, POLL_MILLISECONDS = 100, MOST_GROWTH = 12 /* of a byte, as UTF-8 */ };

const char *input_name(const char *path) {
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

/* Polls, so that a silent pipe does not keep a cancelled command waiting. */
static bool read_chunk(Input *input, char *chunk, size_t *size, Error *error) {
    for (;;) {
        struct pollfd request = {.fd = input->descriptor, .events = POLLIN};
        int ready = poll(&request, 1, POLL_MILLISECONDS);
        ssize_t count = ready > 0 ? read(input->descriptor, chunk + *size, CHUNK - *size) : -1;
        if (count >= 0) {
            *size += (size_t)count;
            input->ended = count == 0;
            return true;
        }
        if (ready != 0 && errno != EINTR && errno != EAGAIN) {
            return FAIL_SYSTEM(error, input->name);
        }
        if (callbacks_cancelled(input->callbacks)) {
            return FAIL(error, MAXNPV_INTERRUPTED, "interrupted");
        }
    }
}

static bool make_room(Input *input, size_t more, Error *error) {
    if (input->text != input->buffer) {
        memmove(input->buffer, input->text, input->size);
    }
    bool ok = ARRAY_RESERVE(input->buffer, input->capacity, input->size + more + 1);
    input->text = input->buffer;
    return ok || FAIL_MEMORY(error);
}

static void convert(Input *input, char *bytes, size_t size) {
    char *out = input->text + input->size;
    size_t room = input->capacity - input->size - 1;
    input->partial_size = 0;
    while (size > 0 && iconv(input->converter, &bytes, &size, &out, &room) == (size_t)-1) {
        if (errno == EINVAL && !input->ended && size <= sizeof input->partial) {
            memcpy(input->partial, bytes, size);
            input->partial_size = size;
            break;
        }
        size_t unit = encoding_unit(input->encoding);
        size_t skipped = size < unit ? size : unit;
        *out++ = (char)0xFF;
        room--;
        bytes += skipped;
        size -= skipped;
    }
    if (input->ended) {
        /* Some converters hold a letter back, in case an accent follows. */
        iconv(input->converter, NULL, NULL, &out, &room);
    }
    input->size = (size_t)(out - input->text);
}

static bool append(Input *input, char *bytes, size_t size, Error *error) {
    if (!make_room(input, input->converter == NULL ? size : MOST_GROWTH * (size + 1), error)) {
        return false;
    }
    if (input->converter != NULL) {
        convert(input, bytes, size);
    } else {
        memcpy(input->text + input->size, bytes, size);
        input->size += size;
    }
    input->text[input->size] = '\0';
    return true;
}

bool input_open(Input *input, const char *path, const char *encoding, const Callbacks *callbacks,
                Error *error) {
    *input = (Input){.name = input_name(path), .callbacks = callbacks};
    input->descriptor = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                               : open(path, O_RDONLY | O_CLOEXEC);
    if (input->descriptor < 0) {
        return FAIL_SYSTEM(error, input->name);
    }
    char chunk[CHUNK];
    size_t size = 0;
    while (size < 4 && !input->ended) {
        if (!read_chunk(input, chunk, &size, error)) {
            return false;
        }
    }
    input->zipped = size >= 4 && memcmp(chunk, "PK\3\4", 4) == 0;
    size_t mark_size = 0;
    bool is_raw = input->zipped || (size >= 4 && memcmp(chunk, "ERMH", 4) == 0);
    input->encoding = is_raw ? NULL : encoding_detect(chunk, size, encoding, &mark_size);
    input->marked = mark_size > 0;
    if (input->encoding != NULL && strcmp(input->encoding, "UTF-8") != 0 &&
        !encoding_open(input->encoding, &input->converter, error)) {
        return false;
    }
    return append(input, chunk + mark_size, size - mark_size, error);
}

void input_close(Input *input) {
    if (input->name != NULL && input->descriptor >= 0) {
        close(input->descriptor);
    }
    if (input->converter != NULL) {
        iconv_close(input->converter);
    }
    free(input->buffer);
    *input = (Input){0};
}

bool input_check_size(const Input *input, size_t size, Error *error) {
    return size <= MOST_TEXT_BYTES ||
           FAIL_AT(error, ((Place){input->name, 0}),
                   "a file of one instance, or a line of JSON Lines, is over the limit of "
                   "%d MB; the rest of the file is not read",
                   MOST_TEXT_BYTES / MEGABYTE);
}

bool input_fill(Input *input, Error *error) {
    /* To find where an instance ends, a reader may have to look into the next one. */
    if (input->size > CHUNK && !input_check_size(input, input->size - CHUNK, error)) {
        return false;
    }
    char chunk[CHUNK];
    size_t size = input->partial_size;
    memcpy(chunk, input->partial, size);
    return read_chunk(input, chunk, &size, error) && append(input, chunk, size, error);
}

bool input_fill_all(Input *input, Error *error) {
    bool ok = true;
    while (ok && !input->ended) {
        ok = input_fill(input, error);
    }
    return ok && input_check_size(input, input->size, error);
}

void input_consume(Input *input, size_t size) {
    input->text += size;
    input->size -= size;
}
