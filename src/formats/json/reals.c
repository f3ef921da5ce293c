#include "formats/json/reals.h"

#include "formats/json/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *begin;
    const char *end;
    bool is_real;
} Number;

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static const char *skip_digits(const char *at) {
    while (is_digit(*at)) {
        at++;
    }
    return at;
}

/* The longest number of JSON's grammar that begins at a digit, or at a minus before one. */
static Number read_number(const char *begin) {
    const char *digits = begin + (*begin == '-');
    const char *whole = *digits == '0' ? digits + 1 : skip_digits(digits);
    const char *end = *whole == '.' && is_digit(whole[1]) ? skip_digits(whole + 1) : whole;
    if (*end == 'e' || *end == 'E') {
        const char *exponent = end + 1 + (end[1] == '+' || end[1] == '-');
        end = is_digit(*exponent) ? skip_digits(exponent) : end;
    }
    return (Number){begin, end, end > whole};
}

/* The next one outside strings; it begins at `end` where there is none. */
static Number next_number(const char *at, const char *end) {
    for (; at < end; at++) {
        if (*at == '"') {
            at = json_skip_string(at, end);
        } else if (is_digit(at[*at == '-'])) {
            return read_number(at);
        }
    }
    return (Number){end, end, false};
}

bool json_reals_hide(char *text, size_t size) {
    bool any = false;
    const char *end = text + size;
    for (Number number = next_number(text, end); number.begin < end;
         number = next_number(number.end, end)) {
        if (number.is_real) {
            /* A real has three characters or more. The blank keeps a stray minus from the 0. */
            char *hidden = text + (number.begin - text);
            memset(hidden, ' ', (size_t)(number.end - number.begin));
            hidden[1] = '0';
            any = true;
        }
    }
    return any;
}

/* Jansson keeps values in the order of the text, so its numbers are met in step with the text's. */
typedef struct {
    Number number; /* the last one met */
    const char *end;
    bool too_large;
    bool failed;
} Walk;

/* The real that stands for a value; NULL where the value stays. */
/* NOLINTNEXTLINE(misc-no-recursion): the nesting was checked against its limit. */
static json_t *restore(Walk *walk, json_t *value) {
    if (json_is_integer(value)) {
        walk->number = next_number(walk->number.end, walk->end);
        double number = walk->number.is_real ? strtod(walk->number.begin, NULL) : 0;
        json_t *real = walk->number.is_real ? json_real(number) : NULL;
        walk->too_large = !isfinite(number);
        walk->failed = walk->number.is_real && real == NULL;
        return real;
    }
    for (size_t i = 0; !walk->failed && i < json_array_size(value); i++) {
        json_t *real = restore(walk, json_array_get(value, i));
        if (real != NULL) {
            json_array_set_new(value, i, real);
        }
    }
    for (void *member = json_object_iter(value); !walk->failed && member != NULL;
         member = json_object_iter_next(value, member)) {
        json_t *real = restore(walk, json_object_iter_value(member));
        if (real != NULL) {
            json_object_iter_set_new(value, member, real);
        }
    }
    return NULL;
}

bool json_reals_restore(json_t *root, const char *text, size_t size, Place place, Error *error) {
    Walk walk = {.number.end = text, .end = text + size};
    json_decref(restore(&walk, root));
    if (walk.too_large) {
        const Number *number = &walk.number;
        int length = number->end - number->begin < 40 ? (int)(number->end - number->begin) : 40;
        return FAIL_AT(error, json_text_place(text, number->begin, place),
                       "invalid JSON: the number %.*s is too large", length, number->begin);
    }
    return !walk.failed || FAIL_MEMORY(error);
}
