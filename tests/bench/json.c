/* Times our own JSON code against Jansson. To write, Jansson builds a tree and dumps it; copying a
 * parsed one stands for the building. To find where an instance ends, it must parse it.
 *
 * Prints CSV: instance, job, our nanoseconds, Jansson's nanoseconds. */
#include "record/keys/json.h"

#include "base/clock.h"
#include "formats/json/instance_writer.h"
#include "formats/json/text.h"
#include "record/record.h"
#include "support/require.h"

#include <jansson.h>
#include <math.h>

enum { REPEATS = 200 };

typedef struct {
    const Instance *instance;
    const Result *result;
    Buffer text; /* of the instance or the result */
    json_t *tree;
    FILE *sink;
} Sample;

typedef void Job(const Sample *sample, FILE *stream);

static void write_instance(const Sample *sample, FILE *stream) {
    Error error;
    require(json_write(sample->instance, stream, &error), "out of memory");
}

static void write_result(const Sample *sample, FILE *stream) {
    Error error;
    Record record = record_of_result(sample->result);
    require(keys_print_json(stream, &record_keys, &record, &error), "out of memory");
}

static void write_by_jansson(const Sample *sample, FILE *stream) {
    json_t *copy = json_deep_copy(sample->tree);
    char *text = json_dumps(copy, JSON_COMPACT);
    require(text != NULL, "out of memory");
    fputs(text, stream);
    free(text);
    json_decref(copy);
}

static void scan(const Sample *sample, FILE *stream) {
    (void)stream;
    require(json_text_shape(sample->text.text, sample->text.size).depth == 0, "not one object");
}

static void scan_by_jansson(const Sample *sample, FILE *stream) {
    (void)stream;
    json_decref(json_loadb(sample->text.text, sample->text.size, 0, NULL));
}

/* The two take turns, and each keeps its best time. */
static void compare(const Sample *sample, const char *name, Job *ours, Job *theirs) {
    Job *jobs[] = {ours, theirs};
    double best[] = {INFINITY, INFINITY};
    for (int turn = 0; turn < 2 * REPEATS; turn++) {
        double started = clock_wall();
        jobs[turn % 2](sample, sample->sink);
        best[turn % 2] = fmin(best[turn % 2], clock_wall() - started);
    }
    printf("%d,%s,%.0f,%.0f\n", sample->instance->activity_count, name, 1e9 * best[0],
           1e9 * best[1]);
}

static void take_text(Sample *sample, Job *write) {
    buffer_release(&sample->text);
    json_decref(sample->tree);
    FILE *stream = buffer_open_stream(&sample->text);
    require(stream != NULL, "out of memory");
    write(sample, stream);
    fclose(stream);
    sample->tree = json_loads(buffer_text(&sample->text), 0, NULL);
    require(sample->tree != NULL, "Jansson cannot read what was written");
}

static maxnpv_code measure(void *options, const Instance *instance, Error *error) {
    Result *result = NULL;
    require(maxnpv_solve(instance, options, &result, error) == MAXNPV_OK, error->message);
    Sample sample = {instance, result, .sink = fopen("/dev/null", "w")};
    require(sample.sink != NULL, "cannot open /dev/null");
    take_text(&sample, write_instance);
    compare(&sample, "writing an instance", write_instance, write_by_jansson);
    compare(&sample, "passing over an instance", scan, scan_by_jansson);
    take_text(&sample, write_result);
    compare(&sample, "writing a result", write_result, write_by_jansson);
    fclose(sample.sink);
    json_decref(sample.tree);
    buffer_release(&sample.text);
    result_free(result);
    return MAXNPV_OK;
}

int main(int argc, char **argv) {
    require(argc > 1, "usage: maxnpv-bench-json INPUT...");
    Error error = {0};
    maxnpv_options *options = maxnpv_options_new();
    require(options != NULL && maxnpv_options_set(options, "effort", "0.01", &error) == MAXNPV_OK,
            "out of memory");
    const char *const *inputs = (const char *const *)argv + 1;
    maxnpv_code code = maxnpv_read(inputs, (size_t)argc - 1, NULL, measure, options, &error);
    require(code == MAXNPV_OK, error.message);
    maxnpv_options_free(options);
    return EXIT_SUCCESS;
}
