#include "parallel/affinity.h"

#include <limits.h>
#include <sched.h>
#include <stdlib.h>

/* The kernel's mask is an array of words. One cpu_set_t is too small for the largest machines. */
enum { MOST_PROCESSORS = 8192, MASK_WORDS = MOST_PROCESSORS / (CHAR_BIT * sizeof(long)) };

hwloc_bitmap_t affinity_of_thread(void) {
    unsigned long mask[MASK_WORDS] = {0};
    sched_getaffinity(0, sizeof mask, (cpu_set_t *)mask);
    hwloc_bitmap_t processors = hwloc_bitmap_alloc();
    if (processors != NULL && hwloc_bitmap_from_ulongs(processors, MASK_WORDS, mask) != 0) {
        hwloc_bitmap_free(processors);
        return NULL;
    }
    return processors;
}

void affinity_bind_thread(hwloc_const_bitmap_t processors) {
    unsigned long mask[MASK_WORDS];
    hwloc_bitmap_to_ulongs(processors, MASK_WORDS, mask);
    sched_setaffinity(0, sizeof mask, (const cpu_set_t *)mask);
}

void affinity_describe(hwloc_const_bitmap_t processors, Buffer *text) {
    char *list = NULL;
    if (hwloc_bitmap_list_asprintf(&list, processors) < 0) {
        text->failed = true;
        return;
    }
    buffer_add(text, list);
    free(list);
}
