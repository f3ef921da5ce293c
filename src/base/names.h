/* A set of names, numbered from 0 in the order of their arrival. All zero is empty. */
#ifndef MAXNPV_BASE_NAMES_H
#define MAXNPV_BASE_NAMES_H

#include "base/memory.h"

typedef struct {
    const char **texts;
    int count;
    size_t capacity;
    int *slots; /* open addressing: a name's number plus one, or 0 */
    size_t slot_count;
    Arena arena;
} Names;

/* The name's number, or -1. */
int names_find(const Names *names, const char *text);
/* The name's number, after adding a copy if it is new; -1 when out of memory. */
int names_add(Names *names, const char *text);
void names_release(Names *names);

#endif
