#include "formats/table/words/key.h"

#include "formats/sheet/words.h"

#include <ctype.h>
#include <string.h>

enum { FIRST_ACCENTED = 0xC0, DEGREE = 0xB0, ORDINAL = 0xBA, SHARP_S = 0xDF };
enum { CAPITAL_A = 0x410, SMALL_A = 0x430 }; /* Cyrillic */

/* The plain letter of each character from À to ž, or a dot. */
static const char unaccented[] = "aaaaaaaceeeeiiiidnooooo.ouuuuy.saaaaaaaceeeeiiiidnooooo.ouuuuy.y"
                                 "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiii..jjkkklllllll"
                                 "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzz";

/* Of a character of two bytes. Returns the length of what it puts. */
static size_t put_folded(const unsigned char *bytes, char *out) {
    unsigned code = (bytes[0] & 0x1FU) << 6 | (bytes[1] & 0x3FU);
    if (code >= FIRST_ACCENTED && code - FIRST_ACCENTED < sizeof unaccented - 1 &&
        unaccented[code - FIRST_ACCENTED] != '.') {
        size_t length = code == SHARP_S ? 2 : 1;
        memset(out, unaccented[code - FIRST_ACCENTED], length);
        return length;
    }
    code = code == ORDINAL ? DEGREE : code;
    code += code >= CAPITAL_A && code < SMALL_A ? SMALL_A - CAPITAL_A : 0;
    out[0] = (char)(0xC0 | code >> 6);
    out[1] = (char)(0x80 | (code & 0x3F));
    return 2;
}

/* The ASCII character of which the text begins with the full-width form, or else its first byte. */
static unsigned char narrow(const unsigned char *bytes, size_t length) {
    enum { FIRST_WIDE = 0xFF01, LAST_WIDE = 0xFF5E };
    if (length < 3 || bytes[0] != 0xEF) {
        return bytes[0];
    }
    unsigned code = 0xF000U | (bytes[1] & 0x3FU) << 6 | (bytes[2] & 0x3FU);
    return code >= FIRST_WIDE && code <= LAST_WIDE ? (unsigned char)('!' + code - FIRST_WIDE)
                                                   : bytes[0];
}

/* Of Unicode's spaces and its apostrophe. */
static size_t gap_length(const char *text) {
    if ((unsigned char)*text < 0x80) {
        return 0;
    }
    size_t space = words_space(text);
    return space > 0 ? space : words_prefix("’", text);
}

const char *key_of_part(const char *text, size_t length, char key[KEY_SIZE]) {
    size_t used = 0;
    length = length < KEY_SIZE ? length : 0;
    for (size_t i = 0; i < length; i++) {
        const unsigned char *bytes = (const unsigned char *)text + i;
        size_t gap = gap_length(text + i);
        unsigned char byte = narrow(bytes, length - i);
        i += byte == *bytes ? 0 : 2;
        if (gap > 0) {
            i += gap - 1;
        } else if ((byte & 0xE0) == 0xC0 && i + 1 < length) {
            used += put_folded(bytes, key + used);
            i++;
        } else if (isalnum(byte) || byte >= 0x80 || strchr("#/%", byte) != NULL) {
            key[used++] = (char)tolower(byte);
        }
    }
    key[used] = '\0';
    return key;
}

const char *key_of(const char *text, char key[KEY_SIZE]) {
    return key_of_part(text, strnlen(text, KEY_SIZE), key);
}
