#include "formats/input/term_lines.h"

#include <string.h>

enum { CALENDAR_SLOT = TERM_COUNT + LIST_CALENDAR, NO_SLOT = TERM_COUNT + LIST_COUNT };

static int slot_of(const char *key) {
    TermId term = term_find(key);
    return term != TERM_COUNT ? (int)term : TERM_COUNT + (int)list_find(key);
}

void term_lines_note(TermLines *lines, const char *key, long line) {
    int slot = slot_of(key);
    bool defines_calendar = slot == NO_SLOT ? strcmp(key, "calendars") == 0 : slot > CALENDAR_SLOT;
    if (defines_calendar && lines->lines[CALENDAR_SLOT] == 0) {
        slot = CALENDAR_SLOT;
    }
    if (slot != NO_SLOT) {
        lines->lines[slot] = line;
    }
}

long term_lines_find(const TermLines *lines, const char *key) {
    int slot = slot_of(key);
    return slot == NO_SLOT ? 0 : lines->lines[slot];
}
