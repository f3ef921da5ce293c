#include "support/workbook.h"

#include "base/memory.h"

#include <string.h>
#include <zip.h>

bool workbook_save(const char *path, const char *parts, size_t size) {
    static const char *const names[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml",
                                        "xl/worksheets/sheet2.xml"};
    static const char divider[] = "====\n";
    zip_t *zip = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, NULL);
    const char *end = parts + size;
    bool ok = zip != NULL;
    for (size_t i = 0; ok && i < COUNT_OF(names) && parts != NULL; i++) {
        const char *next = memmem(parts, (size_t)(end - parts), divider, strlen(divider));
        size_t length = (size_t)((next == NULL ? end : next) - parts);
        ok = zip_file_add(zip, names[i], zip_source_buffer(zip, parts, length, 0), 0) >= 0;
        parts = next == NULL ? NULL : next + strlen(divider);
    }
    return ok && zip_close(zip) == 0;
}
