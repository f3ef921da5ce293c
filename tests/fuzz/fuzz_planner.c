/* P6 and MS Project files, told by their content. */
#include "fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    /* All of these give values, without which nothing is written back. */
    static const size_t varieties[] = {2, 3, 6, 8, 9, 12, 22};
    harness_save("input", bytes, size);
    harness_read("input", varieties[size % COUNT_OF(varieties)]);
    return 0;
}
