/* Reading a result. */
#include "base/text.h"
#include "model/chosen.h"
#include "record/record.h"

maxnpv_result *maxnpv_result_keep(const maxnpv_result *result) {
    Result *kept = (Result *)result;
    kept->keepers++;
    return kept;
}

const maxnpv_instance *maxnpv_result_instance(const maxnpv_result *result) {
    return result->instance;
}

void maxnpv_result_free(maxnpv_result *result) {
    result_let_go(result);
}

maxnpv_status maxnpv_result_status(const maxnpv_result *result) {
    return result->status;
}

const char *maxnpv_result_name(const maxnpv_result *result) {
    return result->name;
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

/* -1 without a schedule, or for an unknown id. */
static int scheduled_point(const Result *result, const char *id) {
    return result->schedule == NULL ? -1 : names_find(&result->instance->points, id);
}

int maxnpv_result_time(const maxnpv_result *result, const char *id) {
    int point = scheduled_point(result, id);
    return point < 0 ? -1 : result->schedule[point];
}

int maxnpv_result_mode(const maxnpv_result *result, const char *id) {
    const Instance *instance = result->instance;
    int point = scheduled_point(result, id);
    if (point < 0 || instance->form != FORM_TASKS) {
        return -1;
    }
    return 1 + activity_mode_in(instance, &instance->activities[point], result->schedule);
}

const char *maxnpv_result_chosen_payment(const maxnpv_result *result, size_t index) {
    const Instance *instance = result->instance;
    for (int point = 0; instance != NULL && point < instance->points.count; point++) {
        if (chosen_has(instance, point) && index-- == 0) {
            return instance->points.texts[point];
        }
    }
    return NULL;
}
