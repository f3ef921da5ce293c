/* A cell of links as people type them: "3", "A,B", "2.1;2.2", "27FF+1d", "4FS+50%". */
#ifndef MAXNPV_FORMATS_TABLE_LINK_TEXT_H
#define MAXNPV_FORMATS_TABLE_LINK_TEXT_H

#include "model/instance.h"

typedef struct {
    int entry;       /* the number of its id */
    LinkType type;   /* LINK_TYPE_COUNT where none is typed */
    const char *lag; /* with its sign; NULL where none is typed */
} TypedLink;

/* A walk over a cell. Set `rest` and `ids` in a zeroed struct. It writes to the text. */
typedef struct {
    char *rest;
    const Names *ids;
    char *words; /* what is left of an item that holds several links between spaces */
} LinkText;

/* Sets `link->entry` to -1 at the end. The error has no place. */
bool link_text_next(LinkText *text, TypedLink *link, Error *error);

/* Cuts the first name off a list that semicolons part, in which a name may be blank or in quotes.
 * Sets `*rest` to NULL after the last. */
const char *link_text_cut_name(char **rest);

/* Whether the id can stand in a list without quotes, whatever follows it. */
bool link_text_is_plain(const char *id);

#endif
