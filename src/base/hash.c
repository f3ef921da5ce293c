#include "base/hash.h"

#include <endian.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <xxhash.h>

uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size) {
    return XXH3_64bits_withSeed(bytes, size, hash);
}

uint64_t hash_text(uint64_t hash, const char *text) {
    return hash_bytes(hash, text, strlen(text));
}

uint64_t hash_word(uint64_t hash, uint64_t word) {
    uint64_t portable = htole64(word);
    return hash_bytes(hash, &portable, sizeof portable);
}

uint64_t hash_number(uint64_t hash, double number) {
    double unsigned_zero = number + 0.0;
    uint64_t word = 0;
    memcpy(&word, &unsigned_zero, sizeof word);
    return hash_word(hash, word);
}

const char *hash_to_text(uint64_t hash, char text[HASH_TEXT_SIZE]) {
    snprintf(text, HASH_TEXT_SIZE, "%016" PRIx64, hash);
    return text;
}
