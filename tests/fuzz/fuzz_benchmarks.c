/* PSPLIB, Patterson and ProGen/max files, by their extension and by their content. */
#include "fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static const char *const paths[] = {"input.sm", "input.rcp", "input.sch"};
    const char *named = paths[size % COUNT_OF(paths)];
    enum { IGNORING_RESOURCES = 0, KEEPING_RESOURCES = 2 };
    harness_save("input", bytes, size);
    harness_read("input", IGNORING_RESOURCES);
    harness_save(named, bytes, size);
    harness_read(named, IGNORING_RESOURCES);
    harness_read(named, KEEPING_RESOURCES);
    return 0;
}
