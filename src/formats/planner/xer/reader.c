#include "formats/planner/xer/reader.h"

#include "formats/planner/reader.h"
#include "formats/planner/xer/xer.h"

bool xer_read(Instance *instance, Reading *reading, Error *error) {
    const ReadOptions *options = reading->options;
    Origin origin = {
        .format = ORIGIN_XER,
        .text = reading->text,
        .size = reading->size,
        .encoding = reading->encoding,
        .marked = reading->marked,
        .code_page = reading->encoding == NULL ? options->encoding : NULL,
        .project =
            options->project == NULL || options->project[0] == '\0' ? NULL : options->project,
    };
    Programme programme = programme_for(reading);
    Xer xer;
    bool ok = xer_open(&xer, &origin, &programme, reading->notes, error) &&
              programme_to_instance(&programme, &origin, instance, reading, error);
    xer_close(&xer);
    programme_release(&programme);
    return ok;
}
