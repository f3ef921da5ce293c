/* Reading a result. */
#include "base/text.h"
#include "record/record.h"

void maxnpv_result_free(maxnpv_result *result) {
    result_free(result);
}

maxnpv_status maxnpv_result_status(const maxnpv_result *result) {
    return result->status;
}

const char *maxnpv_result_message(const maxnpv_result *result) {
    return result->message == NULL ? "" : result->message;
}

double maxnpv_result_number(const maxnpv_result *result, const char *key) {
    locale_t locale = c_locale_enter();
    Record record = record_of_result(result);
    double number = keys_find(&record_keys, &record, key).number;
    c_locale_leave(locale);
    return number;
}

int maxnpv_result_time(const maxnpv_result *result, const char *id) {
    int point = result->schedule == NULL ? -1 : names_find(&result->instance->points, id);
    return point < 0 ? -1 : result->schedule[point];
}
