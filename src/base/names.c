#include "base/names.h"

#include "base/hash.h"

#include <stdlib.h>
#include <string.h>

/* The slot that holds the name, or the free one where it belongs. */
static int *slot_of(const Names *names, const char *text) {
    size_t mask = names->slot_count - 1;
    size_t index = hash_text(0, text) & mask;
    while (names->slots[index] != 0 && strcmp(names->texts[names->slots[index] - 1], text) != 0) {
        index = (index + 1) & mask;
    }
    return &names->slots[index];
}

int names_find(const Names *names, const char *text) {
    return names->count == 0 ? -1 : *slot_of(names, text) - 1;
}

/* Keeps the table at most half full. */
static bool reserve_slot(Names *names) {
    if (2 * (size_t)names->count < names->slot_count) {
        return true;
    }
    size_t slot_count = names->slot_count == 0 ? 128 : 2 * names->slot_count;
    int *slots = calloc(slot_count, sizeof *slots);
    if (slots == NULL) {
        return false;
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = slot_count;
    for (int number = 0; number < names->count; number++) {
        *slot_of(names, names->texts[number]) = number + 1;
    }
    return true;
}

int names_add(Names *names, const char *text) {
    int number = names_find(names, text);
    if (number >= 0) {
        return number;
    }
    const char *copy = arena_copy_text(&names->arena, text);
    if (copy == NULL || !reserve_slot(names) ||
        !ARRAY_RESERVE(names->texts, names->capacity, names->count + 1)) {
        return -1;
    }
    names->texts[names->count] = copy;
    *slot_of(names, text) = names->count + 1;
    return names->count++;
}

void names_release(Names *names) {
    free(names->texts);
    free(names->slots);
    arena_release(&names->arena);
    *names = (Names){0};
}
