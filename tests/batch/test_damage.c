/* A journal or a manifest is cut at every byte, and has every byte flipped, in turn. */
#include "support/public.h"

#include "batch/merge/gather.h"
#include "batch/store/entry.h"
#include "batch/store/folder.h"
#include "batch/store/journal_writer.h"

#include <stdlib.h>
#include <unistd.h>

enum { MOST_BYTES = 16384 };

typedef struct {
    char bytes[MOST_BYTES];
    size_t size;
} Contents;

static char folder[64];
static char input[80];
static maxnpv_options *options;
static int warnings;
static uint64_t stored_at_start;

static void write_file(const char *path, const char *bytes, size_t size) {
    FILE *stream = fopen(path, "w");
    ck_assert(stream != NULL && fwrite(bytes, 1, size, stream) == size && fclose(stream) == 0);
}

static Contents read_file(const char *path) {
    Contents contents = {0};
    FILE *stream = fopen(path, "r");
    ck_assert_ptr_nonnull(stream);
    contents.size = fread(contents.bytes, 1, MOST_BYTES, stream);
    ck_assert(feof(stream) && fclose(stream) == 0);
    return contents;
}

static void on_warning(void *context, const char *message) {
    (void)context;
    warnings += strstr(message, "damaged") != NULL;
}

static void on_progress(void *context, uint64_t done, uint64_t total) {
    (void)context;
    (void)total;
    stored_at_start = done < stored_at_start ? done : stored_at_start;
}

/* Runs the batch, and returns its results without their timings. */
static Contents resume(void) {
    Error error;
    const char *inputs[] = {input};
    warnings = 0;
    stored_at_start = UINT64_MAX;
    ASSERT_DONE(maxnpv_batch(inputs, 1, folder, options, NULL, &error));
    Gather gather;
    ASSERT_OK(gather_open(&gather, folder, &(Callbacks){0}, &error));
    ck_assert_int_eq(gather.missing, 0);
    Contents results = {0};
    for (char *entry = NULL; gather_next(&gather, &entry, &error) && entry != NULL; free(entry)) {
        size_t size = (size_t)(strstr(entry, "\"seconds\"") - entry);
        memcpy(results.bytes + results.size, entry, size);
        results.size += size;
    }
    gather_close(&gather);
    return results;
}

static void set_up(void) {
    /* In memory where possible: each of the thousands of runs waits for the disk. */
    snprintf(folder, sizeof folder, "%s/maxnpv-XXXXXX",
             access("/dev/shm", W_OK) == 0 ? "/dev/shm" : P_tmpdir);
    ck_assert_ptr_nonnull(mkdtemp(folder));
    snprintf(input, sizeof input, "%s/input.jsonl", folder);
    static const char instances[] = "{\"tasks\":[{\"id\":1,\"duration\":1,\"value\":2}]}\n"
                                    "{\"tasks\":[{\"id\":1,\"duration\":2,\"cost\":3}]}\n";
    write_file(input, instances, sizeof instances - 1);
    options = OPTIONS("shard", "0/1", "threads", "1", "slack", "1", "discount_rate", "1%");
    maxnpv_options_on_warning(options, on_warning, NULL);
    maxnpv_options_on_progress(options, on_progress, NULL);
}

static bool remove_file(void *context, const char *path, Error *error) {
    (void)context;
    return unlink(path) == 0 || FAIL_SYSTEM(error, path);
}

static void tear_down(void) {
    Error error;
    maxnpv_options_free(options);
    ASSERT_OK(folder_visit(folder, "[!.]*", remove_file, NULL, &error));
    ck_assert_int_eq(rmdir(folder), 0);
}

/* The results whose lines lie wholly outside the bytes from `first` to `last`. */
static uint64_t results_outside(const Contents *file, size_t first, size_t last) {
    uint64_t count = 0;
    for (size_t start = 0; start < file->size;) {
        size_t end = start + strcspn(file->bytes + start, "\n");
        bool is_result = strncmp(strchr(file->bytes + start, ' '), " result ", 8) == 0;
        count += is_result && (end < first || start > last);
        start = end + 1;
    }
    return count;
}

START_TEST(damage_costs_only_the_records_that_it_touches) {
    bool in_journal = _i / 2 == 0;
    bool cut = _i % 2 == 0;
    Contents wanted = resume();
    Path path = in_journal ? folder_journal(folder, 0) : folder_manifest(folder);
    Contents whole = read_file(path.text);
    ck_assert_uint_eq(results_outside(&whole, MOST_BYTES, MOST_BYTES), in_journal ? 2 : 0);
    for (size_t at = 0; at < whole.size; at++) {
        Contents damaged = whole;
        damaged.bytes[at] = (char)(damaged.bytes[at] ^ 1 << at % 8);
        write_file(path.text, damaged.bytes, cut ? at : whole.size);
        Contents got = resume();
        ck_assert_msg(strcmp(got.bytes, wanted.bytes) == 0, "byte %zu: %.900s", at, got.bytes);

        uint64_t intact = in_journal ? results_outside(&whole, at, cut ? MOST_BYTES : at) : 2;
        ck_assert_msg(stored_at_start == intact, "byte %zu: other results were solved again", at);
        bool clean_cut = in_journal && cut && (at == 0 || whole.bytes[at - 1] == '\n');
        ck_assert_msg((warnings == 0) == clean_cut, "byte %zu: %d warnings", at, warnings);
    }
}
END_TEST

START_TEST(a_later_format_is_refused_by_name) {
    Error error;
    JsonWriter json = {0};
    entry_begin(&json, MANIFEST_KIND);
    json_begin_object(&json, NULL);
    json_put_whole(&json, "format", FOLDER_FORMAT + 1);
    json_end_object(&json);
    ASSERT_OK(entry_end(&json, &error));
    Path path = folder_manifest(folder);
    write_file(path.text, json.line.text, json.line.size);
    ck_assert_int_eq(maxnpv_merge(folder, NULL, NULL, &error), MAXNPV_ERROR_INPUT);
    ASSERT_CONTAINS(error.message, "has format 2");
    buffer_release(&json.line);
}
END_TEST

static void append_file(const char *path, const char *bytes, size_t size) {
    FILE *stream = fopen(path, "a");
    ck_assert_ptr_nonnull(stream);
    ck_assert_uint_eq(fwrite(bytes, 1, size, stream), size);
    fclose(stream);
}

/* Where locks hold only within a node: this one has read the journal while another was in the
 * middle of a line, and that one goes on (_i is 1) or has died (0). */
START_TEST(a_second_node_loses_nothing_of_the_first) {
    Error error;
    Contents wanted = resume();
    Path path = folder_journal(folder, 0);
    Contents whole = read_file(path.text);
    size_t middle = (size_t)(strstr(whole.bytes, "\"npv\"") - whole.bytes);
    write_file(path.text, whole.bytes, middle);
    Callbacks silent = {0};
    Manifest manifest = {0};
    Journal journal = {0};
    JournalWriter writer;
    ASSERT_OK(manifest_load(&manifest, folder, &silent, &error) &&
              journal_writer_open(&writer, folder, 0, &silent, &error) &&
              journal_read(&journal, folder, &manifest, 0, &silent, &error));
    append_file(path.text, whole.bytes + middle, _i == 1 ? whole.size - middle : 0);
    writer.log.attempt = (Attempt){.number = 1, .host = "another node"};
    ASSERT_OK(journal_writer_begin(&writer, &journal, &manifest, &error) &&
              journal_writer_close(&writer, (Fingerprint){0}, &error) &&
              journal_read(&journal, folder, &manifest, 0, &silent, &error));
    ck_assert_uint_eq(journal.stored, _i == 1 ? 2 : 0);
    ck_assert_uint_eq(journal.attempt_count, 2);
    ck_assert_int_eq(journal.damaged, 0);
    Contents got = resume();
    ck_assert_str_eq(got.bytes, wanted.bytes);
    journal_release(&journal);
    manifest_release(&manifest);
}
END_TEST

/* The other node dies in the middle of a line, again and again, while this one goes on. */
START_TEST(an_entry_outlives_a_torn_line_before_it) {
    Contents wanted = resume();
    Path path = folder_journal(folder, 0);
    Contents whole = read_file(path.text);
    write_file(path.text, "", 0);
    for (const char *line = whole.bytes; *line != '\0'; line = strchr(line, '\n') + 1) {
        size_t size = strcspn(line, "\n") + 1;
        append_file(path.text, line, size / 2);
        append_file(path.text, line, size);
    }
    Contents got = resume();
    ck_assert_str_eq(got.bytes, wanted.bytes);
    ck_assert_uint_eq(stored_at_start, 2);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, damage_costs_only_the_records_that_it_touches, 0, 4);
    tcase_add_loop_test(tests, a_second_node_loses_nothing_of_the_first, 0, 2);
    tcase_add_test(tests, an_entry_outlives_a_torn_line_before_it);
    tcase_add_test(tests, a_later_format_is_refused_by_name);
}
