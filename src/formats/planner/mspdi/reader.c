#include "formats/planner/mspdi/reader.h"

#include "base/text.h"
#include "formats/input/encoding.h"
#include "formats/planner/mspdi/mspdi.h"
#include "formats/planner/reader.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { NAME_SIZE = 48 };

/* NULL for none, and for Unicode: a text that has come this far is not UTF-16, whatever it says. */
static const char *declared_encoding(const char *text, char name[NAME_SIZE]) {
    const char *end = text_begins(text, "<?xml") ? strstr(text, "?>") : NULL;
    const char *key =
        end == NULL ? NULL : memmem(text, (size_t)(end - text), "encoding", strlen("encoding"));
    if (key == NULL) {
        return NULL;
    }
    const char *value = key + strlen("encoding");
    value += strspn(value, " =\"'");
    text_trimmed(value, strcspn(value, "\"'?"), name, NAME_SIZE);
    return strncasecmp(name, "UTF", strlen("UTF")) == 0 || name[0] == '\0' ? NULL : name;
}

static bool convert(Origin *origin, Place place, Buffer *converted, Error *error) {
    iconv_t converter = NULL;
    if (!encoding_open(origin->encoding, &converter, error)) {
        return !error_is_transient(error) &&
               FAIL_AT(error, place,
                       "the XML declares the unknown encoding \"%s\"; name it with --encoding",
                       origin->encoding);
    }
    size_t lost = encoding_convert(converter, origin->text, origin->size, converted);
    iconv_close(converter);
    origin->text = buffer_text(converted);
    origin->size = converted->size;
    if (converted->failed) {
        return FAIL_MEMORY(error);
    }
    return lost == 0 ||
           FAIL_AT(error, place,
                   "the text is not valid %s, which it declares; name its encoding with --encoding",
                   origin->encoding);
}

/* Where neither a mark, an option nor the declaration holds, it is guessed as for a table. */
static bool guess(Origin *origin, const Reading *reading, char **recoded, Error *error) {
    if (!encoding_check(origin->text, origin->size, origin->encoding, reading->place, recoded,
                        error)) {
        return false;
    }
    if (*recoded != NULL) {
        notes_warn(reading->notes, (Place){0}, "%s", error->message);
        origin->text = *recoded;
        origin->size = strlen(*recoded);
        origin->encoding = "WINDOWS-1252";
    }
    return true;
}

static bool read_decoded(Instance *instance, const Origin *origin, Reading *reading, Error *error) {
    Programme programme = programme_for(reading);
    Mspdi mspdi;
    bool ok = mspdi_open(&mspdi, origin, &programme, error) &&
              programme_to_instance(&programme, origin, instance, reading, error);
    mspdi_close(&mspdi);
    programme_release(&programme);
    return ok;
}

bool mspdi_read(Instance *instance, Reading *reading, Error *error) {
    /* XML allows nothing before its declaration, but an editor may have put a line there. */
    size_t blank = strspn(reading->text, " \t\r\n");
    Origin origin = {ORIGIN_MSPDI, reading->text + blank, reading->size - blank, reading->encoding,
                     .marked = reading->marked};
    char name[NAME_SIZE];
    const char *declared = origin.encoding == NULL ? declared_encoding(origin.text, name) : NULL;
    origin.encoding = declared == NULL ? origin.encoding : declared;
    Buffer converted = {0};
    char *recoded = NULL;
    bool ok = (declared == NULL ? guess(&origin, reading, &recoded, error)
                                : convert(&origin, reading->place, &converted, error)) &&
              read_decoded(instance, &origin, reading, error);
    buffer_release(&converted);
    free(recoded);
    return ok;
}
