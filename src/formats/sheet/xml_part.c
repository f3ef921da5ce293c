#include "formats/sheet/xml_part.h"

#include "base/memory.h"
#include "formats/input/limits.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK = 1 << 18 };

typedef struct {
    XML_Parser parser;
    const XmlHandler *handler;
    Place place;
    char *text;
    size_t size;
    size_t capacity;
    int depth;
    size_t since_tag; /* bytes fed since the last tag, which Expat may be holding */
    bool ok;
    Error *error;
} Parse;

static bool fail_zip(zip_error_t *fault, Place place, Error *error) {
    if (zip_error_code_zip(fault) == ZIP_ER_MEMORY) {
        return FAIL_MEMORY(error);
    }
    return FAIL_AT(error, place, "the workbook is damaged or cut short: %s",
                   zip_error_strerror(fault));
}

bool archive_open(Archive *archive, const char *bytes, size_t size, Place place,
                  const Callbacks *callbacks, Error *error) {
    *archive = (Archive){.place = place, .callbacks = callbacks};
    zip_error_t fault;
    zip_error_init(&fault);
    zip_source_t *source = zip_source_buffer_create(bytes, size, 0, &fault);
    archive->zip = source == NULL ? NULL : zip_open_from_source(source, ZIP_RDONLY, &fault);
    if (archive->zip == NULL) {
        zip_source_free(source);
        fail_zip(&fault, place, error);
    }
    zip_error_fini(&fault);
    return archive->zip != NULL;
}

void archive_close(Archive *archive) {
    if (archive->zip != NULL) {
        zip_discard(archive->zip);
    }
    archive->zip = NULL;
}

bool archive_has(const Archive *archive, const char *path) {
    return zip_name_locate(archive->zip, path, ZIP_FL_NOCASE) >= 0;
}

static const char *local_name(const char *name) {
    const char *colon = strrchr(name, ':');
    return colon == NULL ? name : colon + 1;
}

const char *xml_attribute(const char **attributes, const char *name) {
    for (; attributes[0] != NULL; attributes += 2) {
        if (strcmp(local_name(attributes[0]), name) == 0 &&
            strncmp(attributes[0], "xmlns", 5) != 0) {
            return attributes[1];
        }
    }
    return "";
}

static void go_on_if(Parse *parse, bool ok) {
    if (!ok) {
        parse->ok = false;
        XML_StopParser(parse->parser, XML_FALSE);
    }
}

static void on_open(void *context, const char *name, const char **attributes) {
    Parse *parse = context;
    const XmlHandler *handler = parse->handler;
    parse->size = 0;
    parse->since_tag = 0;
    if (parse->ok && ++parse->depth > MOST_NESTING) {
        go_on_if(parse,
                 FAIL_AT(parse->error, parse->place,
                         "the workbook is nested deeper than the limit of %d", MOST_NESTING));
    } else if (parse->ok && handler->open != NULL) {
        go_on_if(parse,
                 handler->open(handler->context, local_name(name), attributes, parse->error));
    }
}

static void on_text(void *context, const char *text, int length) {
    Parse *parse = context;
    if (!parse->ok) {
        return;
    }
    if (!ARRAY_RESERVE(parse->text, parse->capacity, parse->size + (size_t)length + 1)) {
        go_on_if(parse, FAIL_MEMORY(parse->error));
        return;
    }
    memcpy(parse->text + parse->size, text, (size_t)length);
    parse->size += (size_t)length;
    parse->text[parse->size] = '\0';
}

static void on_close(void *context, const char *name) {
    Parse *parse = context;
    const XmlHandler *handler = parse->handler;
    if (parse->ok && handler->close != NULL) {
        const char *text = parse->size > 0 ? parse->text : "";
        go_on_if(parse, handler->close(handler->context, local_name(name), text, parse->error));
    }
    parse->size = 0;
    parse->depth--;
}

/* No spreadsheet writes one, and its entities could expand without bound. */
static void on_doctype(void *context, const char *name, const char *system, const char *public,
                       int has_subset) {
    Parse *parse = context;
    (void)name;
    (void)system;
    (void)public;
    (void)has_subset;
    go_on_if(parse,
             FAIL_AT(parse->error, parse->place, "the workbook has a DOCTYPE, which is not read"));
}

static bool fail_xml(const Parse *parse, const char *path, Error *error) {
    enum XML_Error code = XML_GetErrorCode(parse->parser);
    if (code == XML_ERROR_NO_MEMORY) {
        return FAIL_MEMORY(error);
    }
    return FAIL_AT(error, parse->place, "the workbook is damaged: %.80s: %s", path,
                   XML_ErrorString(code));
}

static bool fail_size(Place place, Error *error) {
    return FAIL_AT(error, place, "the workbook unzips to more than the limit of %d MB",
                   MOST_UNZIPPED_BYTES / MEGABYTE);
}

/* Counts the bytes itself, since an archive can understate them. */
static bool feed(Archive *archive, zip_file_t *file, const char *path, Parse *parse, Error *error) {
    for (zip_int64_t count = 1; count > 0;) {
        if (!check_not_cancelled(archive->callbacks, error)) {
            return false;
        }
        void *buffer = XML_GetBuffer(parse->parser, CHUNK);
        if (buffer == NULL) {
            return FAIL_MEMORY(error);
        }
        count = zip_fread(file, buffer, CHUNK);
        if (count < 0) {
            return fail_zip(zip_file_get_error(file), archive->place, error);
        }
        archive->unzipped += (size_t)count;
        parse->since_tag += (size_t)count;
        if (archive->unzipped > MOST_UNZIPPED_BYTES) {
            return fail_size(archive->place, error);
        }
        /* The chunks on both sides hold more than the cell, whose own text is checked exactly. */
        if (parse->since_tag > MOST_CELL_BYTES + 2 * CHUNK) {
            return FAIL_AT(error, archive->place, "a cell is over the limit of %d MB",
                           MOST_CELL_BYTES / MEGABYTE);
        }
        if (XML_ParseBuffer(parse->parser, (int)count, count == 0) != XML_STATUS_OK) {
            return parse->ok && fail_xml(parse, path, error);
        }
    }
    return parse->ok;
}

bool archive_parse(Archive *archive, const char *path, const XmlHandler *handler, Error *error) {
    zip_stat_t status;
    if (zip_stat(archive->zip, path, ZIP_FL_NOCASE, &status) == 0 &&
        status.size > MOST_UNZIPPED_BYTES) {
        return fail_size(archive->place, error);
    }
    zip_file_t *file = zip_fopen(archive->zip, path, ZIP_FL_NOCASE);
    if (file == NULL) {
        return fail_zip(zip_get_error(archive->zip), archive->place, error);
    }
    Parse parse = {XML_ParserCreate(NULL), handler, archive->place, .ok = true, .error = error};
    bool ok = parse.parser != NULL || FAIL_MEMORY(error);
    if (ok) {
        XML_SetUserData(parse.parser, &parse);
        XML_SetElementHandler(parse.parser, on_open, on_close);
        XML_SetCharacterDataHandler(parse.parser, on_text);
        XML_SetStartDoctypeDeclHandler(parse.parser, on_doctype);
        ok = feed(archive, file, path, &parse, error);
        XML_ParserFree(parse.parser);
    }
    free(parse.text);
    zip_fclose(file);
    return ok;
}
