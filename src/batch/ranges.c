#include "batch/ranges.h"

void ranges_write(FILE *stream, IsMember *is_member, const void *set, int limit) {
    const char *separator = "";
    for (int number = 0; number < limit; number++) {
        if (!is_member(set, number)) {
            continue;
        }
        int first = number;
        while (number + 1 < limit && is_member(set, number + 1)) {
            number++;
        }
        fprintf(stream, "%s%d", separator, first);
        if (number > first) {
            fprintf(stream, "-%d", number);
        }
        separator = ",";
    }
}
