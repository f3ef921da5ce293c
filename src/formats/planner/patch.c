#include "formats/planner/patch.h"

#include "formats/input/encoding.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

void patch_replace(Patch *patch, size_t from, size_t to) {
    if (!ARRAY_RESERVE(patch->edits, patch->capacity, patch->count + 1)) {
        patch->texts.failed = true;
        return;
    }
    patch->edits[patch->count++] = (Edit){from, to, patch->texts.size, 0};
}

static int compare_sizes(size_t first, size_t second) {
    return (first > second) - (first < second);
}

static int compare_edits(const void *first, const void *second) {
    const Edit *one = first;
    const Edit *other = second;
    if (one->from != other->from) {
        return compare_sizes(one->from, other->from);
    }
    return one->to != other->to ? compare_sizes(one->to, other->to)
                                : compare_sizes(one->text, other->text);
}

static void apply(Patch *patch, const Origin *origin, Buffer *copy) {
    for (size_t k = 0; k < patch->count; k++) {
        size_t end = k + 1 < patch->count ? patch->edits[k + 1].text : patch->texts.size;
        patch->edits[k].length = end - patch->edits[k].text;
    }
    if (patch->count > 0) {
        qsort(patch->edits, patch->count, sizeof(Edit), compare_edits);
    }
    size_t copied = 0;
    for (size_t k = 0; k < patch->count; k++) {
        const Edit *edit = &patch->edits[k];
        assert(copied <= edit->from);
        buffer_add_bytes(copy, origin->text + copied, edit->from - copied);
        buffer_add_bytes(copy, buffer_text(&patch->texts) + edit->text, edit->length);
        copied = edit->to;
    }
    buffer_add_bytes(copy, origin->text + copied, origin->size - copied);
}

static bool convert_back(Buffer *copy, const char *encoding, Error *error) {
    iconv_t converter = NULL;
    if (!encoding_open_back(encoding, &converter, error)) {
        return false;
    }
    Buffer converted = {.failed = copy->failed};
    size_t lost = encoding_convert(converter, buffer_text(copy), copy->size, &converted);
    iconv_close(converter);
    buffer_release(copy);
    *copy = converted;
    return lost == 0 ||
           FAIL(error, MAXNPV_ERROR_INPUT,
                "the input is not valid %.80s throughout, so a copy would lose text", encoding);
}

bool patch_write(Patch *patch, const Origin *origin, FILE *stream, Error *error) {
    if (patch->texts.failed) {
        return FAIL_MEMORY(error);
    }
    Buffer copy = {0};
    buffer_add(&copy, origin->marked ? "\uFEFF" : "");
    apply(patch, origin, &copy);
    bool is_converted = origin->encoding != NULL && strcmp(origin->encoding, "UTF-8") != 0;
    bool ok = (!is_converted || convert_back(&copy, origin->encoding, error)) &&
              (!copy.failed || FAIL_MEMORY(error));
    if (ok) {
        fwrite(buffer_text(&copy), 1, copy.size, stream);
    }
    buffer_release(&copy);
    return ok;
}

void patch_release(Patch *patch) {
    free(patch->edits);
    buffer_release(&patch->texts);
}
