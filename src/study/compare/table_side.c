#include "study/compare/table_side.h"

#include "formats/scores/reader.h"

#include <math.h>
#include <stdlib.h>

/* What the folders and the table so far have of one name. */
typedef struct {
    uint64_t hash;
    bool is_ambiguous; /* instances that differ bear it */
} NameUse;

typedef struct {
    Side *side;
    Field *field;
    NameUse *uses; /* for each name that was known beforehand */
    int use_count;
    Names seen; /* the name and hash of each row */
    Buffer key;
} TableReading;

static void survey_names(TableReading *reading) {
    const Field *field = reading->field;
    for (size_t k = 0; k < field->specimen_count; k++) {
        const Specimen *specimen = &field->specimens[k];
        NameUse *use = &reading->uses[specimen->name];
        if (specimen->hash != 0) {
            use->is_ambiguous |= use->hash != 0 && use->hash != specimen->hash;
            use->hash = specimen->hash;
        }
    }
}

static bool check_new(TableReading *reading, const ScoreRow *row, Error *error) {
    char digits[HASH_TEXT_SIZE];
    int known = reading->seen.count;
    reading->key.size = 0;
    buffer_add(&reading->key, hash_to_text(row->hash, digits));
    buffer_add(&reading->key, row->name);
    int number = reading->key.failed ? -1 : names_add(&reading->seen, reading->key.text);
    if (number < 0) {
        return FAIL_MEMORY(error);
    }
    return number == known ||
           FAIL_AT(
               error, row->place,
               "\"%.80s\" has a row already; where instances share a name, add a column \"hash\"",
               row->name);
}

static bool take_row(void *context, const ScoreRow *row, Error *error) {
    TableReading *reading = context;
    Aim aim = reading->field->aim;
    Outcome *outcome = side_add(reading->side, &reading->field->names, row->name);
    if (outcome == NULL) {
        return FAIL_MEMORY(error);
    }
    if (row->hash == 0 && outcome->name < reading->use_count &&
        reading->uses[outcome->name].is_ambiguous) {
        return FAIL_AT(error, row->place,
                       "different instances are called \"%.80s\"; add a column \"hash\", as in "
                       "results.csv",
                       row->name);
    }
    outcome->hash = row->hash;
    outcome->status = row->status;
    outcome->timed_out = row->timed_out;
    outcome->is_claim = true;
    outcome->score = score_of(aim, row->value);
    outcome->npv = aim == AIM_NPV ? row->value : NAN;
    outcome->seconds = row->status == MAXNPV_STATUS_ERROR ? NAN : row->seconds;
    return check_new(reading, row, error);
}

bool table_side_read(Side *side, Field *field, const char *encoding, const Callbacks *callbacks,
                     Error *error) {
    TableReading reading = {side, field, calloc((size_t)field->names.count + 1, sizeof(NameUse)),
                            .use_count = field->names.count};
    if (reading.uses == NULL) {
        return FAIL_MEMORY(error);
    }
    survey_names(&reading);
    side->aim = field->aim;
    char objective[PARAM_TEXT_SIZE];
    ScoreTableRequest request = {side->path, aim_name(field->aim, objective),
                                 encoding,   side != &field->published,
                                 callbacks,  take_row,
                                 &reading};
    bool ok = score_table_read(&request, error);
    free(reading.uses);
    names_release(&reading.seen);
    buffer_release(&reading.key);
    return ok;
}
