/* Writes the columns of settings, which end each row of a table. */
#ifndef MAXNPV_FORMATS_TABLE_SETTINGS_WRITER_H
#define MAXNPV_FORMATS_TABLE_SETTINGS_WRITER_H

#include "formats/sheet/csv_writer.h"
#include "model/instance.h"

typedef enum { SETTINGS_HEADERS, SETTINGS_VALUES, SETTINGS_BLANKS } SettingsRow;

/* `cell` is empty before and after, and tells of a failed allocation. */
void settings_write(const Instance *instance, SettingsRow row, CsvWriter *csv, Buffer *cell);

#endif
