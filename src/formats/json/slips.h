/* The slips that people make in JSON, in plain words: a parser only says what it expected. */
#ifndef MAXNPV_FORMATS_JSON_SLIPS_H
#define MAXNPV_FORMATS_JSON_SLIPS_H

typedef struct {
    const char *at; /* NULL for none */
    const char *advice;
} Slip;

/* The first one that begins no later than `stopped`, where a parser gave up. A zero byte ends the
 * text. */
Slip json_find_slip(const char *text, const char *stopped);

#endif
