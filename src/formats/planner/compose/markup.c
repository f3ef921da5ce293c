#include "formats/planner/compose/markup.h"

#include "base/text.h"

#include <limits.h>
#include <math.h>

static void begin_line(const Markup *markup, const char *mark, const char *name) {
    fprintf(markup->stream, "%*s%s%s>", 2 * markup->depth, "", mark, name);
}

void markup_open(Markup *markup, const char *name) {
    begin_line(markup, "<", name);
    fputc('\n', markup->stream);
    markup->depth++;
}

void markup_close(Markup *markup, const char *name) {
    markup->depth--;
    begin_line(markup, "</", name);
    fputc('\n', markup->stream);
}

/* NULL for a character that stands for itself. */
static const char *escape_of(const char *text, size_t length) {
    if (length == 0 || text_is_control(text) || text_begins(text, "\xEF\xBF\xBE") ||
        text_begins(text, "\xEF\xBF\xBF")) {
        return " ";
    }
    switch (text[0]) {
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '&':
        return "&amp;";
    default:
        return NULL;
    }
}

void markup_text(Markup *markup, const char *name, const char *text, int most) {
    begin_line(markup, "<", name);
    for (int count = 0; *text != '\0' && count < most; count++) {
        size_t length = text_character_length(text);
        const char *escape = escape_of(text, length);
        if (escape != NULL) {
            fputs(escape, markup->stream);
        } else {
            fwrite(text, 1, length, markup->stream);
        }
        text += length > 0 ? length : 1;
    }
    fprintf(markup->stream, "</%s>\n", name);
}

int markup_length(const char *text) {
    int count = 0;
    for (; *text != '\0'; count++) {
        size_t length = text_character_length(text);
        text += length > 0 ? length : 1;
    }
    return count;
}

void markup_whole(Markup *markup, const char *name, long long number) {
    char text[NUMBER_TEXT_SIZE];
    markup_text(markup, name, whole_to_text(number, text), INT_MAX);
}

/* A decimal of XML has no exponent. */
void markup_number(Markup *markup, const char *name, double number) {
    char text[2 * NUMBER_TEXT_SIZE];
    int length = snprintf(text, sizeof text, "%.6f", number);
    while (text[length - 1] == '0') {
        length--;
    }
    markup_text(markup, name, text, length - (text[length - 1] == '.'));
}

void markup_instant(Markup *markup, const char *name, Instant instant) {
    char text[INSTANT_TEXT_SIZE];
    markup_text(markup, name, instant_to_text(instant, WITH_T_TO_SECOND, text), INT_MAX);
}

void markup_duration(Markup *markup, const char *name, double hours) {
    char text[2 * NUMBER_TEXT_SIZE];
    double minutes = round(60 * hours);
    snprintf(text, sizeof text, "PT%.0fH%.0fM0S", floor(minutes / 60), fmod(minutes, 60));
    markup_text(markup, name, text, INT_MAX);
}
