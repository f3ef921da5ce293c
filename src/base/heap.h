/* A binary heap of numbered items, the least key first. */
#ifndef MAXNPV_BASE_HEAP_H
#define MAXNPV_BASE_HEAP_H

typedef struct {
    int key;
    int item;
} HeapEntry;

/* The caller gives room for as many entries as the heap will hold. */
typedef struct {
    HeapEntry *entries;
    int size;
} Heap;

static inline void heap_push(Heap *heap, HeapEntry entry) {
    int slot = heap->size++;
    while (slot > 0 && heap->entries[(slot - 1) / 2].key > entry.key) {
        heap->entries[slot] = heap->entries[(slot - 1) / 2];
        slot = (slot - 1) / 2;
    }
    heap->entries[slot] = entry;
}

/* The heap must not be empty. */
static inline HeapEntry heap_pop(Heap *heap) {
    HeapEntry *entries = heap->entries;
    HeapEntry least = entries[0];
    HeapEntry last = entries[--heap->size];
    int slot = 0;
    for (int child = 1; child < heap->size; child = 2 * slot + 1) {
        child += child + 1 < heap->size && entries[child + 1].key < entries[child].key;
        if (entries[child].key >= last.key) {
            break;
        }
        entries[slot] = entries[child];
        slot = child;
    }
    entries[slot] = last;
    return least;
}

#endif
