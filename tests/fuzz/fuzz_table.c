/* CSV and TSV: decoding, headers, links, durations, money and outlines. */
#include "fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    harness_save("input.csv", bytes, size);
    harness_read("input.csv", size);
    return 0;
}
