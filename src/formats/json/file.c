#include "formats/json/file.h"

bool json_file_parse(JsonFile *file, const Callbacks *callbacks, Error *error) {
    const SideFile *source = &file->source;
    Place place = {source->name, 0};
    if (source->zipped) {
        return FAIL_AT(error, place, "a workbook or another zip archive, but JSON is needed here");
    }
    file->root =
        json_text_parse(source->text, source->size, place, &file->cursor, callbacks, error);
    return file->root != NULL;
}

void json_file_release(JsonFile *file) {
    json_decref(file->root);
    side_file_release(&file->source);
    *file = (JsonFile){0};
}
