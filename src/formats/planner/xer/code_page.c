/* An XER file does not say which code page it is in, and its table of currencies is often in
 * another than its names. So only names are decoded, and only they are judged. */
#include "base/text.h"
#include "formats/input/encoding.h"
#include "formats/planner/xer/xer.h"

#include <string.h>

static const struct {
    XerTableId table;
    const char *field;
} name_fields[] = {
    {XER_TASK, "task_name"},          {XER_TASK, "task_code"},      {XER_PROJWBS, "wbs_name"},
    {XER_PROJECT, "proj_short_name"}, {XER_CALENDAR, "clndr_name"}, {XER_RSRC, "rsrc_short_name"},
};

typedef struct {
    const XerRow *row; /* of the first name that is not UTF-8; NULL for none */
    const char *field;
    bool looks_western;
    long high_bytes;
    long letter_bytes; /* of those, the ones that are letters in Windows-1251 */
} Evidence;

static void weigh(Evidence *evidence, const XerRow *row, const char *field) {
    enum { FIRST_HIGH = 0x80, FIRST_CYRILLIC = 0xC0 };
    const char *name = xer_cell(row, field);
    if (text_is_utf8(name)) {
        return;
    }
    if (evidence->row == NULL) {
        evidence->row = row;
        evidence->field = field;
    }
    evidence->looks_western &= encoding_looks_western(name);
    for (const unsigned char *byte = (const unsigned char *)name; *byte != 0; byte++) {
        evidence->high_bytes += *byte >= FIRST_HIGH;
        evidence->letter_bytes += *byte >= FIRST_CYRILLIC;
    }
}

static Evidence gather_evidence(const Xer *xer) {
    Evidence evidence = {.looks_western = true};
    for (size_t k = 0; k < COUNT_OF(name_fields); k++) {
        const XerTable *table = xer_table(xer, name_fields[k].table);
        for (int row = 0; row < table->count; row++) {
            weigh(&evidence, &table->rows[row], name_fields[k].field);
        }
    }
    return evidence;
}

static size_t decode(const Xer *xer, const char *bytes, Buffer *text) {
    if (xer->converter == NULL) {
        buffer_add(text, bytes);
        return 0;
    }
    return encoding_convert(xer->converter, bytes, strlen(bytes), text);
}

static bool check_chosen(const Xer *xer, const char *chosen, Error *error) {
    Buffer text = {0};
    bool ok = true;
    for (size_t k = 0; k < COUNT_OF(name_fields); k++) {
        const XerTable *table = xer_table(xer, name_fields[k].table);
        for (int row = 0; ok && row < table->count; row++) {
            text.size = 0;
            ok = decode(xer, xer_cell(&table->rows[row], name_fields[k].field), &text) == 0 ||
                 FAIL_AT(error, xer_place(&table->rows[row]),
                         "%s is not valid %.80s; name another encoding with --encoding",
                         name_fields[k].field, chosen);
        }
    }
    buffer_release(&text);
    return ok;
}

bool xer_choose_code_page(Xer *xer, const char *chosen, Notes *notes, Error *error) {
    if (chosen != NULL) {
        return encoding_open(chosen, &xer->converter, error) && check_chosen(xer, chosen, error);
    }
    Evidence evidence = gather_evidence(xer);
    if (evidence.row == NULL) {
        return true;
    }
    bool looks_cyrillic =
        !evidence.looks_western && 10 * evidence.letter_bytes > 9 * evidence.high_bytes;
    const char *guess = looks_cyrillic ? "Windows-1251" : "Windows-1252";
    if (!encoding_open(guess, &xer->converter, error)) {
        return false;
    }
    if (notes != NULL) {
        notes_warn(notes, xer_place(evidence.row),
                   "the names are not UTF-8 and were read as %s, which gives \"%.80s\"; if that is "
                   "wrong, name the encoding with --encoding, such as windows-1250, windows-1256 "
                   "(Arabic), gb18030 (Chinese) or cp932 (Japanese)",
                   guess, xer_name(xer, evidence.row, evidence.field));
    }
    return true;
}

/* P6 doubles a quote, and writes a line's end as two bytes 0x7F. */
static void unescape(char *text) {
    char *out = text;
    for (const char *in = text; *in != '\0'; in++) {
        in += (in[0] == '"' || in[0] == '\x7F') && in[1] == in[0];
        *out++ = (char)(*in == '\x7F' ? ' ' : *in);
    }
    *out = '\0';
}

const char *xer_name(Xer *xer, const XerRow *row, const char *field) {
    Arena *arena = &xer->programme->arena;
    Buffer text = {0};
    decode(xer, xer_cell(row, field), &text);
    char *name = arena_copy_text(arena, buffer_text(&text));
    arena->failed |= text.failed;
    buffer_release(&text);
    if (name == NULL) {
        return "";
    }
    unescape(name);
    if (!text_is_utf8(name)) {
        text_make_printable(name, false);
    }
    return name;
}
