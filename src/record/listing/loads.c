/* What a plan demands: a row for each capacity and period up to the finish, and one for each total.
 */
#include "model/capacity.h"
#include "record/listing/listing.h"

static const char *const columns[] = {"instance", "status", "resource", "period",
                                      "date",     "load",   "limit",    NULL};

static void put_total(Rows *rows, const Result *result, int resource, double use) {
    const Resources *resources = &result->instance->resources;
    listing_begin_row(rows, result);
    rows_put_text(rows, resources->names.texts[resource]);
    rows_put_number(rows, NAN);
    rows_put_text(rows, NULL);
    rows_put_number(rows, use);
    rows_put_number(rows, resources->items[resource].limit);
}

static void put_periods(Rows *rows, const Result *result, int resource, const double *load,
                        double *capacity) {
    const Instance *instance = result->instance;
    capacity_by_period(instance, resource, capacity, result->ledger.finish + 1);
    for (int time = 0; time < result->ledger.finish; time++) {
        listing_begin_row(rows, result);
        rows_put_text(rows, instance->resources.names.texts[resource]);
        rows_put_number(rows, time);
        rows_put_date(rows, &instance->terms, time, DAY_BEGIN);
        rows_put_number(rows, load[time]);
        rows_put_number(rows, capacity[time]);
    }
}

static bool list_loads(Rows *rows, const Result *result, Error *error) {
    const Instance *instance = result->instance;
    int periods = result->ledger.finish + 1;
    Arena arena = {0};
    double *load = ARENA_ARRAY(&arena, double, periods);
    double *capacity = ARENA_ARRAY(&arena, double, periods);
    bool ok = !arena.failed || FAIL_MEMORY(error);
    for (int resource = 0; ok && resource < instance->resources.names.count; resource++) {
        double use = ledger_load(instance, result->schedule, resource, load, periods);
        if (instance->resources.items[resource].kind == RESOURCE_TOTAL) {
            put_total(rows, result, resource, use);
        } else {
            put_periods(rows, result, resource, load, capacity);
        }
    }
    arena_release(&arena);
    return ok;
}

const Listing loads_listing = {"loads", columns, .of_result = list_loads};
