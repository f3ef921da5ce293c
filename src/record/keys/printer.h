/* Structs with one table of keys, as JSON Lines or as CSV. The caller checks the stream. */
#ifndef MAXNPV_RECORD_KEYS_PRINTER_H
#define MAXNPV_RECORD_KEYS_PRINTER_H

#include "record/keys/keys.h"

typedef enum { PRINT_JSON, PRINT_CSV } PrintForm;

typedef struct {
    FILE *stream;
    const KeyTable *table;
    PrintForm form;
} Printer;

/* Prints the header, where the form has one. A zeroed struct will do for `fields`. */
bool printer_begin(const Printer *printer, const void *fields, Error *error);
bool printer_add(const Printer *printer, const void *fields, Error *error);

#endif
