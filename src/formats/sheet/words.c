#include "formats/sheet/words.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>

static size_t one_space(const char *text) {
    if ((unsigned char)*text < 0x80) {
        return *text != '\0' && strchr(" \t\r\n\x1A", *text) != NULL;
    }
    /* No-break, thin, zero-width, narrow and ideographic spaces, and marks of direction. */
    return words_prefix("\u00A0|\u2009|\u200B|\u202F|\u3000|\uFEFF|\u200E|\u200F", text);
}

size_t words_space(const char *text) {
    size_t total = 0;
    for (size_t length = 1; length > 0; total += length) {
        length = one_space(text + total);
    }
    return total;
}

char *words_trim(char *text) {
    text += words_space(text);
    char *end = text;
    for (char *at = text; *at != '\0'; at += words_space(at)) {
        end = ++at;
    }
    *end = '\0';
    return text;
}

/* Tries each word of the list at the beginning of `size` bytes of text. */
static size_t longest_match(const char *list, const char *text, size_t size) {
    size_t longest = 0;
    while (*list != '\0') {
        size_t length = 0;
        while (length < size && text[length] != '\0' && list[length] != '|' &&
               tolower((unsigned char)list[length]) == tolower((unsigned char)text[length])) {
            length++;
        }
        list += length;
        if ((*list == '|' || *list == '\0') && length > longest) {
            longest = length;
        }
        list = strchrnul(list, '|');
        list += *list == '|';
    }
    return longest;
}

bool words_have(const char *list, const char *text, size_t length) {
    return length > 0 && longest_match(list, text, length) == length;
}

bool words_include(const char *list, const char *text) {
    return words_have(list, text, strlen(text));
}

size_t words_prefix(const char *list, const char *text) {
    return longest_match(list, text, SIZE_MAX);
}

bool words_mean_none(const char *text) {
    return text[0] == '\0' ||
           words_include(
               "-|--|---|–|—|na|n/a|n.a.|none|null|nan|nil|无|nv|nod|n/d|keine|aucun|aucune|"
               "ninguno|ninguna|nessuno|nenhum|nenhuma|geen|brak|нет|НД|なし",
               text);
}

Answer words_answer(const char *text) {
    if (words_include("yes|y|x|true|t|1|1.0|✓|✔|√|ja|wahr|oui|vrai|si|sí|sì|sim|tak|Да|да|はい|是",
                      text)) {
        return ANSWER_YES;
    }
    bool no =
        words_mean_none(text) ||
        words_include("no|n|false|f|0|0.0|nein|nee|falsch|non|faux|não|nie|Нет|いいえ|否", text);
    return no ? ANSWER_NO : ANSWER_UNCLEAR;
}
