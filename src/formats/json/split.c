#include "formats/json/split.h"

#include "formats/input/encoding.h"
#include "formats/json/text.h"

#include <string.h>

/* Moves `*at` to the line's CR or LF, with the character after a CR at hand, or to the end. */
static bool find_line_end(Input *input, size_t *at, Error *error) {
    for (;;) {
        *at += strcspn(input->text + *at, "\r\n");
        char found = input->text[*at];
        if (found == '\0' && *at < input->size) {
            ++*at;
        } else if (input->ended || found == '\n' || *at + 1 < input->size) {
            return true;
        } else if (!input_fill(input, error)) {
            return false;
        }
    }
}

static size_t past_line_end(const Input *input, size_t end) {
    return end == input->size ? end : end + 1 + !is_line_end(input->text + end);
}

/* The last character of [begin, end) that is not blank, or -1. */
static int last_character(const char *text, size_t begin, size_t end) {
    while (end > begin && (text[end - 1] == ' ' || text[end - 1] == '\t')) {
        end--;
    }
    return end > begin ? (unsigned char)text[end - 1] : -1;
}

/* Also the byte-order marks of files that were joined, and the end-of-file mark of DOS. */
static bool skip_blank_lines(JsonSplit *split, Input *input, size_t *end, Error *error) {
    for (;;) {
        *end = 0;
        if (!find_line_end(input, end, error)) {
            return false;
        }
        if (strncmp(input->text, "\xEF\xBB\xBF", 3) == 0) {
            input_consume(input, 3);
            *end -= 3;
        }
        if (input->size == 0 || strspn(input->text, " \t\x1A") < *end) {
            return true;
        }
        input_consume(input, past_line_end(input, *end));
        split->lines_before++;
    }
}

/* Within an object, a brace can only open after one of "[,:". Any other brace that begins a line
 * begins the next instance. */
static bool extend_over_lines(JsonSplit *split, Input *input, size_t *end, Error *error) {
    int last = last_character(input->text, 0, *end);
    while (*end < input->size) {
        size_t begin = past_line_end(input, *end);
        size_t next_end = begin;
        if (!find_line_end(input, &next_end, error)) {
            return false;
        }
        if (input->text[begin] == '{' && last != '[' && last != ',' && last != ':') {
            break;
        }
        int found = last_character(input->text, begin, next_end);
        last = found < 0 ? last : found;
        *end = next_end;
        split->lines_within++;
    }
    return true;
}

bool json_split_next(JsonSplit *split, Input *input, size_t *size, Error *error) {
    split->lines_before += split->lines_within;
    split->lines_within = 0;
    if (!skip_blank_lines(split, input, size, error)) {
        return false;
    }
    if (!split->started) {
        bool lone_bracket = *size < 3;
        /* A comment above an indented object is then one error, and not one for each line. */
        bool is_comment = strspn(input->text + strspn(input->text, " \t"), "/#`") > 0;
        split->by_line = (json_text_shape(input->text, *size).depth <= 0 && !is_comment) ||
                         (split->named_lines && !lone_bracket);
        split->started = true;
    }
    return (split->by_line || extend_over_lines(split, input, size, error)) &&
           input_check_size(input, *size, error);
}
