#include "formats/sheet/number_format.h"

#include "base/memory.h"
#include "base/text.h"
#include "formats/sheet/words.h"

#include <string.h>

typedef struct {
    char label[2 * LABEL_SIZE];
    bool has_date;
    bool has_month; /* or minutes, beside hours or seconds */
    bool has_clock;
    bool has_hours;
    bool has_percent;
} Scan;

static void add_label(Scan *scan, const char *text, size_t length) {
    size_t room = sizeof scan->label - 1 - strlen(scan->label);
    strncat(scan->label, text, length < room ? length : room);
}

/* Brackets hold a currency as in [$€-407], elapsed time as in [h], a colour or a condition. */
static void scan_brackets(Scan *scan, const char *inner, size_t length) {
    if (inner[0] == '$') {
        add_label(scan, inner + 1, strcspn(inner + 1, "-]"));
    }
    scan->has_hours |= length > 0 && strspn(inner, "hHmMsS") == length;
}

static void scan_letter(Scan *scan, const char *code) {
    scan->has_date |= strchr("dDyY", *code) != NULL;
    scan->has_month |= strchr("mM", *code) != NULL;
    scan->has_clock |= strchr("hHsS", *code) != NULL;
    scan->has_percent |= *code == '%';
    if (*code == '$' || *code == ' ' || (unsigned char)*code >= 0x80) {
        add_label(scan, code, 1);
    }
}

/* Returns the last byte of the piece that `code` begins with, or the end of the code. */
static const char *scan_piece(Scan *scan, const char *code) {
    if (*code == '"' || *code == '[') {
        const char *end = strchrnul(code + 1, *code == '"' ? '"' : ']');
        (*code == '"' ? add_label : scan_brackets)(scan, code + 1, (size_t)(end - code - 1));
        return end;
    }
    if (strchr("\\_*", *code) == NULL) {
        scan_letter(scan, code);
        return code;
    }
    /* The next character is shown, or only gives its width to a gap. */
    size_t length = code[1] == '\0' ? 0 : text_character_length(code + 1);
    if (*code == '\\') {
        add_label(scan, code + 1, length);
    }
    return code + length;
}

static Shows shows_of(const Scan *scan) {
    bool has_time = scan->has_clock || scan->has_hours;
    if (scan->has_date || (scan->has_month && !has_time)) {
        return SHOWS_DATE;
    }
    if (has_time) {
        return scan->has_hours ? SHOWS_HOURS : SHOWS_CLOCK;
    }
    return scan->has_percent ? SHOWS_PERCENT : SHOWS_NUMBER;
}

NumberFormat number_format_parse(const char *code) {
    Scan scan = {0};
    while (*code != '\0' && *code != ';') {
        code = scan_piece(&scan, code);
        code += *code != '\0';
    }
    NumberFormat format = {.shows = shows_of(&scan)};
    const char *label = words_trim(scan.label);
    if (format.shows == SHOWS_NUMBER && strlen(label) < LABEL_SIZE) {
        memcpy(format.label, label, strlen(label));
    }
    return format;
}

Shows number_format_built_in(unsigned long number) {
    static const struct {
        unsigned long first;
        unsigned long last;
        Shows shows;
    } ranges[] = {
        {9, 10, SHOWS_PERCENT}, {14, 17, SHOWS_DATE},  {18, 21, SHOWS_CLOCK}, {22, 22, SHOWS_DATE},
        {27, 31, SHOWS_DATE},   {32, 33, SHOWS_CLOCK}, {34, 36, SHOWS_DATE},  {45, 45, SHOWS_CLOCK},
        {46, 46, SHOWS_HOURS},  {47, 47, SHOWS_CLOCK}, {50, 58, SHOWS_DATE},
    };
    for (size_t k = 0; k < COUNT_OF(ranges); k++) {
        if (number >= ranges[k].first && number <= ranges[k].last) {
            return ranges[k].shows;
        }
    }
    return SHOWS_NUMBER;
}
