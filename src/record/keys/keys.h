/* Tables of output keys. A key is declared once, as a row that names a field of a struct; JSON,
 * CSV, reading back and look-up by name derive from the row. */
#ifndef MAXNPV_RECORD_KEYS_KEYS_H
#define MAXNPV_RECORD_KEYS_KEYS_H

#include "base/hash.h"
#include "model/instance.h"
#include "record/keys/end_date.h"
#include "record/keys/value.h"
#include "solve/settings.h"

/* Each kind says the type of its field. */
typedef enum {
    KEY_NUMBER,   /* double; NaN is not known */
    KEY_OPTIONAL, /* OptionalNumber */
    KEY_INT,      /* int */
    KEY_COUNT,    /* uint64_t */
    KEY_SWITCH,   /* bool */
    KEY_TEXT,     /* const char *; NULL is not known */
    KEY_HASH,     /* char[HASH_TEXT_SIZE]; "" is not known */
    KEY_DATE,     /* EndDate; absent without a start date */
    KEY_STATUS,   /* maxnpv_status */
    KEY_LEVEL,    /* const char *: a number if it reads as one, else a word */
    KEY_IDS,      /* MarkedIds: an array, which only JSON has */
    KEY_OBJECT, /* bool: false makes it null. The rows that follow with its name as `group` fill it
                 */
    KEY_OPTIONAL_OBJECT, /* Presence: the same, for one that not every output has */

    /* These have no name, and stand for many members of their group. */
    KEY_BY_ID,        /* NumbersById */
    KEY_SHARES_BY_ID, /* SharesById */
    KEY_FACTORS,      /* FactorList */
    KEY_TERMS,        /* Terms: those that are given, up to the terms of a site */
    KEY_SITE_TERMS,   /* Terms: the rest, whose CSV columns come after those that 1.0 had */
    KEY_SETTINGS      /* UsedSettings */
} KeyKind;

typedef struct {
    const Names *ids;     /* NULL leaves the array out */
    const bool *marked;   /* NULL for none */
    const bool *excepted; /* likewise */
} MarkedIds;

typedef struct {
    const Names *ids; /* NULL for none */
    const int *numbers;
    int offset; /* what users read is higher by this */
} NumbersById;

typedef struct {
    const Names *ids; /* NULL for none */
    const double *shares;
} SharesById;

/* All zero is left out. */
typedef struct {
    bool applies;
    double number; /* NaN is not known */
} OptionalNumber;

typedef enum { PRESENCE_LEFT_OUT, PRESENCE_NULL, PRESENCE_KNOWN } Presence;

typedef struct {
    const Factor *items;
    int count;
} FactorList;

typedef struct {
    uint32_t used; /* a bit for each row of `solve_table` */
    SolveSettings values;
} UsedSettings;

enum { NO_CSV_COLUMN = 0 };

typedef struct {
    const char *group; /* the path of the object that it lies in; NULL at the top */
    const char *name;
    KeyKind kind;
    int column; /* its rank among the keys of a CSV row, from 1 */
    size_t offset;
} Key;

/* The rows are in the order of the JSON. */
typedef struct {
    const Key *rows;
    size_t count;
    int last_usual_column; /* only a wide CSV has those after it; 0 where all are usual */
} KeyTable;

/* Below, `fields` points to the struct that the table describes. */

static inline const void *key_field(const Key *key, const void *fields) {
    return (const char *)fields + key->offset;
}

static inline bool key_is_object(const Key *key) {
    return key->kind == KEY_OBJECT || key->kind == KEY_OPTIONAL_OBJECT;
}

typedef struct {
    const char *name; /* NULL for one that no output has */
    Value value;
} Member;

/* The scalars that a row stands for: one, or many, or for an array or an object none. */
int key_member_count(const Key *key, const void *fields);
Member key_member(const Key *key, const void *fields, int index);

/* The level of the factor of that name; absent where there is none. */
Value factors_find(const FactorList *factors, const char *name);

/* The scalar at a path such as "npv" or "runs.cv"; absent where there is none. */
Value keys_find(const KeyTable *table, const void *fields, const char *path);

#endif
