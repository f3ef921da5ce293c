#include "model/origin.h"

#include <string.h>

Origin *origin_new(const Origin *model) {
    Arena arena = {0};
    Origin *origin = ARENA_ARRAY(&arena, Origin, 1);
    char *text = ARENA_ARRAY(&arena, char, model->size + 1);
    const char *encoding = arena_copy_text(&arena, model->encoding);
    const char *code_page = arena_copy_text(&arena, model->code_page);
    const char *project = arena_copy_text(&arena, model->project);
    if (arena.failed) {
        arena_release(&arena);
        return NULL;
    }
    memcpy(text, model->text, model->size);
    *origin = (Origin){model->format, text,    model->size, encoding, model->marked,
                       code_page,     project, 1,           arena};
    return origin;
}

Origin *origin_share(Origin *origin) {
    if (origin != NULL) {
        atomic_fetch_add(&origin->owners, 1);
    }
    return origin;
}

void origin_release(Origin *origin) {
    if (origin != NULL && atomic_fetch_sub(&origin->owners, 1) == 1) {
        Arena arena = origin->arena;
        arena_release(&arena);
    }
}
