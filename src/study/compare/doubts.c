#include "study/compare/doubts.h"

#include "study/compare/gaps.h"

#include <math.h>

enum { MOST_NAMED = 8 };

/* A sentence is built as an error's message, which cuts it to size and keeps it printable. */
typedef struct {
    const Field *field;
    Names *doubts;
    Error sentence;
    bool failed;
} Doubter;

typedef bool SpecimenTest(const Field *field, const Side *side, int specimen);

#define BEGIN(doubter, ...) error_set(&(doubter)->sentence, MAXNPV_OK, __VA_ARGS__)

static void end_sentence(Doubter *doubter) {
    doubter->failed |= names_add(doubter->doubts, doubter->sentence.message) < 0;
}

/* Says "LABEL: WHAT (2 instances: a, b)", where any pass the test. */
static void name_specimens(Doubter *doubter, const Side *side, SpecimenTest *test,
                           const char *what) {
    const Field *field = doubter->field;
    int named[MOST_NAMED];
    int count = 0;
    for (int specimen = 0; specimen < (int)field->specimen_count; specimen++) {
        if (test(field, side, specimen) && count++ < MOST_NAMED) {
            named[count - 1] = field->specimens[specimen].name;
        }
    }
    if (count == 0) {
        return;
    }
    BEGIN(doubter, "%.200s: %s (%d instance%s: ", side->label, what, count, count == 1 ? "" : "s");
    for (int k = 0; k < count && k < MOST_NAMED; k++) {
        error_append(&doubter->sentence, "%s%.80s", k > 0 ? ", " : "",
                     field->names.texts[named[k]]);
    }
    error_append(&doubter->sentence, "%s)", count > MOST_NAMED ? ", ..." : "");
    end_sentence(doubter);
}

static bool is_missing(const Field *field, const Side *side, int specimen) {
    (void)field;
    return side_outcome(side, specimen) == NULL;
}

static bool is_unpublished(const Field *field, const Side *side, int specimen) {
    return field_compares(field, specimen) && side_outcome(side, specimen) == NULL;
}

static bool is_refuted(const Field *field, const Side *side, int specimen) {
    const Outcome *outcome = side_outcome(side, specimen);
    return outcome != NULL && gap_refutes(field, &field->specimens[specimen], outcome);
}

static bool is_timed_out(const Field *field, const Side *side, int specimen) {
    return field_compares(field, specimen) && side_outcome(side, specimen)->timed_out;
}

static bool is_error(const Field *field, const Side *side, int specimen) {
    return field_compares(field, specimen) &&
           side_outcome(side, specimen)->status == MAXNPV_STATUS_ERROR;
}

static bool took_no_time(const Field *field, const Side *side, int specimen) {
    return field_compares(field, specimen) && side_outcome(side, specimen)->seconds == 0;
}

static bool lacks_relative_gap(const Field *field, const Side *side, int specimen) {
    double score = field_compares(field, specimen) ? side_outcome(side, specimen)->score : NAN;
    return !isnan(score) && isnan(gap_relative(field, &field->specimens[specimen], score));
}

static void doubt_side(Doubter *doubter, const Side *side) {
    char own[PARAM_TEXT_SIZE];
    char common[PARAM_TEXT_SIZE];
    if (side->missing_shards > 0) {
        BEGIN(doubter,
              "%.200s: %d of %d shards are missing or unfinished; the slowest instances may "
              "be those that are left out",
              side->label, side->missing_shards, side->shards);
        end_sentence(doubter);
    }
    if (side->aim != doubter->field->aim) {
        BEGIN(doubter,
              "%.200s: its objective is %s, but it is judged by that of the first folder, %s",
              side->label, aim_name(side->aim, own), aim_name(doubter->field->aim, common));
        end_sentence(doubter);
    }
    name_specimens(
        doubter, side, is_missing,
        "lacks instances that others have, or has them under other terms; they are left out");
    name_specimens(doubter, side, is_refuted,
                   "a known schedule contradicts its proof or its bound");
    name_specimens(doubter, side, is_timed_out,
                   "hit the time limit; the time spent counts, so its means are lower bounds");
    name_specimens(doubter, side, is_error,
                   "has errors, which count as no schedule and have no time");
    name_specimens(doubter, side, took_no_time,
                   "has times of 0, which profiles take for a microsecond");
    name_specimens(doubter, side, lacks_relative_gap,
                   "misses a best known of 0, which gives no relative gap");
}

static bool have_same_names(const Names *first, const Names *second) {
    bool same = first->count == second->count;
    for (int k = 0; same && k < first->count; k++) {
        same = names_find(second, first->texts[k]) >= 0;
    }
    return same;
}

/* The shards of one folder on a cluster have many hosts, and that alone is no cause for doubt. */
static bool is_uneven(const Field *field, Condition condition) {
    const Names *first = NULL;
    bool uneven = false;
    for (const Side *side = field->sides; side < field->sides + field->side_count; side++) {
        const Names *own = &side->conditions[condition];
        first = first == NULL && own->count > 0 ? own : first;
        uneven |= own->count > 1 && condition != CONDITION_HOST;
        uneven |= own->count > 0 && !have_same_names(first, own);
    }
    return uneven;
}

static void doubt_condition(Doubter *doubter, Condition condition) {
    static const char *const plurals[CONDITION_COUNT] = {
        "machines' processors", "machines", "numbers of threads", "releases", "kernels",
        "time limits"};
    const Field *field = doubter->field;
    const char *separator = ":";
    BEGIN(doubter, "the %s differ, so times may not be comparable", plurals[condition]);
    for (const Side *side = field->sides; side < field->sides + field->side_count; side++) {
        const Names *own = &side->conditions[condition];
        if (own->count > 0) {
            error_append(&doubter->sentence, "%s %.200s has", separator, side->label);
            separator = ";";
        }
        for (int k = 0; k < own->count && k <= MOST_NAMED; k++) {
            error_append(&doubter->sentence, "%s %.80s", k > 0 ? "," : "",
                         k < MOST_NAMED ? own->texts[k] : "...");
        }
    }
    end_sentence(doubter);
}

bool doubts_find(const Field *field, Names *doubts, Error *error) {
    Doubter doubter = {.field = field, .doubts = doubts};
    for (int k = 0; k < field->side_count; k++) {
        doubt_side(&doubter, &field->sides[k]);
    }
    if (field->published.path != NULL) {
        name_specimens(&doubter, &field->published, is_unpublished,
                       "has no row, so the best of the folders stands in");
        name_specimens(&doubter, &field->published, is_refuted,
                       "a known schedule contradicts its status");
    }
    for (Condition condition = 0; condition < CONDITION_COUNT; condition++) {
        if (is_uneven(field, condition)) {
            doubt_condition(&doubter, condition);
        }
    }
    return !doubter.failed || FAIL_MEMORY(error);
}
