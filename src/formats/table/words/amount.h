/* Money as people write it: "$1,200.50", "1.200,50 €", "1 200". */
#ifndef MAXNPV_FORMATS_TABLE_WORDS_AMOUNT_H
#define MAXNPV_FORMATS_TABLE_WORDS_AMOUNT_H

#include "formats/table/words/currency.h"

/* A reading is NaN where the text is not a number with that decimal mark. */
typedef struct {
    double with_point;
    double with_comma;
    char currency[CURRENCY_SIZE]; /* may be empty */
} Amount;

/* A dash, as accountants write it, is 0. */
Amount amount_parse(const char *text);
/* The reading with a point where there is one; NaN where the text is no number. */
double amount_guess(const char *text);

#endif
