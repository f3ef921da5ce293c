#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { CACHE_LINE = 64 };

#if defined(__SANITIZE_ADDRESS__)
/* A block for each allocation lets the sanitizer see overruns. */
enum { BLOCK_SIZE = 0 };
#else
enum { BLOCK_SIZE = 16384 };
#endif

struct ArenaBlock {
    struct ArenaBlock *next;
};

bool array_reserve(void *array_address, size_t *capacity, size_t needed, size_t item_size) {
    if (needed <= *capacity) {
        return true;
    }
    size_t grown = needed < 8 ? 16 : needed + needed / 2;
    if (needed > SIZE_MAX / 2 / item_size) {
        return false;
    }
    void *items = NULL;
    memcpy(&items, array_address, sizeof items);
    items = realloc(items, grown * item_size);
    if (items == NULL) {
        return false;
    }
    memcpy(array_address, &items, sizeof items);
    *capacity = grown;
    return true;
}

static bool add_block(Arena *arena, size_t needed) {
    size_t size = needed > BLOCK_SIZE ? needed : BLOCK_SIZE;
    void *memory = NULL;
    if (posix_memalign(&memory, CACHE_LINE, CACHE_LINE + size) != 0) {
        return false;
    }
    struct ArenaBlock *block = memory;
    block->next = arena->blocks;
    arena->blocks = block;
    arena->free_space = (char *)memory + CACHE_LINE;
    arena->free_size = size;
    return true;
}

static void *take(Arena *arena, size_t size, size_t alignment) {
    size_t padding = -(uintptr_t)arena->free_space % alignment;
    if (arena->blocks == NULL || padding + size > arena->free_size) {
        padding = 0;
        if (!add_block(arena, size)) {
            arena->failed = true;
            return NULL;
        }
    }
    char *memory = arena->free_space + padding;
    arena->free_space = memory + size;
    arena->free_size -= padding + size;
    return memory;
}

void *arena_allocate(Arena *arena, size_t count, size_t item_size) {
    if (count > SIZE_MAX / 2 / item_size) {
        arena->failed = true;
        return NULL;
    }
    void *memory = take(arena, count * item_size, CACHE_LINE);
    return memory == NULL ? NULL : memset(memory, 0, count * item_size);
}

char *arena_copy_text(Arena *arena, const char *text) {
    if (text == NULL) {
        return NULL;
    }
    size_t size = strlen(text) + 1;
    char *copy = take(arena, size, 1);
    return copy == NULL ? NULL : memcpy(copy, text, size);
}

void arena_release(Arena *arena) {
    struct ArenaBlock *block = arena->blocks;
    *arena = (Arena){0};
    while (block != NULL) {
        struct ArenaBlock *next = block->next;
        free(block);
        block = next;
    }
}
