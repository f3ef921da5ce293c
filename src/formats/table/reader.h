/* Reads an instance from a table of tasks or of arcs. */
#ifndef MAXNPV_FORMATS_TABLE_READER_H
#define MAXNPV_FORMATS_TABLE_READER_H

#include "formats/input/reading.h"

/* CSV and TSV. */
Reader table_read_text;
/* XLSX. */
Reader table_read_workbook;

#endif
