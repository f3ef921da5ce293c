#include "study/compare/pairing.h"

#include <assert.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>

typedef enum { BY_BOTH, BY_HASH, BY_NAME_OF_OUTCOME, BY_NAME_OF_SPECIMEN, RULE_COUNT } Rule;

typedef struct {
    uint64_t hash;
    int name;
    int index;
} Candidate;

static int compare_keys(const Candidate *a, const Candidate *b) {
    return a->hash != b->hash ? (a->hash > b->hash) - (a->hash < b->hash)
                              : (a->name > b->name) - (a->name < b->name);
}

static int compare_candidates(const void *first, const void *second) {
    const Candidate *a = first;
    const Candidate *b = second;
    int order = compare_keys(a, b);
    return order != 0 ? order : a->index - b->index;
}

/* Keeps what the rule looks at. False for one that the rule is not about. */
static bool apply_rule(Candidate *candidate, Rule rule, bool is_outcome) {
    bool has_hash = candidate->hash != 0;
    if (rule == BY_BOTH || rule == BY_HASH) {
        candidate->name = rule == BY_BOTH ? candidate->name : 0;
        return has_hash;
    }
    candidate->hash = 0;
    return !has_hash || is_outcome != (rule == BY_NAME_OF_OUTCOME);
}

static size_t list_specimens(Candidate *list, const Field *field, const Side *side, Rule rule) {
    size_t count = 0;
    for (size_t k = 0; k < field->specimen_count; k++) {
        list[count] = (Candidate){field->specimens[k].hash, field->specimens[k].name, (int)k};
        count += side->by_specimen[k] < 0 && apply_rule(&list[count], rule, false);
    }
    qsort(list, count, sizeof *list, compare_candidates);
    return count;
}

static size_t list_outcomes(Candidate *list, const Side *side, Rule rule) {
    size_t count = 0;
    for (size_t k = 0; k < side->count; k++) {
        const Outcome *outcome = &side->outcomes[k];
        list[count] = (Candidate){outcome->hash, outcome->name, (int)k};
        count += outcome->specimen < 0 && apply_rule(&list[count], rule, true);
    }
    qsort(list, count, sizeof *list, compare_candidates);
    return count;
}

static void join(Side *side, int outcome, int specimen) {
    assert(side->by_specimen[specimen] < 0);
    side->by_specimen[specimen] = outcome;
    side->outcomes[outcome].specimen = specimen;
}

/* A table has one row for an instance, however often a folder repeats that. */
static void match_by(const Field *field, Side *side, Rule rule, Candidate *room) {
    const Candidate *specimen = room;
    const Candidate *specimens_end = room + list_specimens(room, field, side, rule);
    const Candidate *outcome = room + field->specimen_count;
    const Candidate *outcomes_end =
        outcome + list_outcomes(room + field->specimen_count, side, rule);
    while (specimen < specimens_end && outcome < outcomes_end) {
        int order = compare_keys(specimen, outcome);
        if (order == 0) {
            join(side, outcome->index, specimen->index);
        }
        specimen += order <= 0;
        outcome += order > 0 || (order == 0 && side->is_folder);
    }
}

/* Makes a side's index reach from that specimen to the last. */
static bool extend_index(Side *side, size_t from, size_t count) {
    int *index = realloc(side->by_specimen, (count + 1) * sizeof *index);
    if (index == NULL) {
        return false;
    }
    for (size_t k = from; k < count; k++) {
        index[k] = -1;
    }
    side->by_specimen = index;
    return true;
}

static bool match(const Field *field, Side *side, Error *error) {
    Candidate *room = malloc((field->specimen_count + side->count + 1) * sizeof *room);
    bool ok = room != NULL && extend_index(side, 0, field->specimen_count);
    for (Rule rule = 0; ok && rule < RULE_COUNT; rule++) {
        match_by(field, side, rule, room);
    }
    free(room);
    return ok || FAIL_MEMORY(error);
}

/* For the outcomes that found none. Every side that is paired already gets room for them. */
static bool add_specimens(Field *field, Side *side) {
    size_t before = field->specimen_count;
    size_t count = before;
    for (size_t k = 0; k < side->count; k++) {
        count += side->outcomes[k].specimen < 0;
    }
    bool ok =
        count < INT_MAX && ARRAY_RESERVE(field->specimens, field->specimen_capacity, count + 1);
    for (int k = 0; ok && k < field->side_count; k++) {
        ok = field->sides[k].by_specimen == NULL || extend_index(&field->sides[k], before, count);
    }
    for (size_t k = 0; ok && k < side->count; k++) {
        if (side->outcomes[k].specimen < 0) {
            join(side, (int)k, (int)field->specimen_count);
            field->specimens[field->specimen_count++] = (Specimen){.name = side->outcomes[k].name,
                                                                   .price = NAN,
                                                                   .yardstick = NAN,
                                                                   .published = NAN,
                                                                   .best = NAN,
                                                                   .horizon = NAN};
        }
    }
    return ok;
}

/* fmax passes over NaN. An error row may lack the hash and the levels that a later side has. */
static void learn(Specimen *specimen, const Side *side, const Outcome *outcome, size_t keys) {
    if (side->is_folder && specimen->hash == 0) {
        specimen->levels = side->levels + (size_t)(outcome - side->outcomes) * keys;
    }
    specimen->hash = specimen->hash == 0 ? outcome->hash : specimen->hash;
    specimen->side_count++;
    specimen->price = fmax(specimen->price, outcome->price);
    specimen->yardstick = fmax(specimen->yardstick, outcome->yardstick);
    specimen->best = fmax(specimen->best, outcome->score);
    if (outcome->waypoint_count > 0) {
        const Waypoint *last =
            &side->waypoints[outcome->first_waypoint + outcome->waypoint_count - 1];
        specimen->horizon = fmax(specimen->horizon, last->seconds);
    }
}

bool pairing_add(Field *field, Side *side, Error *error) {
    if (!match(field, side, error) || !(add_specimens(field, side) || FAIL_MEMORY(error))) {
        return false;
    }
    for (size_t k = 0; k < field->specimen_count; k++) {
        const Outcome *outcome = side_outcome(side, (int)k);
        if (outcome != NULL) {
            learn(&field->specimens[k], side, outcome, field->grouping_count);
        }
    }
    return true;
}

bool pairing_add_published(Field *field, Error *error) {
    if (!match(field, &field->published, error)) {
        return false;
    }
    for (size_t k = 0; k < field->specimen_count; k++) {
        Specimen *specimen = &field->specimens[k];
        const Outcome *outcome = side_outcome(&field->published, (int)k);
        specimen->published = outcome == NULL ? NAN : outcome->score;
        specimen->best = fmax(specimen->best, specimen->published);
    }
    return true;
}
