/* PSPLIB, Patterson and ProGen/max files, by their extension and by their content. */
#include "fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static const char *const paths[] = {"input.sm", "input.rcp", "input.sch"};
    const char *named = paths[size % COUNT_OF(paths)];
    harness_save("input", bytes, size);
    harness_read("input", 0);
    harness_save(named, bytes, size);
    harness_read(named, 0);
    return 0;
}
