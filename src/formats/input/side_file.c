#include "formats/input/side_file.h"

#include "base/text.h"
#include "formats/input/encoding.h"
#include "formats/input/input.h"

#include <stdlib.h>
#include <string.h>

/* Leaves the text NULL where the bytes are no text in that encoding either. */
static bool recode(SideFile *file, const Input *input, const char *encoding, Error *error) {
    enum { MOST_GROWTH = 4 };
    iconv_t converter = NULL;
    if (!encoding_open(encoding, &converter, error)) {
        return false;
    }
    char *in = input->text;
    size_t left = input->size;
    size_t room = MOST_GROWTH * left;
    char *text = calloc(room + 1, 1);
    char *out = text;
    bool allocated = text != NULL;
    if (allocated && iconv(converter, &in, &left, &out, &room) != (size_t)-1) {
        file->text = text;
        file->size = strlen(text);
    } else {
        free(text);
    }
    iconv_close(converter);
    return allocated || FAIL_MEMORY(error);
}

static bool take_text(SideFile *file, const Input *input, Error *error) {
    file->zipped = input->zipped;
    if (!file->zipped && !encoding_check(input->text, input->size, input->encoding,
                                         (Place){file->name, 0}, &file->text, error)) {
        return false;
    }
    if (file->text != NULL) {
        file->size = strlen(file->text);
        callbacks_warn(input->callbacks, (Place){0}, "%s", error->message);
        return true;
    }
    file->size = input->size;
    file->text = malloc(input->size + 1);
    if (file->text == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(file->text, input->text, input->size + 1);
    return true;
}

bool side_file_load(SideFile *file, const char *path, const char *encoding,
                    const Callbacks *callbacks, Error *error) {
    *file = (SideFile){.name = input_name(path)};
    Input input;
    bool ok = input_open(&input, path, NULL, callbacks, error) && input_fill_all(&input, error);
    if (ok && encoding != NULL && input.encoding == NULL && !input.zipped &&
        !text_is_utf8(input.text)) {
        ok = recode(file, &input, encoding, error);
    }
    ok = ok && (file->text != NULL || take_text(file, &input, error));
    input_close(&input);
    return ok;
}

void side_file_release(SideFile *file) {
    free(file->text);
    *file = (SideFile){0};
}
