/* A file or a pipe, decoded to UTF-8 as it arrives.
 *
 * Bytes that cannot be decoded become invalid UTF-8 rather than a failure, so that they spoil only
 * the instance that holds them. encoding.h deals with them. */
#ifndef MAXNPV_FORMATS_INPUT_INPUT_H
#define MAXNPV_FORMATS_INPUT_INPUT_H

#include "base/control/callbacks.h"

#include <iconv.h>

typedef struct {
    const char *name;     /* for messages */
    const char *encoding; /* as marked or chosen; NULL where nothing says */
    bool marked;          /* by a byte-order mark */
    bool zipped;          /* a zip archive, which is left as it is */
    char *text;           /* has arrived and is not yet consumed; a zero byte follows it */
    size_t size;
    bool ended; /* nothing more will arrive */

    int descriptor;
    const Callbacks *callbacks;
    iconv_t converter; /* NULL for none */
    char *buffer;
    size_t capacity;
    char partial[8]; /* the beginning of a character that the last read cut */
    size_t partial_size;
} Input;

/* "standard input" for "-", else the path. */
const char *input_name(const char *path);

/* A byte-order mark decides the encoding; without one, `encoding` does unless it is NULL.
 * An XER file is then left as it is, since it mixes code pages. Close the input on failure too. */
bool input_open(Input *input, const char *path, const char *encoding, const Callbacks *callbacks,
                Error *error);
void input_close(Input *input);

/* Waits for more text, which may move. Fails when well over MOST_TEXT_BYTES are unconsumed. */
bool input_fill(Input *input, Error *error);
bool input_fill_all(Input *input, Error *error);
/* Fails on an instance of more than MOST_TEXT_BYTES. */
bool input_check_size(const Input *input, size_t size, Error *error);
void input_consume(Input *input, size_t size);

#endif
