#include "formats/sheet/dates.h"

#include "base/text.h"
#include "formats/sheet/csv_writer.h"
#include "formats/sheet/words.h"

#include <string.h>

/* A spreadsheet's number for a day of 1954, and a period that few projects reach. */
enum { LEAST_DOUBTED_NUMBER = 20000 };

static const char periods_suffix[] = " periods";

/* A date or a number in a cell's list. */
typedef struct {
    const GridRow *row;
    const Cell *cell;
    const char *rest; /* of the cell, after the item */
    char text[PARAM_TEXT_SIZE];
} Item;

static Place place_of(const GridDates *dates, const Item *item) {
    return (Place){dates->grid->file, item->row->line};
}

static size_t gap_length(const char *text) {
    size_t length = strspn(text, DATE_LIST_GAPS);
    return length + (strncmp(text + length, "..", 2) == 0 ? 2 : 0);
}

/* Of the weekday that MS Project puts before a date, in languages other than English. */
static size_t weekday_length(const char *text) {
    static const char weekdays[] = "mo|di|mi|do|fr|sa|so|lun|mar|mer|jeu|ven|sam|dim|mié|jue|vie|"
                                   "sáb|dom|gio|sab|seg|ter|qua|qui|sex|ma|wo|vr|za|zo|pon|wto|"
                                   "śro|czw|pią|sob|nie|Пн|Вт|Ср|Чт|Пт|Сб|Вс";
    size_t length = words_prefix(weekdays, text);
    length += length > 0 && text[length] == '.';
    return length > 0 && text[length] == ' ' ? length + 1 : 0;
}

/* P6 marks an actual date with " A", and one that a constraint holds with "*". */
static void drop_marks(char *text) {
    char bare[PARAM_TEXT_SIZE];
    if (date_has_form(text)) {
        return;
    }
    const char *begin = text + weekday_length(text);
    size_t length = strcspn(begin, "*");
    length -= length > 2 && strcmp(begin + length - 2, " A") == 0 ? 2 : 0;
    if (date_has_form(text_trimmed(begin, length, bare, sizeof bare))) {
        memcpy(text, bare, strlen(bare) + 1);
    }
}

/* False at the end of the cell. */
static bool next_item(Item *item) {
    const char *text = item->rest + gap_length(item->rest);
    size_t length = date_item_length(text);
    text_trimmed(text, length, item->text, sizeof item->text);
    drop_marks(item->text);
    item->rest = text + length;
    return text[0] != '\0';
}

/* DATE_ORDER_AUTO where the date allows both. */
static DateOrder order_shown(const DateReadings *readings) {
    if (readings->month_first == NO_DATE) {
        return DATE_ORDER_DMY;
    }
    return readings->day_first == NO_DATE ? DATE_ORDER_MDY : DATE_ORDER_AUTO;
}

static bool note_order(GridDates *dates, const Item *item, DateOrder order, Error *error) {
    if (order == DATE_ORDER_AUTO || order == dates->order) {
        return true;
    }
    if (dates->order == DATE_ORDER_AUTO) {
        dates->order = order;
        dates->witness = item->cell;
        dates->witness_line = item->row->line;
        return true;
    }
    bool is_day_first = order == DATE_ORDER_DMY;
    (void)FAIL_AT(error, place_of(dates, item), "the date \"%s\" has the %s first, but ",
                  item->text, is_day_first ? "day" : "month");
    if (dates->witness == NULL) {
        error_append(error, "--date-order is %s", is_day_first ? "mdy" : "dmy");
    } else {
        error_append(error, "\"%.40s\" on line %ld has the %s first; write all dates in one order",
                     dates->witness->text, dates->witness_line, is_day_first ? "month" : "day");
    }
    return false;
}

/* What may be a code counts only in a column that is known to hold dates. */
static bool survey_cell(GridDates *dates, const GridRow *row, const Cell *cell, int dated_column,
                        Error *error) {
    Item item = {row, cell, cell->text, ""};
    bool ok = true;
    while (ok && next_item(&item)) {
        DateReadings readings;
        Error unused;
        if (date_has_form(item.text) && date_read(item.text, "", &readings, &unused) &&
            (!readings.may_be_code || cell->column == dated_column)) {
            ok = note_order(dates, &item, order_shown(&readings), error);
        }
    }
    return ok;
}

static bool survey(GridDates *dates, int dated_column, Error *error) {
    const Grid *grid = dates->grid;
    bool ok = true;
    dates->surveyed = true;
    for (const GridRow *row = dates->header + 1; ok && row < grid->rows + grid->row_count; row++) {
        for (int i = 0; ok && i < row->cell_count; i++) {
            ok = survey_cell(dates, row, &grid_cells(grid, row)[i], dated_column, error);
        }
    }
    return ok;
}

static bool add_date(GridDates *dates, const Item *item, const char *what, Error *error) {
    DateReadings readings;
    char iso[2][DATE_TEXT_SIZE];
    if (!date_read(item->text, what, &readings, error)) {
        error->code = MAXNPV_ERROR_INPUT;
        error_locate(error, place_of(dates, item));
        return false;
    }
    bool needs_order = readings.day_first != readings.month_first;
    if ((needs_order && !dates->surveyed && !survey(dates, item->cell->column, error)) ||
        !note_order(dates, item, order_shown(&readings), error)) {
        return false;
    }
    if (needs_order && dates->order == DATE_ORDER_AUTO) {
        return FAIL_AT(error, place_of(dates, item),
                       "%s \"%s\" is ambiguous: it is %s with --date-order dmy, and %s with "
                       "--date-order mdy",
                       what, item->text, date_to_text(readings.day_first, iso[0]),
                       date_to_text(readings.month_first, iso[1]));
    }
    Date date = dates->order == DATE_ORDER_MDY ? readings.month_first : readings.day_first;
    buffer_add(&dates->text, date_to_text(date, iso[0]));
    return true;
}

static bool add_periods(GridDates *dates, const Item *item, const char *what, Error *error) {
    size_t digits = strspn(item->text, "0123456789");
    double number = 0;
    if (text_to_number(item->text, &number) && number >= LEAST_DOUBTED_NUMBER) {
        return FAIL_AT(error, place_of(dates, item),
                       "%s %s may be a spreadsheet's number for a date; write the date as "
                       "2027-03-01, or a period as \"%s%s\"",
                       what, item->text, item->text, periods_suffix);
    }
    bool has_suffix = digits > 0 && strcmp(item->text + digits, periods_suffix) == 0;
    buffer_add_bytes(&dates->text, item->text, has_suffix ? digits : strlen(item->text));
    return true;
}

/* What stands between the items is kept. */
static bool add_items(GridDates *dates, Item *item, const char *what, ParamKind kind,
                      Error *error) {
    bool ok = true;
    while (ok) {
        buffer_add_bytes(&dates->text, item->rest, gap_length(item->rest));
        if (!next_item(item)) {
            break;
        }
        if (date_has_form(item->text)) {
            ok = add_date(dates, item, what, error);
        } else if (kind == PARAM_MOMENT) {
            ok = add_periods(dates, item, what, error);
        } else {
            buffer_add(&dates->text, item->text);
        }
    }
    return ok;
}

/* Spreadsheets disagree on the days before March 1900, and such a number is more likely a period
 * in a column that is formatted for dates. */
static bool add_serial(GridDates *dates, const Item *item, const char *what, Error *error) {
    enum { LEAST_SERIAL = 61 };
    Date zero = dates->grid->day_zero;
    double serial = 0;
    if (!text_to_number(item->cell->text, &serial) || serial < LEAST_SERIAL ||
        serial >= LAST_DATE + 1 - zero) {
        return FAIL_AT(error, place_of(dates, item),
                       "%s is the number %s formatted as a date; enter a date, or format the cell "
                       "as a number",
                       what, item->cell->text);
    }
    cell_add_moment(&dates->text, zero + (int)serial);
    return true;
}

static const char *text_of(const GridDates *dates, Error *error) {
    return !dates->text.failed || FAIL_MEMORY(error) ? buffer_text(&dates->text) : NULL;
}

const char *grid_dates_text(GridDates *dates, const GridRow *row, int column, const char *what,
                            ParamKind kind, Error *error) {
    const Cell *cell = grid_cell(dates->grid, row, column);
    Item item = {row, cell, csv_unguard(cell->text), ""};
    dates->text.size = 0;
    bool ok = cell->is_date ? add_serial(dates, &item, what, error)
                            : add_items(dates, &item, what, kind, error);
    return ok ? text_of(dates, error) : NULL;
}

const char *grid_dates_part(GridDates *dates, const GridRow *row, const Cell *cell,
                            const char *part, const char *what, Error *error) {
    Item item = {row, cell, part, ""};
    dates->text.size = 0;
    return add_items(dates, &item, what, PARAM_MOMENT, error) ? text_of(dates, error) : NULL;
}

DateReadings grid_date_readings(const Grid *grid, const Cell *cell) {
    DateReadings readings = {NO_DATE, NO_DATE, false};
    double serial = 0;
    if (cell->is_date && text_to_number(cell->text, &serial) && serial >= LEAST_DOUBTED_NUMBER &&
        serial <= LAST_DATE - grid->day_zero) {
        Date date = grid->day_zero + (int)serial;
        return (DateReadings){date, date, false};
    }
    Item item = {NULL, cell, cell->text, ""};
    Error unused;
    if (!next_item(&item) || !date_has_form(item.text) ||
        !date_read(item.text, "", &readings, &unused)) {
        return (DateReadings){NO_DATE, NO_DATE, false};
    }
    return readings;
}

void grid_dates_release(GridDates *dates) {
    buffer_release(&dates->text);
}

void cell_add_moment(Buffer *cell, Moment moment) {
    char text[DATE_TEXT_SIZE];
    buffer_add(cell, moment_to_text(moment, text));
    if (!moment_is_date(moment) && moment >= LEAST_DOUBTED_NUMBER) {
        buffer_add(cell, periods_suffix);
    }
}
