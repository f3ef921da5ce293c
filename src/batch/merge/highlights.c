#include "batch/merge/highlights.h"

#include "base/integer.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

static void histogram_add(Histogram *histogram, double number) {
    if (number > 0) {
        double bin = floor((log10(number) - LOWEST_DECADE) * BINS_PER_DECADE);
        histogram->counts[(int)fmin(fmax(bin, 0), BIN_COUNT - 1)]++;
    }
}

/* Cuts between characters, and marks the cut. */
static void copy_cut(char *copy, size_t size, const char *text) {
    static const char ellipsis[] = "\xE2\x80\xA6";
    text = text == NULL ? "" : text;
    size_t length = strlen(text);
    bool cut = length >= size;
    if (cut) {
        length = size - sizeof ellipsis;
        while (length > 0 && (text[length] & 0xC0) == 0x80) {
            length--;
        }
    }
    snprintf(copy, size, "%.*s%s", (int)length, text, cut ? ellipsis : "");
    text_make_printable(copy, false);
}

static Notable notable_of(uint64_t number, const Record *record, const Measures *measures) {
    Notable notable = {.number = number, .measures = *measures};
    copy_cut(notable.name, sizeof notable.name, record->name);
    copy_cut(notable.message, sizeof notable.message, record->message);
    return notable;
}

static bool is_slower(const Measures *first, const Measures *second) {
    return first->seconds > second->seconds;
}

static bool is_graver(const Measures *first, const Measures *second) {
    return first->status > second->status;
}

/* Makes room in a ranked list for a result that belongs in it; NULL where it does not. */
static Notable *make_room(Notable *list, int *count, int most, const Measures *measures,
                          bool (*precedes)(const Measures *, const Measures *)) {
    int rank = *count;
    while (rank > 0 && precedes(measures, &list[rank - 1].measures)) {
        rank--;
    }
    if (rank == most) {
        return NULL;
    }
    *count = min_int(*count + 1, most);
    memmove(&list[rank + 1], &list[rank], (size_t)(*count - 1 - rank) * sizeof *list);
    return &list[rank];
}

void highlights_add(Highlights *highlights, const Record *record, const Measures *measures) {
    highlights->count++;
    histogram_add(&highlights->seconds, measures->seconds);
    if (measures->status != MAXNPV_STATUS_OPTIMAL) {
        histogram_add(&highlights->gap_share, measures->gap_share);
    }
    Notable *slow = isnan(measures->seconds)
                        ? NULL
                        : make_room(highlights->slowest, &highlights->slowest_count, MOST_SLOWEST,
                                    measures, is_slower);
    if (slow != NULL) {
        *slow = notable_of(highlights->count, record, measures);
    }
    Notable *failed = !isnan(measures->npv)
                          ? NULL
                          : make_room(highlights->failed, &highlights->failed_count, MOST_FAILED,
                                      measures, is_graver);
    if (failed != NULL) {
        *failed = notable_of(highlights->count, record, measures);
    }
}
