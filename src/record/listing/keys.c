/* A row for each scalar of a result, under its path. */
#include "base/buffer.h"
#include "record/listing/listing.h"
#include "record/record.h"

static const char *const columns[] = {"key", "value", NULL};

static void put_member(Rows *rows, const Key *key, const Member *member) {
    Buffer path = {0};
    if (key->group != NULL) {
        buffer_add(&path, key->group);
        buffer_add(&path, ".");
    }
    buffer_add(&path, member->name);
    rows->texts.failed |= path.failed;
    rows_put_text(rows, buffer_text(&path));
    rows_put_value(rows, &member->value);
    buffer_release(&path);
}

static bool is_known(const Member *member) {
    return member->name != NULL &&
           (value_text(&member->value) != NULL || !isnan(member->value.number));
}

static bool list_keys(Rows *rows, const Result *result, Error *error) {
    (void)error;
    Record record = record_of_result(result);
    for (const Key *key = record_keys.rows; key < record_keys.rows + record_keys.count; key++) {
        for (int index = 0; index < key_member_count(key, &record); index++) {
            Member member = key_member(key, &record, index);
            if (is_known(&member)) {
                put_member(rows, key, &member);
            }
        }
    }
    return true;
}

const Listing keys_listing = {"keys", columns, .of_result = list_keys};
