#include "formats/foreign.h"

#include "base/text.h"
#include "formats/format.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

static const char zip_magic[] = "PK\3\4";
static const char save_project[] =
    "in MS Project, use File > Save As with the type XML, and give that .xml file";
static const char export_p6[] =
    "restore or open it in P6, use File > Export > Primavera PM (XER), and give that .xer file";

typedef struct {
    const char *sign; /* its extension, or its first bytes */
    const char *what;
    const char *advice;
} Foreign;

static bool refuse(const Foreign *foreign, Place place, Error *error) {
    return FAIL_AT(error, place, "cannot be read: it is %s; %s", foreign->what, foreign->advice);
}

/* These are known by their name, as long as they are not text. */
static bool check_extension(const char *bytes, size_t size, Place place, Error *error) {
    static const Foreign foreign[] = {
        {".mpp", "MS Project's own format", save_project},
        {".mpt", "an MS Project template", save_project},
        {".prx", "a Primavera backup", export_p6},
        {".stx", "a Primavera backup", export_p6},
        {".bak", "a backup; open it in the program that made it",
         "export it as .xer or as MS Project .xml"},
        {".pp", "Powerproject's own format", "export it as .xer or as MS Project .xml"},
    };
    const char *extension = strrchr(place.file, '.');
    bool is_binary = !text_begins(bytes, zip_magic) && strlen(bytes) < size;
    for (size_t i = 0; is_binary && extension != NULL && i < COUNT_OF(foreign); i++) {
        if (strcasecmp(extension, foreign[i].sign) == 0) {
            return refuse(&foreign[i], place, error);
        }
    }
    return true;
}

static bool check_magic(const char *bytes, Place place, Error *error) {
    static const Foreign foreign[] = {
        {"\xD0\xCF\x11\xE0", "an .xls, .mpp or password-protected Office file",
         "save it as .xlsx without a password, or as CSV; from MS Project, save it as XML"},
        {"\x1F\x8B", "compressed with gzip",
         "unpack it, or pipe it in: zcat FILE | maxnpv solve -"},
        {"%PDF", "a PDF", "export the task table as CSV or .xlsx"},
        {"SQLite format 3", "a database, such as P6's", export_p6},
        {"MPX,", "MS Project's old MPX format", save_project},
        {"MPX;", "MS Project's old MPX format", save_project},
    };
    for (size_t i = 0; i < COUNT_OF(foreign); i++) {
        if (text_begins(bytes, foreign[i].sign)) {
            return refuse(&foreign[i], place, error);
        }
    }
    return true;
}

/* An archive lists its first file's name right after a header of fixed size. */
static bool check_archive(const char *bytes, size_t size, Place place, Error *error) {
    enum { NAME_LENGTH_AT = 26, NAME_AT = 30 };
    char name[UCHAR_MAX + 1] = "";
    if (text_begins(bytes, zip_magic) && size > NAME_AT) {
        snprintf(name, sizeof name, "%.*s", (unsigned char)bytes[NAME_LENGTH_AT], bytes + NAME_AT);
    }
    return format_of_path(name) != FORMAT_XER ||
           FAIL_AT(error, place,
                   "cannot be read: it is a zip archive; unpack it, and give the .xer file");
}

bool foreign_check(const char *bytes, size_t size, Place place, Error *error) {
    return check_extension(bytes, size, place, error) && check_magic(bytes, place, error) &&
           check_archive(bytes, size, place, error);
}
