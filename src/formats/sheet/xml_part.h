/* The XML parts of a zip archive in memory, streamed through Expat. */
#ifndef MAXNPV_FORMATS_SHEET_XML_PART_H
#define MAXNPV_FORMATS_SHEET_XML_PART_H

#include "base/control/callbacks.h"

#include <zip.h>

typedef struct {
    zip_t *zip;
    Place place;
    const Callbacks *callbacks; /* they can cancel the reading */
    size_t unzipped;            /* bytes so far, over all parts */
} Archive;

/* The bytes must outlive the archive. */
bool archive_open(Archive *archive, const char *bytes, size_t size, Place place,
                  const Callbacks *callbacks, Error *error);
void archive_close(Archive *archive);
bool archive_has(const Archive *archive, const char *path);

/* Names come without their namespace prefix. Either function may be NULL. */
typedef struct {
    bool (*open)(void *context, const char *name, const char **attributes, Error *error);
    /* `text` is what stood in the element after its last child. */
    bool (*close)(void *context, const char *name, const char *text, Error *error);
    void *context;
} XmlHandler;

bool archive_parse(Archive *archive, const char *path, const XmlHandler *handler, Error *error);

/* The value of an attribute, whatever its prefix, or "". */
const char *xml_attribute(const char **attributes, const char *name);

#endif
