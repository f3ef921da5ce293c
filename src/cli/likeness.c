#include "likeness.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

enum { MOST_LETTERS = 64 };

/* Pair 0 is the word's edge and its first letter. Order within a pair is ignored, so that
 * swapping two letters spoils at most two pairs. */
static int pair_at(const char *word, size_t index) {
    int left = index == 0 ? 0 : tolower((unsigned char)word[index - 1]);
    int right = tolower((unsigned char)word[index]);
    return left < right ? left << 8 | right : right << 8 | left;
}

double likeness(const char *typed, const char *known) {
    size_t typed_pairs = strnlen(typed, MOST_LETTERS) + 1;
    size_t known_pairs = strnlen(known, MOST_LETTERS) + 1;
    bool taken[MOST_LETTERS + 1] = {false};
    int shared = 0;
    for (size_t i = 0; i < typed_pairs; i++) {
        for (size_t k = 0; k < known_pairs; k++) {
            if (!taken[k] && pair_at(typed, i) == pair_at(known, k)) {
                taken[k] = true;
                shared++;
                break;
            }
        }
    }
    return 2.0 * shared / (double)(typed_pairs + known_pairs);
}
