/* The XML of a workbook. It is zipped here, since a mutated archive would only fail its checksum.
 */
#include "fuzz/harness.h"
#include "support/workbook.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    harness_require(workbook_save("input.xlsx", (const char *)bytes, size), "a workbook");
    harness_read("input.xlsx", size);
    return 0;
}
