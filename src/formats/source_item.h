/* The unparsed text of one instance: a line of JSON Lines, or a whole file. */
#ifndef MAXNPV_FORMATS_SOURCE_ITEM_H
#define MAXNPV_FORMATS_SOURCE_ITEM_H

#include "formats/format.h"

/* One allocation, which may outlive its source. */
typedef struct {
    Format format;        /* FORMAT_JSON for every kind of JSON */
    const char *encoding; /* these two as in Input */
    bool marked;
    maxnpv_code failure; /* of reading the file; `text` is then the message */
    const char *path;
    long line; /* 0 for a whole file */
    size_t size;
    char text[];
} SourceItem;

/* An item with the fields of `head`, and copies of its path and of `head->size` bytes of text. */
SourceItem *source_item_new(const SourceItem *head, const char *text, Error *error);
void source_item_free(SourceItem *item);

/* Which reader it takes. */
Format source_item_format(const SourceItem *item);

/* The instance as its file gives it. `reading` comes with its options, overrides and notes. */
Instance *source_item_read(const SourceItem *item, Reading *reading, Error *error);

/* For an item that failed to parse: the instance's name if that can be made out, else the
 * file's. Written to `name`. */
void source_item_name(const SourceItem *item, char *name, size_t size);

/* Of the item's bytes, wherever its file lies. */
uint64_t source_item_hash(const SourceItem *item);

#endif
