/* Allocation: growing arrays, and arenas for what is freed all at once. */
#ifndef MAXNPV_BASE_MEMORY_H
#define MAXNPV_BASE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

/* Makes room for `needed` items in the malloc'd array that `array_address` points to.
 * On failure the array is unchanged. */
bool array_reserve(void *array_address, size_t *capacity, size_t needed, size_t item_size);

#define ARRAY_RESERVE(array, capacity, needed)                                                     \
    array_reserve(&(array), &(capacity), (size_t)(needed), sizeof(__typeof__(*(array))))

/* An all-zero arena is empty. `failed` stays set, so a series of allocations is checked once. */
typedef struct {
    struct ArenaBlock *blocks;
    char *free_space;
    size_t free_size;
    bool failed;
} Arena;

/* Zeroed memory that starts on a cache line, or NULL. */
void *arena_allocate(Arena *arena, size_t count, size_t item_size);
/* A copy of the text; NULL for NULL, and on failure. */
char *arena_copy_text(Arena *arena, const char *text);
void arena_release(Arena *arena);

#define ARENA_ARRAY(arena, type, count)                                                            \
    ((type *)arena_allocate(arena, (size_t)(count), sizeof(type)))

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
