#include "formats/benchmark/job_modes.h"

#include "base/text.h"

#include <limits.h>

bool job_modes_list_resource(JobModes *modes, ListedKind kind, int number, Place place,
                             Error *error) {
    if (modes->resource_count == MOST_RESOURCES) {
        return FAIL_AT(error, place, "more than the limit of %d resources", MOST_RESOURCES);
    }
    modes->resources[modes->resource_count++] = (ListedResource){.kind = kind, .number = number};
    return true;
}

bool job_modes_list_resources(JobModes *modes, ListedKind kind, int count, Place place,
                              Error *error) {
    bool ok = true;
    for (int number = 1; ok && number <= count; number++) {
        ok = job_modes_list_resource(modes, kind, number, place, error);
    }
    return ok;
}

bool job_modes_scan_limits(JobModes *modes, Scanner *scanner, Error *error) {
    bool ok = true;
    for (int k = 0; ok && k < modes->resource_count; k++) {
        ListedResource *listed = &modes->resources[k];
        ok = scanner_whole(scanner, "a resource limit", 0, INT_MAX, &listed->limit, error);
        listed->line = scanner->place.line;
    }
    return ok;
}

static size_t row_offset(const JobModes *modes, int mode) {
    return (size_t)mode * (size_t)(1 + modes->resource_count);
}

bool job_modes_scan_requests(JobModes *modes, Scanner *scanner, int duration, Error *error) {
    if (!ARRAY_RESERVE(modes->rows, modes->capacity, row_offset(modes, modes->count + 1))) {
        return FAIL_MEMORY(error);
    }
    int *row = modes->rows + row_offset(modes, modes->count++);
    row[0] = duration;
    bool ok = true;
    for (int k = 0; ok && k < modes->resource_count; k++) {
        ok = scanner_whole(scanner, "a resource request", 0, INT_MAX, &row[1 + k], error);
    }
    return ok;
}

bool job_modes_consumes(const JobModes *modes, int mode) {
    const int *requests = modes->rows + row_offset(modes, mode) + 1;
    for (int k = 0; k < modes->resource_count; k++) {
        if (requests[k] > 0 && modes->resources[k].kind != RENEWABLE) {
            return true;
        }
    }
    return false;
}

/* The id of the listed resource's part of that kind, or NULL where it has none. A doubly
 * constrained one has both parts. */
static const char *part_id(const ListedResource *listed, ResourceKind part,
                           char id[NUMBER_TEXT_SIZE]) {
    if (listed->kind == (part == RESOURCE_TOTAL ? RENEWABLE : NONRENEWABLE)) {
        return NULL;
    }
    bool is_second = part == RESOURCE_TOTAL && listed->kind == DOUBLY_CONSTRAINED;
    snprintf(id, NUMBER_TEXT_SIZE, "%c%d%s", (char)listed->kind, listed->number,
             is_second ? "-total" : "");
    return id;
}

static bool define_parts(const ListedResource *listed, Resources *resources, Error *error) {
    for (ResourceKind part = RESOURCE_CAPACITY; part <= RESOURCE_TOTAL; part++) {
        char id[NUMBER_TEXT_SIZE];
        if (part_id(listed, part, id) == NULL) {
            continue;
        }
        if (names_find(&resources->names, id) >= 0) {
            return FAIL(error, MAXNPV_ERROR_INPUT, "resource %s is listed twice", id);
        }
        if (resources_define(resources, id, part, listed->limit, error) == NULL) {
            return false;
        }
    }
    return true;
}

bool job_modes_define_resources(const JobModes *modes, Instance *instance, Error *error) {
    for (int k = 0; k < modes->resource_count; k++) {
        if (!define_parts(&modes->resources[k], &instance->resources, error)) {
            error_locate(error, instance_place(instance, modes->resources[k].line));
            return false;
        }
    }
    return true;
}

static bool set_demands(const JobModes *modes, const int *requests, Instance *instance,
                        Error *error) {
    int task = instance->activity_count - 1;
    bool ok = true;
    for (int k = 0; k < modes->resource_count; k++) {
        for (ResourceKind part = RESOURCE_CAPACITY; ok && part <= RESOURCE_TOTAL; part++) {
            char id[NUMBER_TEXT_SIZE];
            ok = requests[k] == 0 || part_id(&modes->resources[k], part, id) == NULL ||
                 instance_set_demand(instance, task, id, requests[k], error);
        }
    }
    return ok;
}

bool job_modes_give(const JobModes *modes, int first, int count, Instance *instance, Error *error) {
    int task = instance->activity_count - 1;
    bool ok = true;
    for (int mode = first; ok && mode < first + count; mode++) {
        const int *row = modes->rows + row_offset(modes, mode);
        ok = (count == 1 || instance_add_mode(instance, task, row[0], 0, error)) &&
             set_demands(modes, row + 1, instance, error);
    }
    return ok;
}
