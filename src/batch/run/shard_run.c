#include "batch/run/shard_run.h"

#include "batch/run/feed.h"
#include "batch/run/group_keys.h"
#include "batch/store/journal_writer.h"

#include <stdatomic.h>
#include <unistd.h>

typedef struct {
    const ShardRequest *request;
    const Callbacks *callbacks;
    Source *source;
    Manifest given;  /* by the command */
    Manifest stored; /* in the folder */
    Journal journal;
    Feed feed;
    JournalWriter writer;
    atomic_uint_least64_t failed;
    atomic_bool keys_checked;
} ShardRun;

static bool check_no_outputs(const char *folder, OutputId count, Error *error) {
    for (OutputId output = 0; output < count; output++) {
        Path path = folder_output(folder, output, false);
        if (access(path.text, F_OK) == 0) {
            return FAIL_AT(error, ((Place){path.text, 0}),
                           "would be overwritten, and the folder holds no batch to resume");
        }
    }
    return true;
}

static bool check_manifest(const ShardRun *run, Error *error) {
    if (!manifest_exists(&run->stored) || manifest_check(&run->stored, &run->given, error)) {
        return true;
    }
    error_locate(error, (Place){run->request->folder, 0});
    return false;
}

static bool read_journal(ShardRun *run, Error *error) {
    const Manifest *manifest = manifest_exists(&run->stored) ? &run->stored : &run->given;
    return journal_read(&run->journal, run->request->folder, manifest, run->request->shard.index,
                        run->callbacks, error);
}

/* Reads a repeatable input once without solving, for its fingerprint. */
static bool survey_input(ShardRun *run, Error *error) {
    Callbacks quiet;
    Source *source = inputs_open_quietly(&run->request->inputs, &quiet, error);
    Feed feed = {source,
                 run->request->folder,
                 &run->journal,
                 run->callbacks,
                 folder_output_count(&run->given.recipe),
                 .cautious = false};
    bool ok = source != NULL;
    while (ok && !feed.ended) {
        Unsolved *unsolved = NULL;
        ok = feed_next(&feed, &unsolved, error);
        unsolved_free(unsolved);
    }
    run->given.input = feed.seen;
    feed_release(&feed);
    source_close(source);
    return ok;
}

/* Finds, without writing anything, whether the command fits the folder. */
static bool check_folder(ShardRun *run, Error *error) {
    const char *folder = run->request->folder;
    if (!manifest_load(&run->stored, folder, run->callbacks, error)) {
        return false;
    }
    if (!manifest_exists(&run->stored) &&
        !check_no_outputs(folder, folder_output_count(&run->given.recipe), error)) {
        return false;
    }
    return check_manifest(run, error) &&
           (!source_is_repeatable(run->source) ||
            (read_journal(run, error) && survey_input(run, error) && check_manifest(run, error)));
}

static bool produce(void *context, void **job, Error *error) {
    ShardRun *run = context;
    Unsolved *unsolved = NULL;
    bool ok = feed_next(&run->feed, &unsolved, error);
    *job = unsolved;
    return ok;
}

/* A result is stored as soon as it is finished, so none waits in memory for a slower one. */
static bool solve_and_store(ShardRun *run, const Unsolved *unsolved, Trace *trace,
                            Executor *executor, Error *error) {
    Solver solver = {run->source, run->request->settings, run->callbacks, trace};
    Result *result = solver_run(&solver, unsolved->item, executor, error);
    if (result == NULL) {
        return false;
    }
    bool ok = result->interrupted ? FAIL(error, MAXNPV_INTERRUPTED, "interrupted")
                                  : journal_writer_add(&run->writer, unsolved->position,
                                                       unsolved->item_hash, result, trace, error);
    if (ok && result->instance != NULL && !atomic_exchange(&run->keys_checked, true)) {
        ok = group_keys_doubt(run->request->group_by, result->instance, run->callbacks, error);
    }
    /* This may replace an error row. */
    const StoredResult *replaced = journal_find(&run->journal, unsolved->position);
    run->failed -= replaced != NULL;
    if (result->status == MAXNPV_STATUS_ERROR) {
        run->failed++;
        callbacks_warn(run->callbacks, (Place){0}, "%s", result->message);
    }
    result_free(result);
    return ok;
}

static bool work(void *context, void *job, Executor *executor, Error *error) {
    ShardRun *run = context;
    Trace trace = trace_new();
    bool ok = solve_and_store(run, job, run->request->trace ? &trace : NULL, executor, error);
    trace_release(&trace);
    return ok;
}

static void release(void *context, void *job) {
    (void)context;
    unsolved_free(job);
}

/* Checks the input, now read to its end, against what was known of it. */
static bool confirm_input(ShardRun *run, Error *error) {
    if (!fingerprint_check(run->given.input, run->feed.seen, error)) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "the input changed while it was being solved");
    }
    run->given.input = run->feed.seen;
    return manifest_agree(&run->stored, run->request->folder, &run->given, error);
}

static bool solve_rest(ShardRun *run, Pool *pool, Error *error) {
    const ShardRequest *request = run->request;
    const Journal *journal = &run->journal;
    run->feed = (Feed){run->source,
                       request->folder,
                       journal,
                       run->callbacks,
                       folder_output_count(&run->given.recipe),
                       .cautious = !source_is_repeatable(run->source)};
    JobStream stream = {run,
                        produce,
                        work,
                        NULL,
                        release,
                        journal->stored,
                        shard_size(request->shard, run->stored.input.instances)};
    run->failed = journal->failed;
    /* A complete journal is left as it is, though the input is still checked against it. */
    if (!journal_is_complete(journal) &&
        !(attempt_log_start(&run->writer.log, journal, &pool->placement, request->settings,
                            error) &&
          journal_writer_begin(&run->writer, journal, &run->stored, error))) {
        return false;
    }
    return pool_run(pool, &stream, error) && confirm_input(run, error);
}

static bool solve_locked(ShardRun *run, Pool *pool, ShardOutcome *outcome, Error *error) {
    const ShardRequest *request = run->request;
    /* The journal is read again, since another process may have added to it until now. */
    bool ok = journal_writer_open(&run->writer, request->folder, request->shard.index,
                                  run->callbacks, error) &&
              read_journal(run, error);
    if (ok) {
        journal_warn(&run->journal, request->folder, run->callbacks);
        ok = solve_rest(run, pool, error);
    }
    outcome->instances = run->feed.rounds;
    outcome->solved = run->writer.log.attempt.solved;
    outcome->failed = run->failed;
    Error closing;
    if (!journal_writer_close(&run->writer, ok ? run->feed.seen : (Fingerprint){0}, &closing) &&
        (ok || error->code == MAXNPV_INTERRUPTED)) {
        *error = closing;
        return false;
    }
    return ok;
}

bool shard_run(const ShardRequest *request, Pool *pool, ShardOutcome *outcome, Error *error) {
    ShardRun run = {request, pool_callbacks(pool), inputs_open(&request->inputs, error),
                    .given = {.shards = request->shard.count}};
    if (run.source == NULL) {
        return false;
    }
    run.keys_checked = source_is_repeatable(run.source);
    bool ok = (!run.keys_checked || group_keys_check(request->group_by, &request->inputs, error)) &&
              recipe_make(&run.given.recipe, &request->inputs.request, request->settings,
                          source_context_hash(run.source), error) &&
              recipe_set_traced(&run.given.recipe, request->trace, error) &&
              check_folder(&run, error);
    *outcome = (ShardOutcome){.resumed = manifest_exists(&run.stored)};
    if (ok && !request->dry_run) {
        ok = folder_create(request->folder, error) &&
             manifest_agree(&run.stored, request->folder, &run.given, error) &&
             solve_locked(&run, pool, outcome, error);
    }
    if (!ok && error->code == MAXNPV_ERROR_INPUT && manifest_exists(&run.stored)) {
        error_append(error, "\nRepeat the original command to resume, or use another folder.");
    }
    feed_release(&run.feed);
    journal_release(&run.journal);
    manifest_release(&run.given);
    manifest_release(&run.stored);
    source_close(run.source);
    return ok;
}
