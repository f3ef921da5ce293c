#include "formats/table/words/link_text.h"

#include "base/text.h"
#include "formats/sheet/words.h"
#include "formats/table/words/time.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"

enum { LONGEST_ODD_LINK = 200 };

static const char minus_signs[] = "−|–";

static size_t separator_length(const char *text) {
    if ((unsigned char)*text < 0x80) {
        return *text != '\0' && strchr(",;|\n", *text) != NULL;
    }
    return words_prefix("，|；|、", text);
}

static LinkType type_at(const char *text) {
    char letters[3] = "";
    strncat(letters, text, 2);
    return link_type_find(letters);
}

/* Some programs write a whole number as 3.0, in either column, and a workbook may show it as 003.
 */
static int find_number(const Names *ids, const char *id) {
    int entry = names_find(ids, id);
    size_t digits = strspn(id, DIGITS);
    char other[NUMBER_TEXT_SIZE];
    if (entry >= 0 || digits == 0 || digits + sizeof ".0" > sizeof other ||
        (id[digits] != '\0' && strcmp(id + digits, ".0") != 0)) {
        return entry;
    }
    snprintf(other, sizeof other, "%.*s%s", (int)digits, id, id[digits] == '\0' ? ".0" : "");
    entry = names_find(ids, other);
    return entry < 0 && id[0] == '0' ? names_find(ids, id + strspn(id, "0")) : entry;
}

/* The number of the id in [begin, end), or -1. The text is left as it was. */
static int find_id(const Names *ids, char *begin, char *end) {
    while (end > begin && (end[-1] == ' ' || end[-1] == ':')) {
        end--;
    }
    char kept = *end;
    *end = '\0';
    int entry = find_number(ids, begin);
    *end = kept;
    return entry;
}

/* An id in [begin, end), which a type may follow. */
static TypedLink find_head(const Names *ids, char *begin, char *end) {
    TypedLink link = {find_id(ids, begin, end), LINK_TYPE_COUNT, NULL};
    while (end > begin && end[-1] == ' ') {
        end--;
    }
    if (link.entry < 0 && end - begin > 2) {
        link.type = type_at(end - 2);
        link.entry = link.type == LINK_TYPE_COUNT ? -1 : find_id(ids, begin, end - 2);
    }
    return link;
}

static char *last_sign(char *item) {
    char *sign = NULL;
    for (char *at = item; *at != '\0'; at++) {
        bool is_sign = *at == '+' || *at == '-' ||
                       (*at == minus_signs[0] && words_prefix(minus_signs, at) > 0);
        sign = is_sign ? at : sign;
    }
    return sign;
}

/* An id, a type and a signed lag, as MS Project has them in English. "1-3" could be a range and
 * "1+2" a list, so a lag needs a type before it or a unit after it. */
static TypedLink resolve_usual(const Names *ids, char *item) {
    TypedLink link = {names_find(ids, item), LINK_TYPE_COUNT, NULL};
    link = link.entry < 0 ? find_head(ids, item, item + strlen(item)) : link;
    char *sign = link.entry < 0 ? last_sign(item) : NULL;
    if (sign != NULL) {
        link = find_head(ids, item, sign);
        link.lag = sign;
        bool has_unit =
            !isdigit((unsigned char)item[strlen(item) - 1]) && !isupper((unsigned char)sign[1]);
        if (link.type == LINK_TYPE_COUNT && !has_unit) {
            link.entry = -1;
        }
    }
    return link;
}

LinkType link_type_of_text(const char *text, Language language) {
    int sense = vocabulary_sense(TOPIC_LINK_TYPE, text, language);
    return sense == NO_SENSE ? LINK_TYPE_COUNT : (LinkType)sense;
}

LinkType link_type_with_lag(const char *text, Language language, const char **lag) {
    char key[KEY_SIZE];
    size_t length = strcspn(text, DIGITS);
    *lag = text[length] == '\0' ? NULL : text + length;
    for (size_t i = length; *lag != NULL && i > 0 && strchr(" +-", text[i - 1]) != NULL; i--) {
        *lag = text[i - 1] == ' ' ? *lag : text + i - 1;
    }
    return link_type_of_text(key_of_part(text, length, key), language);
}

/* The length of the two letters at `text`, if they are a type in some language. */
static size_t read_code(const char *text, Language language, LinkType *type) {
    char code[] = "\0\0\0\0";
    size_t length = (unsigned char)*text < 0x80 ? 2 : 4;
    strncat(code, text, length);
    *type = strlen(code) == length ? link_type_of_text(code, language) : LINK_TYPE_COUNT;
    return *type == LINK_TYPE_COUNT ? 0 : length;
}

/* What follows a type: nothing, a lag with a sign, GanttProject's "=P2D", or, where the type stands
 * apart from the id, P6's bare number. */
static bool read_tail(char *tail, bool is_apart, TypedLink *link) {
    tail += strspn(tail, " )");
    size_t period = words_prefix("=P|>P", tail);
    link->lag = *tail == '\0' ? NULL : tail + period;
    return *tail == '\0' || period > 0 || words_prefix("+|-|−|–", tail) > 0 ||
           (is_apart && isdigit((unsigned char)*tail));
}

/* A type right after a letter would make "ADD" a link from A. */
static TypedLink resolve_at(const LinkStyle *style, char *item, char *code) {
    TypedLink link = {-1, LINK_TYPE_COUNT, NULL};
    bool is_apart = strchr(" :-(", code[-1]) != NULL;
    if ((!is_apart && !isdigit((unsigned char)code[-1])) || strchr(DIGITS " ", *code) != NULL) {
        return link;
    }
    size_t length = read_code(code, style->language, &link.type);
    if (length > 0 && read_tail(code + length, is_apart, &link) &&
        (code[-1] != ' ' || find_id(style->ids, code, code + strcspn(code, " ")) < 0)) {
        link.entry = find_id(style->ids, item, code - (strchr("-(", code[-1]) != NULL));
    }
    return link;
}

/* The type comes first in "FS3" and "SS3+2d". */
static TypedLink resolve_prefixed(const Names *ids, char *item) {
    TypedLink link = {-1, type_at(item), NULL};
    if (link.type != LINK_TYPE_COUNT && isdigit((unsigned char)item[2])) {
        char *sign = last_sign(item);
        link.entry = find_id(ids, item + 2, sign != NULL ? sign : item + strlen(item));
        link.lag = sign;
    }
    return link;
}

static TypedLink resolve(const LinkStyle *style, char *item) {
    TypedLink link = resolve_usual(style->ids, item);
    size_t length = strnlen(item, LONGEST_ODD_LINK);
    if (link.entry >= 0 || length == LONGEST_ODD_LINK) {
        return link;
    }
    link = resolve_prefixed(style->ids, item);
    while (link.entry < 0 && length > 1) {
        link = resolve_at(style, item, item + --length);
    }
    if (link.entry >= 0 && link.lag != NULL && item[length - 1] == '(') {
        *strchrnul(item + length, ')') = '\0';
    }
    return link;
}

/* Whether the comma at `comma` is the decimal mark of a lag, as in "3FS+1,5 days". */
static bool is_decimal_comma(const LinkStyle *style, const char *item, char *comma) {
    const char *number = comma;
    while (number > item && isdigit((unsigned char)number[-1])) {
        number--;
    }
    size_t digits = strspn(comma + 1, DIGITS);
    if (*comma != ',' || digits == 0 || number == comma || number == item ||
        strchr("+- ", number[-1]) == NULL) {
        return false;
    }
    char *end = comma + 1 + strcspn(comma + 1, ",;|\n");
    char kept = *end;
    *end = '\0';
    const char *unit = comma + 1 + digits + words_space(comma + 1 + digits);
    bool has_unit = *unit == '%' ||
                    (*unit != '\0' && measure_of_text(unit, style->language).unit != UNIT_UNKNOWN);
    bool is_decimal = has_unit && resolve(style, comma + 1).entry < 0;
    *end = kept;
    return is_decimal;
}

static char *cut_item(LinkText *text) {
    char *item = text->rest;
    char *end = item;
    while (*end != '\0' &&
           (separator_length(end) == 0 || is_decimal_comma(text->style, item, end))) {
        end++;
    }
    text->rest = end + separator_length(end);
    *end = '\0';
    return words_trim(item);
}

static bool refuse(const char *item, Error *error) {
    return FAIL(error, MAXNPV_ERROR_INPUT,
                "\"%.80s\": it is not a task's id, nor a link such as 3, 3SS or 3FS+2d, nor a list "
                "of those with commas",
                item);
}

/* Cuts off a text in double quotes, where a doubled quote stands for one. */
static char *cut_quoted(char **rest) {
    char *text = *rest;
    char *out = text;
    char *at = text + 1;
    for (; *at != '\0' && (at[0] != '"' || at[1] == '"'); at += *at == '"' ? 2 : 1) {
        *out++ = *at;
    }
    *rest = at + (*at == '"');
    *out = '\0';
    return words_trim(text);
}

static bool read_quoted(LinkText *text, TypedLink *link, Error *error) {
    const char *id = cut_quoted(&text->rest);
    *link = (TypedLink){names_find(text->style->ids, id), LINK_TYPE_COUNT, NULL};
    const char *suffix = cut_item(text);
    link->type = type_at(suffix);
    suffix += link->type == LINK_TYPE_COUNT ? 0 : 2 + words_space(suffix + 2);
    link->lag = suffix[0] == '\0' ? NULL : suffix;
    return (link->entry >= 0 && strchr("+-", suffix[0]) != NULL) || refuse(id, error);
}

static char *cut_word(LinkText *text) {
    char *word = text->words;
    char *end = word + strcspn(word, " ");
    text->words = *end == '\0' ? NULL : end + words_space(end);
    *end = '\0';
    return word;
}

static bool read_word(LinkText *text, TypedLink *link, Error *error) {
    char *word = cut_word(text);
    *link = resolve(text->style, word);
    if (link->entry < 0 && text->words != NULL &&
        vocabulary_sense(TOPIC_AND, word, ENGLISH) != NO_SENSE) {
        word = cut_word(text);
        *link = resolve(text->style, word);
    }
    return link->entry >= 0 || refuse(word, error);
}

/* Makes spaces of what parts the ids in "A & B", "A/B" or "A+B", if the item is such a list. */
static bool open_list(const Names *ids, char *item) {
    char *gap = strpbrk(item, " &/+");
    const char *plus = strchr(item, '+');
    bool has_lag = plus != NULL && !isalpha((unsigned char)plus[1 + words_space(plus + 1)]);
    if (gap == NULL || find_head(ids, item, gap).entry < 0 || type_at(gap + 1) != LINK_TYPE_COUNT ||
        has_lag || strchr(item, '%') != NULL) {
        return false;
    }
    for (; gap != NULL; gap = strpbrk(gap + 1, "&/+")) {
        *gap = ' ';
    }
    return true;
}

static int find_letter(const Names *ids, char letter) {
    return names_find(ids, (const char[]){letter, '\0'});
}

/* Only in the order of the alphabet, which "TBD" is not in. */
static bool joins_letters(const LinkStyle *style, const char *item) {
    bool joins = style->has_letter_ids;
    for (const char *at = item; joins && *at != '\0'; at++) {
        joins = find_letter(style->ids, *at) >= 0 && (at == item || at[-1] < *at);
    }
    return joins;
}

static bool read_letter(LinkText *text, TypedLink *link) {
    *link = (TypedLink){find_letter(text->style->ids, *text->letters), LINK_TYPE_COUNT, NULL};
    text->letters = text->letters[1] == '\0' ? NULL : text->letters + 1;
    text->joins_letters = true;
    return true;
}

static bool read_item(LinkText *text, char *item, TypedLink *link, Error *error) {
    *link = resolve(text->style, item);
    if (link->entry >= 0) {
        return true;
    }
    if (joins_letters(text->style, item)) {
        text->letters = item;
        return read_letter(text, link);
    }
    if (!open_list(text->style->ids, item)) {
        return refuse(item, error);
    }
    text->words = item;
    return read_word(text, link, error);
}

LinkText link_text_begin(char *cell, const LinkStyle *style) {
    const Names *ids = style->ids;
    size_t length = strlen(cell);
    LinkText text = {.style = style, .rest = cell + length, .whole = names_find(ids, cell)};
    if (text.whole >= 0 && !(style->is_exact && cell[0] == '"')) {
        return text;
    }
    text.whole = -1;
    text.is_stray_zero =
        words_include("0|0.0", cell) && names_find(ids, "0") < 0 && names_find(ids, "0.0") < 0;
    if (words_mean_none(cell) || text.is_stray_zero) {
        return text;
    }
    text.rest = cell;
    /* A list as Python prints it, "[1, 2]", is read without its brackets. */
    if (!style->is_exact && cell[0] == '[' && cell[length - 1] == ']') {
        cell[length - 1] = '\0';
        text.rest++;
    }
    return text;
}

bool link_text_next(LinkText *text, TypedLink *link, Error *error) {
    *link = (TypedLink){text->whole, LINK_TYPE_COUNT, NULL};
    text->whole = -1;
    if (text->words != NULL) {
        return read_word(text, link, error);
    }
    if (text->letters != NULL) {
        return read_letter(text, link);
    }
    char *item = "";
    while (item[0] == '\0') {
        text->rest += words_space(text->rest);
        if (*text->rest == '\0') {
            return true;
        }
        if (*text->rest == '"') {
            return read_quoted(text, link, error);
        }
        item = cut_item(text);
    }
    return read_item(text, item, link, error);
}

const char *link_text_cut_name(char **rest) {
    *rest += words_space(*rest);
    const char *quoted = **rest == '"' ? cut_quoted(rest) : NULL;
    const char *plain = words_trim(strsep(rest, ";"));
    return quoted != NULL ? quoted : plain;
}

bool link_text_is_plain(const char *id) {
    for (const char *at = id; *at != '\0'; at++) {
        const char *next = at[1] == '\0' ? NULL : at + 2 + strspn(at + 2, " :");
        bool ends_in_type =
            next != NULL && type_at(at) != LINK_TYPE_COUNT && strchr("+-", *next) != NULL;
        bool ends_in_colon = at[0] == ':' && at[1] == '\0';
        if (*at == '"' || separator_length(at) > 0 || ends_in_type || ends_in_colon) {
            return false;
        }
    }
    return true;
}
