#include "record/json.h"

#include "formats/json/writer.h"

bool results_json_add(FILE *stream, const json_t *record, Error *error) {
    Buffer line = {0};
    json_line_add(&line, record);
    buffer_add(&line, "\n");
    bool ok = !line.failed || FAIL_MEMORY(error);
    if (ok) {
        fwrite(line.text, 1, line.size, stream);
    }
    buffer_release(&line);
    return ok;
}
