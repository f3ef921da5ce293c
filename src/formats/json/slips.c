#include "formats/json/slips.h"

#include "base/memory.h"
#include "formats/input/limits.h"
#include "formats/json/text.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t\r\n"

static const char comment[] = "a comment; JSON has none, so delete it";
static const char curly[] =
    "a curly quote, as word processors type it; use the straight double quote, \"";
static const char not_finite[] =
    "a number must be finite, not NaN or Infinity; leave the key out, or write null";
static const char keyword[] = "write true, false and null, in small letters";
static const char currency[] = "a currency sign; write the amount as a bare number";

/* What cannot stand outside a string. A word counts only as a whole, in any case. */
static const struct {
    const char *text;
    const char *advice;
} foreign[] = {
    {"//", comment},
    {"/*", comment},
    {"#", comment},
    {"```", "a fence of Markdown; delete the lines with backticks"},
    {"'", "a single quote; put keys and text in double quotes, \"like this\""},
    {"\u201C", curly},
    {"\u201D", curly},
    {"\u201E", curly},
    {"\u2018", curly},
    {"\u2019", curly},
    {"NaN", not_finite},
    {"Inf", not_finite},
    {"Infinity", not_finite},
    {"True", keyword},
    {"False", keyword},
    {"Null", keyword},
    {"None", keyword},
    {"%", "a percentage must be in quotes, as \"10%\", or be written as 0.1"},
    {"$", currency},
    {"\u20AC", currency},
    {"\u00A3", currency},
    {"\u00A0", "a no-break space, as copied from a page; use a plain one"},
};

static const char *foreign_advice(const char *at, size_t word_length) {
    for (size_t i = 0; i < COUNT_OF(foreign); i++) {
        size_t length = strlen(foreign[i].text);
        if (strncasecmp(at, foreign[i].text, length) == 0 &&
            (word_length == 0 || word_length == length)) {
            return foreign[i].advice;
        }
    }
    return NULL;
}

static size_t word_length_at(const char *at) {
    size_t length = 0;
    while (isalpha((unsigned char)at[length]) || (length > 0 && at[length] == '_')) {
        length++;
    }
    return length;
}

static const char *word_advice(const char *at, size_t length) {
    bool is_keyword =
        (length == 4 && (strncmp(at, "true", 4) == 0 || strncmp(at, "null", 4) == 0)) ||
        (length == 5 && strncmp(at, "false", 5) == 0);
    if (is_keyword) {
        return NULL;
    }
    const char *advice = foreign_advice(at, length);
    return advice != NULL ? advice : "a word without quotes; put keys and text in double quotes";
}

/* In an array, 1,200 is two numbers; but 1,000 is not. */
static const char *comma_advice(const char *text, const char *at, bool in_array) {
    char next = at[1 + strspn(at + 1, BLANKS)];
    if (next == '}' || next == ']') {
        return "a trailing comma; delete the comma after the last item";
    }
    bool between_digits =
        at > text && isdigit((unsigned char)at[-1]) && isdigit((unsigned char)at[1]);
    if (between_digits && (!in_array || (at[1] == '0' && isdigit((unsigned char)at[2])))) {
        return "a comma within a number; write 1200 or 1.5, with no separator of thousands and "
               "with a decimal point";
    }
    return NULL;
}

/* A curly quote that was meant to close the string, which then runs on to where the parser gave up.
 */
static const char *find_curly_end(const char *at, const char *end) {
    static const char closing[] = "\u201D";
    const char *found = memmem(at, (size_t)(end - at), closing, sizeof closing - 1);
    const char *after = found == NULL ? "" : found + sizeof closing - 1;
    return strspn(after + strspn(after, BLANKS), ":,}]") > 0 ? found : NULL;
}

/* The slip in or right after the string from `at` to its closing quote at `last`. */
static Slip string_slip(const char *at, const char *last, const char *stopped) {
    const char *next = last + 1 + strspn(last + 1, BLANKS);
    bool runs_on = last >= stopped || strspn(next, ":,}]") == 0;
    return (Slip){runs_on ? find_curly_end(at, last) : NULL, curly};
}

static const char *advice_at(const char *text, const char *at, bool in_array) {
    size_t word = at > text && isdigit((unsigned char)at[-1]) ? 0 : word_length_at(at);
    if (word > 0) {
        return word_advice(at, word);
    }
    return *at == ',' ? comma_advice(text, at, in_array) : foreign_advice(at, 0);
}

Slip json_find_slip(const char *text, const char *stopped) {
    const char *end = text + strlen(text);
    /* A parser gives up at the sign of -Infinity. */
    stopped += *stopped == '-';
    uint64_t arrays = 0; /* a bit for each open bracket, set for an array, the innermost lowest */
    _Static_assert(MOST_NESTING <= 64, "the open brackets fit one word");
    for (const char *at = text; at <= stopped && at < end; at++) {
        Slip slip = {at, NULL};
        if (*at == '"') {
            const char *last = json_skip_string(at, end);
            slip = string_slip(at, last, stopped);
            at = last;
        } else if (*at == '{' || *at == '[') {
            arrays = arrays << 1 | (*at == '[');
        } else if (*at == '}' || *at == ']') {
            arrays >>= 1;
        } else if (!isdigit((unsigned char)*at) && strchr(BLANKS ":", *at) == NULL) {
            slip.advice = advice_at(text, at, (arrays & 1) != 0);
            size_t word = word_length_at(at);
            at += word > 0 ? word - 1 : 0;
        }
        if (slip.at != NULL && slip.advice != NULL) {
            return slip;
        }
    }
    return (Slip){NULL, NULL};
}
