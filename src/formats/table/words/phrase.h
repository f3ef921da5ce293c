/* The form of the table of words in languages.c. */
#ifndef MAXNPV_FORMATS_TABLE_WORDS_PHRASE_H
#define MAXNPV_FORMATS_TABLE_WORDS_PHRASE_H

#include "formats/table/words/roles.h"

/* What a word is about. The comment gives the type of its sense, where there are several. */
typedef enum {
    TOPIC_END,       /* of a language's phrases */
    TOPIC_HEADER,    /* Role */
    TOPIC_HINT,      /* Hint */
    TOPIC_HINT_WORD, /* Hint, of one word in a header that is unknown as a whole */
    TOPIC_OWNER,     /* "task", beside any header */
    TOPIC_QUALIFIER, /* "planned", beside a header of time or money */
    TOPIC_REFERENCE, /* "ids", beside a header of links */
    TOPIC_LINK_STEM, /* part of a header that speaks of links */
    TOPIC_UNIT,      /* TimeUnit */
    TOPIC_WORKING,   /* beside a unit */
    TOPIC_ELAPSED,   /* beside a unit */
    TOPIC_IN,        /* before a unit or a currency */
    TOPIC_PER,
    TOPIC_BASIS,     /* Basis */
    TOPIC_SCALE,     /* the power of ten */
    TOPIC_LINK_TYPE, /* LinkType */
    TOPIC_AND,
    TOPIC_CONSTRAINT, /* a bit for each ConstraintKind that it sets, or AS_LATE_AS_POSSIBLE */
    TOPIC_TOTAL,
    TOPIC_TOTAL_STEM,
    TOPIC_KIND, /* RowKind */
    TOPIC_BEGUN /* a status of work that is no longer all to be done */
} Topic;

typedef enum {
    UNIT_NONE,
    UNIT_MINUTE,
    UNIT_HOUR,
    UNIT_DAY,
    UNIT_WEEK,
    UNIT_MONTH,
    UNIT_UNKNOWN
} TimeUnit;

/* The sense of a word that stands beside another. */
typedef enum { EITHER_SIDE, BEFORE, AFTER } Side;

/* Of an amount that is not a row's whole. */
typedef enum { BASIS_UNIT, BASIS_OTHER } Basis;

typedef enum { KIND_SUMMARY, KIND_HAMMOCK, KIND_START_MILESTONE, KIND_FINISH_MILESTONE } RowKind;

enum { AS_LATE_AS_POSSIBLE = 1 << 8 };

typedef struct {
    Topic topic;
    int sense;
    Fit fit;           /* of a header */
    bool is_local;     /* counts only in a table of its own language */
    const char *words; /* keys, parted by "|" */
} Phrase;

/* A place in `languages`. */
typedef int Language;
enum { ENGLISH };

/* Ends with NULL. */
extern const Phrase *const languages[];

#endif
