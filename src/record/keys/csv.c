#include "record/keys/csv.h"

#include "base/buffer.h"
#include "formats/sheet/csv_writer.h"

enum { MOST_FACTOR_COLUMNS = 200 };

bool csv_layout_add_factors(CsvLayout *layout, const FactorList *factors, Error *error) {
    for (int k = 0; k < factors->count && layout->factors.count < MOST_FACTOR_COLUMNS; k++) {
        if (names_add(&layout->factors, factors->items[k].name) < 0) {
            return FAIL_MEMORY(error);
        }
    }
    return true;
}

void csv_layout_release(CsvLayout *layout) {
    names_release(&layout->factors);
}

/* The header and the rows come from one walk over the columns, so they cannot drift apart. */
typedef struct {
    CsvWriter csv;
    Buffer *heading; /* NULL for a row of values */
} Walk;

static void put_heading(Walk *walk, const Key *key, const char *name) {
    walk->heading->size = 0;
    if (key->group != NULL) {
        buffer_add(walk->heading, key->group);
        buffer_add(walk->heading, ".");
    }
    buffer_add(walk->heading, name);
    csv_put_text(&walk->csv, walk->heading->text);
}

static void put_cell(Walk *walk, const Key *key, const Member *member) {
    const Value *value = &member->value;
    if (walk->heading != NULL) {
        put_heading(walk, key, member->name);
    } else if (value->kind == VALUE_SWITCH) {
        csv_put_text(&walk->csv, value->number != 0 ? "true" : "false");
    } else if (value_text(value) != NULL) {
        csv_put_text(&walk->csv, value_text(value));
    } else {
        csv_put_number(&walk->csv, value->number);
    }
}

static void put_key(Walk *walk, const CsvLayout *layout, const Key *key, const void *fields) {
    if (key->kind == KEY_FACTORS) {
        for (int k = 0; k < layout->factors.count; k++) {
            const char *name = layout->factors.texts[k];
            put_cell(walk, key, &(Member){name, factors_find(key_field(key, fields), name)});
        }
        return;
    }
    int count = key_member_count(key, fields);
    for (int index = 0; index < count; index++) {
        Member member = key_member(key, fields, index);
        if (member.name != NULL) {
            put_cell(walk, key, &member);
        }
    }
}

static void put_row(Walk *walk, const CsvLayout *layout, const void *fields) {
    const KeyTable *table = layout->table;
    bool has_all = layout->is_wide || table->last_usual_column == 0;
    int last = has_all ? (int)table->count : table->last_usual_column;
    for (int column = 1; column <= last; column++) {
        for (const Key *key = table->rows; key < table->rows + table->count; key++) {
            if (key->column == column) {
                put_key(walk, layout, key, fields);
            }
        }
    }
    csv_end_row(&walk->csv);
}

bool keys_print_csv_header(FILE *stream, const CsvLayout *layout, const void *fields,
                           Error *error) {
    Buffer heading = {0};
    put_row(&(Walk){{.stream = stream}, &heading}, layout, fields);
    bool ok = !heading.failed || FAIL_MEMORY(error);
    buffer_release(&heading);
    return ok;
}

void keys_print_csv_row(FILE *stream, const CsvLayout *layout, const void *fields) {
    put_row(&(Walk){{.stream = stream}, NULL}, layout, fields);
}
