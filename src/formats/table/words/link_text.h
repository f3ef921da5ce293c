/* A cell of links as people and programs type them: "3", "A,B", "27FF+1d", "4EA+50%", "A10: SS 2",
 * "1-FS=P2D". */
#ifndef MAXNPV_FORMATS_TABLE_WORDS_LINK_TEXT_H
#define MAXNPV_FORMATS_TABLE_WORDS_LINK_TEXT_H

#include "formats/table/words/phrase.h"
#include "model/instance.h"

typedef struct {
    int entry;       /* the number of its id */
    LinkType type;   /* LINK_TYPE_COUNT where none is typed */
    const char *lag; /* with any sign; NULL where none is typed */
} TypedLink;

/* What the cells of a table may say. */
typedef struct {
    const Names *ids;
    Language language;
    bool is_exact;       /* as table_write writes them */
    bool has_letter_ids; /* each is one letter, so "AB" can be two */
} LinkStyle;

/* A walk over a cell. */
typedef struct {
    const LinkStyle *style;
    char *rest;
    char *words;         /* what is left of an item that holds several links between spaces */
    const char *letters; /* the same for one that runs letters together */
    int whole;           /* the id that fills the cell, or -1 */
    bool is_stray_zero;  /* the cell is 0, which is no id */
    bool joins_letters;
} LinkText;

/* The walk writes to the cell's text. */
LinkText link_text_begin(char *cell, const LinkStyle *style);
/* Sets `link->entry` to -1 at the end. The error has no place. */
bool link_text_next(LinkText *text, TypedLink *link, Error *error);

/* Of a code or a name in any language; LINK_TYPE_COUNT for anything else. */
LinkType link_type_of_text(const char *text, Language language);
/* The same for a text such as "SS+2". Sets `*lag` to what follows the type, or NULL. */
LinkType link_type_with_lag(const char *text, Language language, const char **lag);

/* Cuts the first name off a list that semicolons part, in which a name may be blank or in quotes.
 * Sets `*rest` to NULL after the last. */
const char *link_text_cut_name(char **rest);

/* Whether the id can stand in a list without quotes, whatever follows it. */
bool link_text_is_plain(const char *id);

#endif
