#include "study/compare/pairing.h"

#include <assert.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>

typedef enum { BY_BOTH, BY_HASH, BY_NAME_OF_OUTCOME, BY_NAME_OF_SUBJECT, RULE_COUNT } Rule;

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

static size_t list_subjects(Candidate *list, const Field *field, const Side *side, Rule rule) {
    size_t count = 0;
    for (size_t k = 0; k < field->subject_count; k++) {
        list[count] = (Candidate){field->subjects[k].hash, field->subjects[k].name, (int)k};
        count += side->by_subject[k] < 0 && apply_rule(&list[count], rule, false);
    }
    qsort(list, count, sizeof *list, compare_candidates);
    return count;
}

static size_t list_outcomes(Candidate *list, const Side *side, Rule rule) {
    size_t count = 0;
    for (size_t k = 0; k < side->count; k++) {
        const Outcome *outcome = &side->outcomes[k];
        list[count] = (Candidate){outcome->hash, outcome->name, (int)k};
        count += outcome->subject < 0 && apply_rule(&list[count], rule, true);
    }
    qsort(list, count, sizeof *list, compare_candidates);
    return count;
}

static void join(Side *side, int outcome, int subject) {
    assert(side->by_subject[subject] < 0);
    side->by_subject[subject] = outcome;
    side->outcomes[outcome].subject = subject;
}

/* A table has one row for an instance, however often a folder repeats that. */
static void match_by(const Field *field, Side *side, Rule rule, Candidate *room) {
    const Candidate *subject = room;
    const Candidate *subjects_end = room + list_subjects(room, field, side, rule);
    const Candidate *outcome = room + field->subject_count;
    const Candidate *outcomes_end =
        outcome + list_outcomes(room + field->subject_count, side, rule);
    while (subject < subjects_end && outcome < outcomes_end) {
        int order = compare_keys(subject, outcome);
        if (order == 0) {
            join(side, outcome->index, subject->index);
        }
        subject += order <= 0;
        outcome += order > 0 || (order == 0 && side->is_folder);
    }
}

/* Makes a side's index reach from that subject to the last. */
static bool extend_index(Side *side, size_t from, size_t count) {
    int *index = realloc(side->by_subject, (count + 1) * sizeof *index);
    if (index == NULL) {
        return false;
    }
    for (size_t k = from; k < count; k++) {
        index[k] = -1;
    }
    side->by_subject = index;
    return true;
}

static bool match(const Field *field, Side *side, Error *error) {
    Candidate *room = malloc((field->subject_count + side->count + 1) * sizeof *room);
    bool ok = room != NULL && extend_index(side, 0, field->subject_count);
    for (Rule rule = 0; ok && rule < RULE_COUNT; rule++) {
        match_by(field, side, rule, room);
    }
    free(room);
    return ok || FAIL_MEMORY(error);
}

/* For the outcomes that found none. Every side that is paired already gets room for them. */
static bool add_subjects(Field *field, Side *side) {
    size_t before = field->subject_count;
    size_t count = before;
    for (size_t k = 0; k < side->count; k++) {
        count += side->outcomes[k].subject < 0;
    }
    bool ok = count < INT_MAX && ARRAY_RESERVE(field->subjects, field->subject_capacity, count + 1);
    for (int k = 0; ok && k < field->side_count; k++) {
        ok = field->sides[k].by_subject == NULL || extend_index(&field->sides[k], before, count);
    }
    for (size_t k = 0; ok && k < side->count; k++) {
        if (side->outcomes[k].subject < 0) {
            join(side, (int)k, (int)field->subject_count);
            field->subjects[field->subject_count++] = (Subject){.name = side->outcomes[k].name,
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
static void learn(Subject *subject, const Side *side, const Outcome *outcome, size_t keys) {
    if (side->is_folder && subject->hash == 0) {
        subject->levels = side->levels + (size_t)(outcome - side->outcomes) * keys;
    }
    subject->hash = subject->hash == 0 ? outcome->hash : subject->hash;
    subject->side_count++;
    subject->price = fmax(subject->price, outcome->price);
    subject->yardstick = fmax(subject->yardstick, outcome->yardstick);
    subject->best = fmax(subject->best, outcome->score);
    if (outcome->milestone_count > 0) {
        const Milestone *last =
            &side->milestones[outcome->first_milestone + outcome->milestone_count - 1];
        subject->horizon = fmax(subject->horizon, last->seconds);
    }
}

bool pairing_add(Field *field, Side *side, Error *error) {
    if (!match(field, side, error) || !(add_subjects(field, side) || FAIL_MEMORY(error))) {
        return false;
    }
    for (size_t k = 0; k < field->subject_count; k++) {
        const Outcome *outcome = side_outcome(side, (int)k);
        if (outcome != NULL) {
            learn(&field->subjects[k], side, outcome, field->grouping_count);
        }
    }
    return true;
}

bool pairing_add_published(Field *field, Error *error) {
    if (!match(field, &field->published, error)) {
        return false;
    }
    for (size_t k = 0; k < field->subject_count; k++) {
        Subject *subject = &field->subjects[k];
        const Outcome *outcome = side_outcome(&field->published, (int)k);
        subject->published = outcome == NULL ? NAN : outcome->score;
        subject->best = fmax(subject->best, subject->published);
    }
    return true;
}
