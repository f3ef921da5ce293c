/* What a header says of its column. */
#ifndef MAXNPV_FORMATS_TABLE_WORDS_MEANING_H
#define MAXNPV_FORMATS_TABLE_WORDS_MEANING_H

#include "formats/table/words/currency.h"
#include "formats/table/words/time.h"
#include "model/instance.h"

typedef struct {
    Role role; /* ROLE_COUNT for none */
    Fit fit;
    Hint hint;
    Language language;
    Measure measure;
    bool mentions_time; /* in a word of a header that is unknown */
    bool has_link_type; /* as in "Predecessors (SS)" */
    LinkType link_type;
    bool has_odd_remark; /* in brackets, and it is no unit of time */
    int scale;           /* 3 where it speaks of thousands */
    char currency[CURRENCY_SIZE];
} Meaning;

Meaning meaning_of_header(const char *header);

/* Adds the unit, currency or scale that a second row of the header gives. */
void meaning_add_remark(Meaning *meaning, const char *text);

static inline bool meaning_is_known(const Meaning *meaning) {
    return meaning->role != ROLE_COUNT || meaning->hint != HINT_NONE;
}

#endif
