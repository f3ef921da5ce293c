#include "record/keys/printer.h"

#include "record/keys/csv.h"
#include "record/keys/json.h"

bool printer_begin(const Printer *printer, const void *fields, Error *error) {
    CsvLayout layout = {.table = printer->table};
    return printer->form == PRINT_JSON ||
           keys_print_csv_header(printer->stream, &layout, fields, error);
}

bool printer_add(const Printer *printer, const void *fields, Error *error) {
    if (printer->form == PRINT_JSON) {
        return keys_print_json(printer->stream, printer->table, fields, error);
    }
    keys_print_csv_row(printer->stream, &(CsvLayout){.table = printer->table}, fields);
    return true;
}
