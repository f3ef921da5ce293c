#include "report/batch/text.h"

#include "batch/store/folder.h"
#include "report/batch/tables.h"
#include "report/draw/terminal.h"

static void write_file_names(FILE *stream, const Gather *gather) {
    fputs("\nWritten:\n", stream);
    for (OutputId output = 0; output < folder_output_count(&gather->manifest.recipe); output++) {
        Path path = folder_output(gather->folder, output, gather->missing > 0);
        terminal_paragraph(stream, path.text);
    }
}

bool summary_text_write(FILE *stream, const Gather *gather, const Reducer *reducer, Error *error) {
    char text[PARTIAL_NOTICE_SIZE];
    const char *notice = summary_partial_notice(gather, text);
    fprintf(stream, "%s\n", notice == NULL ? "Summary" : notice);
    bool ok = terminal_table(stream, NULL, summary_facts_table(&reducer->all), error);
    for (size_t i = 0; ok && i < reducer->asked_count; i++) {
        const Grouping *grouping = &reducer->asked[i];
        snprintf(text, sizeof text, "By %s", grouping->key);
        ok = terminal_table(stream, text, summary_groups_table(grouping, &reducer->all), error);
    }
    write_file_names(stream, gather);
    return ok;
}
