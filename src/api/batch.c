/* Batches, and merging their shards. */
#include "api/options.h"

#include "base/text.h"
#include "batch/merge/merge.h"
#include "batch/run/shard_run.h"
#include "batch/store/folder.h"
#include "report/batch/html.h"
#include "report/batch/text.h"

#include <inttypes.h>

static bool check_summary(FILE *summary, Error *error) {
    return summary == NULL || stream_check(summary, "cannot write the summary", error);
}

static bool check_none_failed(uint64_t failed, uint64_t instances, Error *error) {
    return failed == 0 ||
           FAIL(error, MAXNPV_ERROR_INPUT,
                "bad instances, each now a row of status error: %" PRIu64 " of %" PRIu64, failed,
                instances);
}

static bool write_outputs(Gather *gather, const Options *options, FILE *summary, Error *error) {
    Reducer *reducer = reducer_new(&options->merge.group_by, error);
    Merge merge = {gather, reducer, batch_html_write, &options->pool, &options->callbacks};
    bool ok = reducer != NULL && merge_write(&merge, error) &&
              (summary == NULL || summary_text_write(summary, gather, reducer, error)) &&
              check_summary(summary, error) &&
              (gather->missing > 0 || check_none_failed(reducer->all.by_status[MAXNPV_STATUS_ERROR],
                                                        reducer->all.count, error));
    reducer_free(reducer);
    return ok;
}

/* Prints the indices of the missing shards, and leaves them in `indices`. */
static bool print_missing(const Gather *gather, Buffer *indices, FILE *summary, Error *error) {
    gather_describe_missing(gather, indices);
    if (indices->failed) {
        return FAIL_MEMORY(error);
    }
    if (summary != NULL && indices->size > 0) {
        fprintf(summary, "%s\n", indices->text);
    }
    return check_summary(summary, error);
}

static bool refuse_incomplete(const Gather *gather, FILE *summary, Error *error) {
    Buffer indices = {0};
    if (print_missing(gather, &indices, summary, error)) {
        error_set(error, MAXNPV_INCOMPLETE,
                  "%s: %d of %d shards missing or unfinished; run batch again for these, with "
                  "the same command: %s",
                  gather->folder, gather->missing, gather->manifest.shards, indices.text);
    }
    buffer_release(&indices);
    return false;
}

static bool merge_folder(const char *folder, const Options *options, FILE *summary, Error *error) {
    Gather gather;
    bool ok = gather_open(&gather, folder, &options->callbacks, error);
    if (ok && (gather.missing == 0 || options->merge.partial)) {
        ok = write_outputs(&gather, options, summary, error);
    }
    if (ok && gather.missing > 0) {
        ok = refuse_incomplete(&gather, summary, error);
    }
    gather_close(&gather);
    return ok;
}

maxnpv_code maxnpv_merge(const char *folder, const maxnpv_options *options, FILE *summary,
                         maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    locale_t locale = c_locale_enter();
    bool ok = folder_check_name(folder, error) && merge_folder(folder, options, summary, error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

static bool report_shard(Shard shard, const ShardOutcome *outcome, FILE *summary, Error *error) {
    if (summary != NULL) {
        fprintf(summary,
                "Shard %d/%d is complete. Instances: %" PRIu64 "; solved in this run: %" PRIu64
                ".\n",
                shard.index, shard.count, outcome->instances, outcome->solved);
    }
    return check_summary(summary, error) &&
           check_none_failed(outcome->failed, outcome->instances, error);
}

static bool report_dry_run(const ShardRequest *request, const ShardOutcome *outcome,
                           const Callbacks *callbacks, FILE *summary, Error *error) {
    Gather gather = {.manifest.shards = request->shard.count};
    Buffer indices = {0};
    bool ok = (!outcome->resumed || gather_open(&gather, request->folder, callbacks, error)) &&
              print_missing(&gather, &indices, summary, error);
    buffer_release(&indices);
    gather_close(&gather);
    return ok;
}

maxnpv_code maxnpv_batch(const char *const *inputs, size_t count, const char *folder,
                         const maxnpv_options *options, FILE *summary, maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    locale_t locale = c_locale_enter();
    Pool pool;
    PoolOptions timed = options->pool;
    timed.timed = true;
    bool ok = pool_open(&pool, &timed, &options->callbacks, error);
    ShardRequest request = {
        .inputs = {inputs,
                   count,
                   {&options->read, &options->overrides, options->solve.seed,
                    pool_callbacks(&pool)}},
        .settings = &options->solve,
        .folder = folder,
        .group_by = &options->merge.group_by,
        .trace = options->batch.trace,
        .dry_run = options->batch.dry_run,
    };
    ShardOutcome outcome = {0};
    ok = ok && solve_settings_check(&options->solve, error) && folder_check_name(folder, error) &&
         shard_parse(options->batch.shard, &request.shard, error) &&
         shard_run(&request, &pool, &outcome, error);
    pool_close(&pool);
    if (ok && request.dry_run) {
        ok = report_dry_run(&request, &outcome, &options->callbacks, summary, error);
    } else if (ok) {
        ok = options->batch.shard == NULL ? merge_folder(folder, options, summary, error)
                                          : report_shard(request.shard, &outcome, summary, error);
    }
    c_locale_leave(locale);
    return code_of(ok, error);
}
