/* Text reduced to what tells one word from another, so that "Durée (j.)" is "dureej". */
#ifndef MAXNPV_FORMATS_TABLE_WORDS_KEY_H
#define MAXNPV_FORMATS_TABLE_WORDS_KEY_H

#include <stddef.h>

enum { KEY_SIZE = 96 };

/* Letters in lower case and without accents, digits, and the signs # / %. It is empty where they do
 * not fit. Both return `key`. */
const char *key_of_part(const char *text, size_t length, char key[KEY_SIZE]);
const char *key_of(const char *text, char key[KEY_SIZE]);

#endif
