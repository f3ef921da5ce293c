/* One scalar of an output, as JSON and CSV write it. */
#ifndef MAXNPV_RECORD_KEYS_VALUE_H
#define MAXNPV_RECORD_KEYS_VALUE_H

#include "base/settings/param.h"

typedef enum {
    VALUE_ABSENT, /* left out of JSON, and an empty cell */
    VALUE_NUMBER, /* null for NaN */
    VALUE_WHOLE,
    VALUE_SWITCH,
    VALUE_TEXT, /* null for NULL */
    VALUE_WORD  /* text that the value holds itself */
} ValueKind;

typedef struct {
    ValueKind kind;
    double number; /* 0 or 1 for a switch; NaN for text and where absent */
    const char *text;
    char word[PARAM_TEXT_SIZE];
} Value;

Value value_absent(void);
Value value_of_number(ValueKind kind, double number);
Value value_of_text(const char *text);
/* The level of a factor: a number if it reads as one, else a word. */
Value value_of_level(const char *level);
Value value_of_param(const Param *param, const void *values);

/* NULL for anything but text. */
const char *value_text(const Value *value);

#endif
