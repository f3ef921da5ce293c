#include "base/text.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

size_t text_character_length(const char *text) {
    static const unsigned smallest_code[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80) {
        return bytes[0] != 0;
    }
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4) {
        return 0;
    }
    size_t length = 2U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    unsigned code = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return 0;
        }
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code < smallest_code[length] || code > 0x10FFFF || surrogate ? 0 : length;
}

bool text_is_utf8(const char *text) {
    for (size_t length = 1; length > 0; text += length) {
        length = text_character_length(text);
    }
    return *text == '\0';
}

bool text_is_control(const char *text) {
    const unsigned char *bytes = (const unsigned char *)text;
    return bytes[0] < 0x20 || bytes[0] == 0x7F || (bytes[0] == 0xC2 && bytes[1] < 0xA0);
}

void text_make_printable(char *text, bool keep_newlines) {
    while (*text != '\0') {
        size_t length = text_character_length(text);
        if (length == 0 || (text_is_control(text) && !(keep_newlines && *text == '\n'))) {
            *text = '?';
            length = 1;
        }
        text += length;
    }
}

const char *text_trimmed(const char *text, size_t length, char *copy, size_t size) {
    for (; length > 0 && text[0] == ' '; length--) {
        text++;
    }
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    snprintf(copy, size, "%.*s", (int)(length < size ? length : size), text);
    return copy;
}

bool text_to_number(const char *text, double *number) {
    if (text[strspn(text, "0123456789+-.eE")] != '\0') {
        return false;
    }
    char *end = NULL;
    *number = strtod(text, &end);
    return end != text && *end == '\0' && isfinite(*number);
}

/* Most numbers that are written are whole, and snprintf would take most of the time. */
const char *whole_to_text(long long number, char text[NUMBER_TEXT_SIZE]) {
    char digits[NUMBER_TEXT_SIZE];
    char *first = digits + sizeof digits;
    *--first = '\0';
    long long rest = number;
    do {
        *--first = (char)('0' + llabs(rest % 10));
        rest /= 10;
    } while (rest != 0);
    if (number < 0) {
        *--first = '-';
    }
    return memcpy(text, first, (size_t)(digits + sizeof digits - first));
}

const char *number_to_text(double number, char text[NUMBER_TEXT_SIZE]) {
    if (number != 0 && fabs(number) < 1e15 && number == floor(number)) {
        return whole_to_text((long long)number, text);
    }
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, NUMBER_TEXT_SIZE, "%.*g", digits, number);
        if (strtod(text, NULL) == number) {
            break;
        }
    }
    return text;
}

locale_t c_locale_enter(void) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return plain == (locale_t)0 ? plain : uselocale(plain);
}

void c_locale_leave(locale_t previous) {
    if (previous != (locale_t)0) {
        freelocale(uselocale(previous));
    }
}
