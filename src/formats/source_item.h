/* The inside of a source's items. */
#ifndef MAXNPV_FORMATS_SOURCE_ITEM_H
#define MAXNPV_FORMATS_SOURCE_ITEM_H

#include "formats/format.h"
#include "formats/source.h"

/* One allocation, which may outlive its source. */
struct SourceItem {
    Format format;        /* FORMAT_JSON for every kind of JSON */
    const char *encoding; /* as in Input */
    maxnpv_code failure;  /* of reading the file; `text` is then the message */
    const char *path;
    long line; /* 0 for a whole file */
    size_t size;
    char text[];
};

/* An item with the fields of `head`, and copies of its path and of `head->size` bytes of text. */
SourceItem *source_item_new(const SourceItem *head, const char *text, Error *error);

/* The instance as its file gives it. `reading` comes with its options, contract and notes. */
Instance *source_item_read(const SourceItem *item, Reading *reading, Error *error);

#endif
