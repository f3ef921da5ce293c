/* CSV and TSV: decoding, headers, links, durations, money and outlines; and as another solver's
 * results. */
#include "formats/scores/reader.h"
#include "fuzz/harness.h"

static bool check_score(void *context, const ScoreRow *row, Error *error) {
    (void)context;
    (void)error;
    harness_require(row->name[0] != '\0' && !(row->seconds < 0), "a name, and no negative time");
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static const Callbacks silent = {0};
    Error error;
    harness_save("input.csv", bytes, size);
    harness_read("input.csv", size);
    score_table_read(&(ScoreTableRequest){"input.csv", "npv", .wants_times = true,
                                          .callbacks = &silent, .visit = check_score},
                     &error);
    return 0;
}
