#include "model/outline.h"

#include "base/buffer.h"

#include <stdlib.h>

bool outline_descend(Outline *outline, const char *name, int *heading, Error *error) {
    int count = outline_count(outline);
    if (count == MOST_HEADINGS) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "more than the limit of %d headings in the outline",
                    MOST_HEADINGS);
    }
    Buffer key = {0};
    buffer_add_whole(&key, *heading);
    buffer_add(&key, ":");
    size_t prefix = key.size;
    buffer_add(&key, name);
    bool has_room = !key.failed && ARRAY_RESERVE(outline->items, outline->capacity, count + 1);
    int index = has_room ? names_add(&outline->keys, key.text) : -1;
    buffer_release(&key);
    if (index < 0) {
        return FAIL_MEMORY(error);
    }
    outline->items[index] = (Heading){outline->keys.texts[index] + prefix, *heading};
    *heading = index + 1;
    return true;
}

bool outline_copy(Outline *copy, const Outline *outline, Error *error) {
    bool ok = true;
    for (int k = 0; ok && k < outline_count(outline); k++) {
        int heading = outline->items[k].parent;
        ok = outline_descend(copy, outline->items[k].name, &heading, error);
    }
    return ok;
}

void outline_release(Outline *outline) {
    names_release(&outline->keys);
    free(outline->items);
}
