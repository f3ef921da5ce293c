/* Tables of named settings. A term or option is declared once, as a row that names a field of a
 * struct; parsing, validation, help and output derive from the row. */
#ifndef MAXNPV_BASE_SETTINGS_PARAM_H
#define MAXNPV_BASE_SETTINGS_PARAM_H

#include "base/error.h"

typedef enum {
    PARAM_SWITCH, /* bool */
    PARAM_WHOLE,  /* int */
    PARAM_MOMENT, /* Moment: a whole number in the range, or any date */
    PARAM_DATE,   /* Date */
    PARAM_REAL,   /* double */
    PARAM_RATE,   /* double, which may be written as a percentage */
    PARAM_CHOICE, /* int: an index into `argument`, which reads "a|b|c" */
    PARAM_SEED,   /* uint64_t */
    PARAM_RANGE,  /* Range, written LOW:HIGH or as one number */
    PARAM_SPREAD, /* Spread, written LOW,LIKELY,HIGH or as "none" */
    PARAM_TEXT,   /* char *, owned; NULL until set */
    PARAM_LIST    /* TextList, which grows with each use */
} ParamKind;

typedef struct {
    double low;
    double high;
} Range;

/* A triangular distribution of a factor: low <= likely <= high, and high > 0. All zero is none. */
typedef struct {
    double low;
    double likely;
    double high;
} Spread;

typedef struct {
    char **items;
    size_t count;
    size_t capacity;
} TextList;

typedef struct {
    const char *name;
    ParamKind kind;
    size_t offset;
    double least;
    double most;
    const char *fallback; /* the default; NULL leaves the field zero */
    const char *argument; /* the placeholder in help; NULL for a switch */
    const char *help;
} Param;

typedef struct {
    const char *group;
    const Param *rows;
    size_t count;
} ParamTable;

/* Below, `values` points to the struct that the table describes. */

/* Sets the defaults in a zeroed struct. Text and lists have no default, so this cannot fail. */
void params_default(const ParamTable *table, void *values);
void params_release(const ParamTable *table, void *values);
/* NULL for an unknown name. `-` and `_` are alike. */
const Param *params_find(const ParamTable *table, const char *name);

/* Both fail with MAXNPV_ERROR_USAGE on a bad value, and leave the field as it was. */
bool param_parse(const Param *param, void *values, const char *text, Error *error);
bool param_set_number(const Param *param, void *values, double number, Error *error);

/* Sets a switch, a number or a seed that is known to suit, such as one that a result reports. */
void param_store(const Param *param, void *values, double number);

/* The value of a switch, a number, a date or a choice. */
double param_number(const Param *param, const void *values);
/* Whether the value is a choice, a date or a spread, which JSON has as text. */
bool param_is_word(const Param *param, const void *values);
/* Copies a number, a date, a choice or a spread. */
void param_copy(const Param *param, void *values, const void *source);

enum { PARAM_TEXT_SIZE = 72 };
/* The value as param_parse reads it, for every kind but text and lists. Returns `text`. */
const char *param_format(const Param *param, const void *values, char text[PARAM_TEXT_SIZE]);

#endif
