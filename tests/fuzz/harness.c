#include "fuzz/harness.h"

#include "base/text.h"
#include "formats/json/instance_writer.h"
#include "formats/lp/writer.h"
#include "formats/planner/compose/writer.h"
#include "formats/planner/mspdi/patcher.h"
#include "formats/planner/xer/writer.h"
#include "formats/table/writer.h"
#include "model/capacity.h"

#include <stdlib.h>
#include <string.h>

typedef bool Writer(const Instance *instance, FILE *stream, Error *error);

void harness_require(bool claim, const char *what) {
    if (!claim) {
        fprintf(stderr, "FAILED: %s\n", what);
        abort();
    }
}

/* Some file systems wait for the disk when a file is truncated and written again. */
static FILE *create(const char *path) {
    remove(path);
    FILE *file = fopen(path, "wb");
    harness_require(file != NULL, path);
    return file;
}

void harness_save(const char *path, const uint8_t *bytes, size_t size) {
    FILE *file = create(path);
    harness_require(fwrite(bytes, 1, size, file) == size && fclose(file) == 0, path);
}

static void check_message(void *context, const char *message) {
    Error shown;
    (void)context;
    snprintf(shown.message, sizeof shown.message, "%s", message);
    text_make_printable(shown.message, true);
    harness_require(message[0] != '\0' && strcmp(shown.message, message) == 0,
                    "a printable message");
}

static const Callbacks callbacks = {.warning = check_message};

static Instance *read_back(const char *path, Error *error) {
    ReadOptions options = {0};
    Overrides overrides = {0};
    params_default(&read_table, &options);
    Source *source =
        source_open(&path, 1, &(ReadRequest){&options, &overrides, 1, &callbacks}, error);
    SourceItem *item = NULL;
    harness_require(source != NULL && source_next(source, &item, error), path);
    Instance *instance = source_parse(source, item, error);
    source_item_free(item);
    source_close(source);
    return instance;
}

static bool write_file(const Instance *instance, Writer *writer, const char *path) {
    Error error;
    FILE *file = create(path);
    bool written = writer(instance, file, &error);
    harness_require(fclose(file) == 0, path);
    harness_require(written || strstr(error.message, "cannot hold") != NULL, error.message);
    return written;
}

static void check_round_trip(const Instance *instance, Writer *writer, const char *path) {
    if (write_file(instance, writer, path)) {
        Error error;
        Instance *copy = read_back(path, &error);
        harness_require(copy != NULL, error.message);
        harness_require(copy->hash == instance->hash, "the same instance after a round trip");
        instance_free(copy);
    }
}

typedef bool PlanWriter(const Instance *instance, const int *schedule, const Callbacks *callbacks,
                        FILE *stream, Error *error);

static void write_plan(const Instance *instance, const int *times, PlanWriter *writer) {
    Error error;
    int *schedule = calloc((size_t)instance->network.width, sizeof *schedule);
    network_to_schedule(&instance->network, times, schedule);
    FILE *file = create("plan");
    bool written = writer(instance, schedule, &callbacks, file, &error);
    harness_require(fclose(file) == 0 && (written || error.code == MAXNPV_ERROR_INPUT),
                    error.message);
    free(schedule);
}

/* Whatever its constraints say, a planner's file is planned; and its latest schedule is written. */
static void check_hand_back(const Instance *instance) {
    if (instance->origin == NULL || instance_has_resources(instance)) {
        return;
    }
    harness_require(instance->network.schedulable, "a schedule for a planner's file");
    write_plan(instance, instance->network.latest,
               instance->origin->format == ORIGIN_XER ? xer_write : mspdi_patch);
    write_plan(instance, instance->network.latest, mspdi_compose);
}

static void check_item(Source *source, const SourceItem *item) {
    enum { SMALL_HORIZON = 50 };
    Error error;
    char name[64];
    Instance *instance = source_parse(source, item, &error);
    if (instance == NULL) {
        check_message(NULL, error.message);
        harness_require(error.code == MAXNPV_ERROR_INPUT, error.message);
        source_item_name(item, name, sizeof name);
        harness_require(text_is_utf8(name), "a name in UTF-8");
        return;
    }
    check_hand_back(instance);
    check_round_trip(instance, json_write, "copy.json");
    check_round_trip(instance, table_write, "copy.csv");
    if (instance->terms.deadline + instance->terms.payment_delay <= SMALL_HORIZON) {
        write_file(instance, lp_write, "copy.lp");
    }
    instance_free(instance);
}

void harness_read(const char *path, size_t variety) {
    Error error;
    ReadOptions options = {0};
    Overrides overrides = {0};
    params_default(&read_table, &options);
    options.draw_costs = variety % 5 == 1;
    options.markup = variety % 5 >= 2 ? "20%" : NULL;
    options.decimal = variety % 7 < 3 ? (int)(variety % 7) : DECIMAL_AUTO;
    options.date_order = variety % 13 < 3 ? (int)(variety % 13) : DATE_ORDER_AUTO;
    options.resources = variety % 4 >= 2 ? RESOURCES_KEEP : RESOURCES_IGNORE;
    options.encoding = variety % 11 == 1 ? "gb18030" : NULL;
    terms_set(&overrides.terms, TERM_SLACK, 3, &error);
    terms_set(&overrides.terms, TERM_DISCOUNT_RATE, 0.01, &error);
    if (variety % 3 == 1) {
        terms_parse(&overrides.terms, TERM_START_DATE, "2027-03-01", &error);
    }
    Source *source =
        source_open(&path, 1, &(ReadRequest){&options, &overrides, 1, &callbacks}, &error);
    harness_require(source != NULL, error.message);
    for (;;) {
        SourceItem *item = NULL;
        harness_require(source_next(source, &item, &error), error.message);
        if (item == NULL) {
            break;
        }
        check_item(source, item);
        source_item_free(item);
    }
    source_close(source);
}
