#include "base/settings/suggestion.h"

#include "base/integer.h"

#include <limits.h>
#include <string.h>

enum { MOST_LETTERS = 64, LEAST_PART = 3 };

/* A part of a name ranks between one slip and two; the fewer letters it lacks, the higher. */
enum { SLIP = 4 * MOST_LETTERS, BEGINNING = SLIP + MOST_LETTERS, WORD = BEGINNING + MOST_LETTERS };
enum { FAR = INT_MAX };

typedef struct {
    char letters[MOST_LETTERS + 1];
    int length;
} Name;

static Name name_of(const char *text) {
    Name name = {.length = (int)strnlen(text, MOST_LETTERS)};
    for (int i = 0; i < name.length; i++) {
        int letter = text[i] >= 'A' && text[i] <= 'Z' ? text[i] - 'A' + 'a' : text[i];
        name.letters[i] = (char)(letter == '-' ? '_' : letter);
    }
    return name;
}

/* The fewest letters to add, drop, replace or swap with a neighbour (Damerau and Levenshtein). */
static int count_slips(const Name *first, const Name *second) {
    const char *a = first->letters;
    const char *b = second->letters;
    int slips[MOST_LETTERS + 1][MOST_LETTERS + 1] = {{0}};
    for (int i = 0; i <= first->length; i++) {
        for (int j = 0; j <= second->length; j++) {
            int least = i + j;
            if (i > 0 && j > 0) {
                least = min_int(slips[i - 1][j], slips[i][j - 1]) + 1;
                least = min_int(least, slips[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                least = min_int(least, slips[i - 2][j - 2] + 1);
            }
            slips[i][j] = least;
        }
    }
    return slips[first->length][second->length];
}

/* How far `part` is from `whole`, if it begins the name or one of its words. */
static int distance_as_part(const Name *part, const Name *whole) {
    const char *found = part->length < LEAST_PART ? NULL : strstr(whole->letters, part->letters);
    if (found == NULL || (found > whole->letters && found[-1] != '_')) {
        return FAR;
    }
    return (found == whole->letters ? BEGINNING : WORD) + whole->length - part->length;
}

static int distance_between(const Name *typed, const Name *known) {
    int slips = count_slips(typed, known);
    int distance = 3 * slips <= max_int(typed->length, known->length) ? slips * SLIP : FAR;
    distance = min_int(distance, distance_as_part(typed, known));
    /* A short name hides in many a long word. */
    bool fills_half = 2 * known->length >= typed->length;
    return fills_half ? min_int(distance, distance_as_part(known, typed)) : distance;
}

void suggestion_offer(Suggestion *suggestion, const char *known) {
    Name typed_name = name_of(suggestion->typed);
    Name known_name = name_of(known);
    int distance = distance_between(&typed_name, &known_name);
    if (distance < (suggestion->nearest == NULL ? FAR : suggestion->distance)) {
        suggestion->nearest = known;
        suggestion->distance = distance;
    }
}

void suggestion_offer_table(Suggestion *suggestion, const ParamTable *table) {
    for (size_t i = 0; i < table->count; i++) {
        suggestion_offer(suggestion, table->rows[i].name);
    }
}

void suggestion_append(const Suggestion *suggestion, Error *error) {
    if (suggestion->nearest != NULL) {
        error_append(error, "; did you mean \"%.80s\"?", suggestion->nearest);
    }
}
