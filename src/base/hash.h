/* xxHash (XXH3, 64 bits). Hashes are stored and seed random streams, so they must not depend on
 * the machine: numbers are hashed as little-endian words. */
#ifndef MAXNPV_BASE_HASH_H
#define MAXNPV_BASE_HASH_H

#include <stddef.h>
#include <stdint.h>

/* Each returns `hash` extended by a value. Start from 0. */
uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size);
uint64_t hash_text(uint64_t hash, const char *text);
uint64_t hash_word(uint64_t hash, uint64_t word);
uint64_t hash_number(uint64_t hash, double number);

enum { HASH_TEXT_SIZE = 17 };
/* Writes 16 hex digits, since many readers of JSON round a large number. Returns `text`. */
const char *hash_to_text(uint64_t hash, char text[HASH_TEXT_SIZE]);

#endif
