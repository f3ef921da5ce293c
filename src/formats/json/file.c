#include "formats/json/file.h"

#include "formats/input/encoding.h"
#include "formats/input/input.h"

#include <stdlib.h>
#include <string.h>

static bool take_text(JsonFile *file, const Input *input, Error *error) {
    if (!encoding_check(input->text, input->size, input->encoding, (Place){file->name, 0},
                        &file->text, error)) {
        return false;
    }
    if (file->text != NULL) {
        callbacks_warn(input->callbacks, (Place){0}, "%s", error->message);
        return true;
    }
    file->text = strdup(input->text);
    return file->text != NULL || FAIL_MEMORY(error);
}

bool json_file_load(JsonFile *file, const char *path, const char *encoding,
                    const Callbacks *callbacks, Error *error) {
    *file = (JsonFile){.name = input_name(path)};
    Input input;
    bool ok = input_open(&input, path, encoding, callbacks, error) &&
              input_fill_all(&input, error) && take_text(file, &input, error);
    input_close(&input);
    if (ok) {
        file->root = json_text_parse(file->text, strlen(file->text), (Place){file->name, 0},
                                     &file->cursor, error);
    }
    return file->root != NULL;
}

void json_file_release(JsonFile *file) {
    json_decref(file->root);
    free(file->text);
    *file = (JsonFile){0};
}
