/* The signs and codes of currencies. */
#ifndef MAXNPV_FORMATS_TABLE_WORDS_CURRENCY_H
#define MAXNPV_FORMATS_TABLE_WORDS_CURRENCY_H

#include <stdbool.h>
#include <stddef.h>

enum { CURRENCY_SIZE = 8 };

/* The length of the currency that the text begins with, or 0. */
size_t currency_length(const char *text);

/* Finds the first currency in a text such as "Cost (k€)" or "Kosten in TEUR", and returns where it
 * is; NULL where there is none. */
const char *currency_find(const char *text, char currency[CURRENCY_SIZE]);

/* Whether both can stand for one currency, as $ and CAD can. An empty text agrees with all. */
bool currencies_agree(const char *first, const char *second);

#endif
