#include "formats/table/link_text.h"

#include "base/text.h"
#include "formats/sheet/words.h"
#include "formats/table/time.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"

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

/* Some programs write a whole number as 3.0, in either column. */
static int find_number(const Names *ids, const char *id) {
    int entry = names_find(ids, id);
    size_t digits = strspn(id, DIGITS);
    char other[NUMBER_TEXT_SIZE];
    if (entry >= 0 || digits == 0 || digits + sizeof ".0" > sizeof other ||
        (id[digits] != '\0' && strcmp(id + digits, ".0") != 0)) {
        return entry;
    }
    snprintf(other, sizeof other, "%.*s%s", (int)digits, id, id[digits] == '\0' ? ".0" : "");
    return names_find(ids, other);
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

/* "1-3" could be a range and "1+2" a list, so a lag needs a type before it or a unit after it. */
static TypedLink resolve(const Names *ids, char *item) {
    TypedLink link = {names_find(ids, item), LINK_TYPE_COUNT, NULL};
    link = link.entry < 0 ? find_head(ids, item, item + strlen(item)) : link;
    char *sign = link.entry < 0 ? last_sign(item) : NULL;
    if (sign != NULL) {
        link = find_head(ids, item, sign);
        link.lag = sign;
        if (link.type == LINK_TYPE_COUNT && isdigit((unsigned char)item[strlen(item) - 1])) {
            link.entry = -1;
        }
    }
    return link;
}

/* Whether the comma at `comma` is the decimal mark of a lag, as in "3FS+1,5 days". */
static bool is_decimal_comma(const Names *ids, const char *item, char *comma) {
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
    bool has_unit =
        *unit == '%' || (*unit != '\0' && time_unit_find(unit + (*unit == 'e')) != UNIT_UNKNOWN);
    bool is_decimal = has_unit && resolve(ids, comma + 1).entry < 0;
    *end = kept;
    return is_decimal;
}

static char *cut_item(LinkText *text) {
    char *item = text->rest;
    char *end = item;
    while (*end != '\0' && (separator_length(end) == 0 || is_decimal_comma(text->ids, item, end))) {
        end++;
    }
    text->rest = end + separator_length(end);
    *end = '\0';
    return words_trim(item);
}

static bool refuse(const char *item, Error *error) {
    return FAIL(error, MAXNPV_ERROR_INPUT,
                "\"%.80s\": it is not a task's id, nor a link such as 3, 3SS or 3FS+2d", item);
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
    *link = (TypedLink){names_find(text->ids, id), LINK_TYPE_COUNT, NULL};
    const char *suffix = cut_item(text);
    link->type = type_at(suffix);
    suffix += link->type == LINK_TYPE_COUNT ? 0 : 2 + words_space(suffix + 2);
    link->lag = suffix[0] == '\0' ? NULL : suffix;
    return (link->entry >= 0 && strchr("+-", suffix[0]) != NULL) || refuse(id, error);
}

static bool read_word(LinkText *text, TypedLink *link, Error *error) {
    char *word = strsep(&text->words, " ");
    if (text->words != NULL) {
        text->words += words_space(text->words);
    }
    *link = resolve(text->ids, word);
    return link->entry >= 0 || refuse(word, error);
}

bool link_text_next(LinkText *text, TypedLink *link, Error *error) {
    *link = (TypedLink){.entry = -1};
    if (text->words != NULL) {
        return read_word(text, link, error);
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
    *link = resolve(text->ids, item);
    if (link->entry >= 0) {
        return true;
    }
    char *space = strchr(item, ' ');
    if (space == NULL || find_head(text->ids, item, space).entry < 0 ||
        type_at(space + 1) != LINK_TYPE_COUNT || strpbrk(item, "+%") != NULL) {
        return refuse(item, error);
    }
    text->words = item;
    return read_word(text, link, error);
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
