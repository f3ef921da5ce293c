#include "batch/merge/ranges.h"

void ranges_describe(Buffer *text, IsMember *is_member, const void *set, int limit) {
    const char *separator = "";
    for (int number = 0; number < limit; number++) {
        if (!is_member(set, number)) {
            continue;
        }
        int first = number;
        while (number + 1 < limit && is_member(set, number + 1)) {
            number++;
        }
        buffer_add(text, separator);
        buffer_add_whole(text, first);
        if (number > first) {
            buffer_add(text, "-");
            buffer_add_whole(text, number);
        }
        separator = ",";
    }
}
