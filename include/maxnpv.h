/* maxnpv: project schedules of highest net present value under cash-flow balance.
 *
 * The library has no global state, and writes only to the streams and folders it is given.
 * Handles are opaque. Threads may share a handle as long as none of them changes it. Text is
 * UTF-8 and is copied on the way in; numbers in text use a decimal point in every locale. Times
 * are whole periods, which with a start date are days from its beginning; money is in the
 * instance's own unit. Every `_free` accepts NULL.
 */
#ifndef MAXNPV_H
#define MAXNPV_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define MAXNPV_API __attribute__((visibility("default")))
#else
#define MAXNPV_API
#endif

/* The release, as "MAJOR.MINOR.PATCH". */
MAXNPV_API const char *maxnpv_version(void);

/* ---- Errors ---- */

typedef enum {
    MAXNPV_OK = 0,
    MAXNPV_ERROR_INPUT = 1,  /* a file or an instance is malformed */
    MAXNPV_ERROR_USAGE = 2,  /* an option or argument is unknown or out of range */
    MAXNPV_ERROR_IO = 3,     /* a read or write failed */
    MAXNPV_ERROR_MEMORY = 4, /* an allocation failed */
    MAXNPV_INTERRUPTED = 5,  /* a callback asked to stop */
    MAXNPV_INCOMPLETE = 6    /* a batch folder lacks results */
} maxnpv_code;

/* Filled in by a call that fails. Every `error` parameter must point to one. */
typedef struct {
    maxnpv_code code;
    char message[2048]; /* "file:line: cause", as far as these are known */
} maxnpv_error;

/* ---- Options ---- */

/* Terms that override those of each instance, settings, and callbacks. */
typedef struct maxnpv_options maxnpv_options;

/* All at their defaults; NULL when out of memory. */
MAXNPV_API maxnpv_options *maxnpv_options_new(void);
MAXNPV_API void maxnpv_options_free(maxnpv_options *options);

/* Sets an option as the command line does: ("discount_rate", "1%"), ("yardstick", "true").
 * `-` and `_` are alike in names. A repeatable option adds a value with each call. */
MAXNPV_API maxnpv_code maxnpv_options_set(maxnpv_options *options, const char *name,
                                          const char *value, maxnpv_error *error);

/* An option's description. The strings are static. */
typedef struct {
    const char *name;
    const char *group;    /* "terms", "input", "search", "pool", "batch", "merge", ... */
    const char *argument; /* a placeholder, or choices as "a|b"; NULL for a switch */
    const char *fallback; /* the default, or NULL where the help states it */
    const char *help;
} maxnpv_option_info;

/* Describes option number `index`, from 0. False past the last one. */
MAXNPV_API bool maxnpv_option_describe(size_t index, maxnpv_option_info *info);

/* Whether each call for that option adds a value, rather than replaces the last. */
MAXNPV_API bool maxnpv_option_repeats(const char *name);

/* Of `count` names, the one that `typed` is most likely a slip for; NULL where none is near. */
MAXNPV_API const char *maxnpv_suggest(const char *typed, const char *const *names, size_t count);

/* Gets warnings and notes. May run on any worker thread, one call at a time. */
typedef void maxnpv_warning_fn(void *context, const char *message);
/* Gets the count of finished instances; `total` is 0 while unknown. Threads as above. */
typedef void maxnpv_progress_fn(void *context, uint64_t done, uint64_t total);
/* Gets the state of a search that takes long, a few times a second: the instance's name, the wall
 * time so far, the best NPV, and a bound on all. The last two are NaN while unknown, and only the
 * result's are checked. Threads as above. */
typedef void maxnpv_search_fn(void *context, const char *name, double seconds, double npv,
                              double bound);
/* Returns true to stop the work, and must keep doing so. Polled from all workers at once. */
typedef bool maxnpv_cancel_fn(void *context);

/* A maxnpv_cancel_fn for hosts whose own would be slow. Its context is an int that any thread may
 * set; it returns true once that is not 0. */
MAXNPV_API bool maxnpv_cancel_on_flag(void *flag);

MAXNPV_API void maxnpv_options_on_warning(maxnpv_options *options, maxnpv_warning_fn *callback,
                                          void *context);
MAXNPV_API void maxnpv_options_on_progress(maxnpv_options *options, maxnpv_progress_fn *callback,
                                           void *context);
MAXNPV_API void maxnpv_options_on_search(maxnpv_options *options, maxnpv_search_fn *callback,
                                         void *context);
MAXNPV_API void maxnpv_options_on_cancel(maxnpv_options *options, maxnpv_cancel_fn *callback,
                                         void *context);

/* ---- Instances ---- */

/* A network, of tasks or of arcs but not both, with its terms. */
typedef struct maxnpv_instance maxnpv_instance;

/* An empty instance; NULL when out of memory. */
MAXNPV_API maxnpv_instance *maxnpv_instance_new(const char *name);
MAXNPV_API void maxnpv_instance_free(maxnpv_instance *instance);

MAXNPV_API maxnpv_code maxnpv_instance_add_task(maxnpv_instance *instance, const char *id,
                                                int duration, double cost, double value,
                                                maxnpv_error *error);
/* Links two tasks that were added before. `type` is "FS", "SS", "FF" or "SF". */
MAXNPV_API maxnpv_code maxnpv_instance_add_link(maxnpv_instance *instance, const char *predecessor,
                                                const char *successor, const char *type, int lag,
                                                maxnpv_error *error);
/* Adds an activity between two events, which come into being when first named. */
MAXNPV_API maxnpv_code maxnpv_instance_add_arc(maxnpv_instance *instance, const char *from,
                                               const char *to, int duration, double cost,
                                               double value, maxnpv_error *error);
/* Makes the client pay at an event, or at a task's finish, that was added before. */
MAXNPV_API maxnpv_code maxnpv_instance_add_payment(maxnpv_instance *instance, const char *id,
                                                   maxnpv_error *error);
/* Sets a term by name, with the syntax of maxnpv_options_set. */
MAXNPV_API maxnpv_code maxnpv_instance_set_term(maxnpv_instance *instance, const char *name,
                                                const char *value, maxnpv_error *error);

/* Defines a calendar, or replaces the one of that name. The lists read as the options of their
 * names do: "mon-fri", "2027-04-02,2027-12-24..2027-12-31". NULL stands for every weekday, and for
 * no holidays or workdays. The term "calendar" makes it that of all tasks without their own. */
MAXNPV_API maxnpv_code maxnpv_instance_add_calendar(maxnpv_instance *instance, const char *name,
                                                    const char *weekdays, const char *holidays,
                                                    const char *workdays, maxnpv_error *error);
/* Sets the "name" or the "calendar" of a task that was added before; its "spread", as "0.9,1,1.3";
 * or its "start_after", "start_by", "finish_after" or "finish_by", as a period or a date. */
MAXNPV_API maxnpv_code maxnpv_instance_set_task(maxnpv_instance *instance, const char *id,
                                                const char *name, const char *value,
                                                maxnpv_error *error);
/* Makes the last link that was added between two tasks count its lag on that calendar. */
MAXNPV_API maxnpv_code maxnpv_instance_set_link_calendar(maxnpv_instance *instance,
                                                         const char *predecessor,
                                                         const char *successor,
                                                         const char *calendar, maxnpv_error *error);

/* Each defines a resource, or replaces the one of that id with its changes. Tasks hold their demand
 * of one with a capacity in each period that they work, and use that of one with a total once. */
MAXNPV_API maxnpv_code maxnpv_instance_add_capacity(maxnpv_instance *instance, const char *resource,
                                                    double capacity, maxnpv_error *error);
MAXNPV_API maxnpv_code maxnpv_instance_add_total(maxnpv_instance *instance, const char *resource,
                                                 double total, maxnpv_error *error);
/* Changes a capacity that was added before, from a period or a date on. Changes may come in any
 * order. */
MAXNPV_API maxnpv_code maxnpv_instance_add_capacity_change(maxnpv_instance *instance,
                                                           const char *resource, const char *from,
                                                           double capacity, maxnpv_error *error);
/* Adds a way to do a task that was added before. Modes count from 1, and the first replaces the
 * task's own duration, cost and demands. */
MAXNPV_API maxnpv_code maxnpv_instance_add_mode(maxnpv_instance *instance, const char *id,
                                                int duration, double cost, maxnpv_error *error);
/* Sets a demand of the task's last mode so far; or of the task, if it has none. The resource may be
 * added later. */
MAXNPV_API maxnpv_code maxnpv_instance_set_demand(maxnpv_instance *instance, const char *id,
                                                  const char *resource, double amount,
                                                  maxnpv_error *error);

/* Reads the one instance that `path` holds ("-" is standard input); the caller frees it.
 * Here and below, `options` may be NULL for the defaults. */
MAXNPV_API maxnpv_code maxnpv_instance_load(const char *path, const maxnpv_options *options,
                                            maxnpv_instance **instance, maxnpv_error *error);

/* The same for one instance in the JSON format. `name` stands for a file's in messages, and is the
 * instance's unless it has its own. */
MAXNPV_API maxnpv_code maxnpv_instance_parse(const char *json, const char *name,
                                             const maxnpv_options *options,
                                             maxnpv_instance **instance, maxnpv_error *error);

/* Gets each instance, which lives only during the call. Anything but MAXNPV_OK, with `error`
 * filled in, ends the stream with that code. */
typedef maxnpv_code maxnpv_instance_fn(void *context, const maxnpv_instance *instance,
                                       maxnpv_error *error);

/* Streams the instances of `count` files, folders or "-", up to the first bad one. */
MAXNPV_API maxnpv_code maxnpv_read(const char *const *inputs, size_t count,
                                   const maxnpv_options *options, maxnpv_instance_fn *callback,
                                   void *context, maxnpv_error *error);

/* Describes each instance of those inputs as "text" or as "json" (a line each), up to the first bad
 * one: what its reader said, its counts, critical path and money, and what it still lacks. An
 * instance needs no terms for this. */
MAXNPV_API maxnpv_code maxnpv_inspect(const char *const *inputs, size_t count,
                                      const maxnpv_options *options, const char *format,
                                      FILE *stream, maxnpv_error *error);

/* Streams random instances, as the options of the group "generate" describe them. */
MAXNPV_API maxnpv_code maxnpv_generate(const maxnpv_options *options, maxnpv_instance_fn *callback,
                                       void *context, maxnpv_error *error);

/* Writes an instance as "json" (one line), "csv" (a table) or "lp" (a MILP). */
MAXNPV_API maxnpv_code maxnpv_instance_write(const maxnpv_instance *instance, const char *format,
                                             FILE *stream, maxnpv_error *error);

/* ---- Solving ---- */

typedef enum {
    MAXNPV_STATUS_OPTIMAL = 0,    /* proven to 1e-7 of the price, rounding included */
    MAXNPV_STATUS_FEASIBLE = 1,   /* a schedule, not proven best */
    MAXNPV_STATUS_INFEASIBLE = 2, /* proven to have no schedule; or the given one is broken */
    MAXNPV_STATUS_UNKNOWN = 3,    /* no schedule found, and no proof that none exists */
    MAXNPV_STATUS_ERROR = 4       /* a bad instance in a stream */
} maxnpv_status;

typedef struct maxnpv_result maxnpv_result;

/* Solves on the options' threads; the caller frees the result. Running out of time and being
 * infeasible are results. On MAXNPV_INTERRUPTED the result holds the best schedule so far; on
 * any other failure it is NULL. The caller's CPU affinity is left as it was. */
MAXNPV_API maxnpv_code maxnpv_solve(const maxnpv_instance *instance, const maxnpv_options *options,
                                    maxnpv_result **result, maxnpv_error *error);

/* Checks and prices a schedule of `count` times: of each event, or of each task's start.
 * A broken schedule gives an infeasible result whose message names what is broken.
 * An instance in which a task has several modes is refused. */
MAXNPV_API maxnpv_code maxnpv_evaluate(const maxnpv_instance *instance,
                                       const maxnpv_options *options, const char *const *ids,
                                       const int *times, size_t count, maxnpv_result **result,
                                       maxnpv_error *error);
/* The same with the mode of each task, from 1. A task without modes has mode 1. */
MAXNPV_API maxnpv_code maxnpv_evaluate_modes(const maxnpv_instance *instance,
                                             const maxnpv_options *options, const char *const *ids,
                                             const int *times, const int *modes, size_t count,
                                             maxnpv_result **result, maxnpv_error *error);
/* The same for a file that holds a JSON result, a bare {"id": time} object, or the table of the
 * format "plan", as CSV or as a workbook. Modes are in a member "modes" beside "schedule", or in a
 * column "mode"; chosen payments likewise in "chosen_payments", or in "chosen_payment". */
MAXNPV_API maxnpv_code maxnpv_evaluate_file(const maxnpv_instance *instance,
                                            const maxnpv_options *options, const char *path,
                                            maxnpv_result **result, maxnpv_error *error);

/* Gets each result, which lives only during the call: in input order, one call at a time, on
 * any worker thread. Returns as maxnpv_instance_fn does. */
typedef maxnpv_code maxnpv_result_fn(void *context, const maxnpv_result *result,
                                     maxnpv_error *error);

/* Solves every instance of `count` files, folders or "-". A bad instance becomes a result of
 * status MAXNPV_STATUS_ERROR, and the stream goes on. */
MAXNPV_API maxnpv_code maxnpv_solve_all(const char *const *inputs, size_t count,
                                        const maxnpv_options *options, maxnpv_result_fn *callback,
                                        void *context, maxnpv_error *error);

/* Keeps a result that was only lent, as to a callback or by a frontier, until it is freed. It
 * copies nothing, and cannot fail. */
MAXNPV_API maxnpv_result *maxnpv_result_keep(const maxnpv_result *result);
MAXNPV_API void maxnpv_result_free(maxnpv_result *result);
MAXNPV_API maxnpv_status maxnpv_result_status(const maxnpv_result *result);
/* The name of its instance, also of a bad one. Lives as long as the result. */
MAXNPV_API const char *maxnpv_result_name(const maxnpv_result *result);
/* The instance as it was solved, with any chosen payments among its payment events. It lives as
 * long as the result; NULL for the status MAXNPV_STATUS_ERROR. */
MAXNPV_API const maxnpv_instance *maxnpv_result_instance(const maxnpv_result *result);
/* Why there is no schedule, or "". Lives as long as the result. */
MAXNPV_API const char *maxnpv_result_message(const maxnpv_result *result);
/* A number by its key in the JSON result, such as "npv" or "runs.cv". NaN where absent. */
MAXNPV_API double maxnpv_result_number(const maxnpv_result *result, const char *key);
/* The time of an event or of a task's start; -1 without a schedule or for an unknown id. */
MAXNPV_API int maxnpv_result_time(const maxnpv_result *result, const char *id);
/* A task's mode, from 1, and 1 for a task without modes; -1 without a schedule or for an id that is
 * no task's. */
MAXNPV_API int maxnpv_result_mode(const maxnpv_result *result, const char *id);
/* The id of payment event number `index`, from 0, of those chosen under "payment_count"; NULL past
 * the last. Lives as long as the result. */
MAXNPV_API const char *maxnpv_result_chosen_payment(const maxnpv_result *result, size_t index);

/* ---- Listings ---- */

/* Rows under named columns. It is a copy, and outlives what it was made from. */
typedef struct maxnpv_listing maxnpv_listing;

/* Lists "tasks" (or arcs), "links", "terms", "calendars", "resources", "modes" or "demands", as
 * they were given; the caller frees the listing. */
MAXNPV_API maxnpv_code maxnpv_instance_list(const maxnpv_instance *instance, const char *what,
                                            maxnpv_listing **listing, maxnpv_error *error);
/* Lists "plan" (each activity, with its mode), "payments", "cash" (each period of the ledger) or
 * "loads" (each resource and period), which have no rows without a schedule; or "keys" (each
 * number and text of the JSON result that is known). */
MAXNPV_API maxnpv_code maxnpv_result_list(const maxnpv_result *result, const char *what,
                                          maxnpv_listing **listing, maxnpv_error *error);

/* Of its rows, which count from 0. */
MAXNPV_API size_t maxnpv_listing_count(const maxnpv_listing *listing);
/* The name of column number `index`, from 0; NULL past the last. A release may add columns. */
MAXNPV_API const char *maxnpv_listing_column(const maxnpv_listing *listing, size_t index);
/* A cell. The first is NaN and the second NULL where the cell is of the other kind, is empty or is
 * not there. A switch is both: 1 and "true", or 0 and "false". Texts live as long as the listing.
 */
MAXNPV_API double maxnpv_listing_number(const maxnpv_listing *listing, size_t row,
                                        const char *column);
MAXNPV_API const char *maxnpv_listing_text(const maxnpv_listing *listing, size_t row,
                                           const char *column);
/* `format` is "csv" or "json" (a line for each row). */
MAXNPV_API maxnpv_code maxnpv_listing_write(const maxnpv_listing *listing, const char *format,
                                            FILE *stream, maxnpv_error *error);
MAXNPV_API void maxnpv_listing_free(maxnpv_listing *listing);

/* ---- Writing results ---- */

typedef struct maxnpv_writer maxnpv_writer;

/* Starts a document on `stream`, which stays the caller's. `format` is "text", "ledger" (text
 * with every period), "json" (a line each), "csv" (a row each), "plan" (CSV, a row for each
 * activity), "cash" (CSV, a row for each period) or "html". */
MAXNPV_API maxnpv_code maxnpv_writer_open(const char *format, FILE *stream, maxnpv_writer **writer,
                                          maxnpv_error *error);
MAXNPV_API maxnpv_code maxnpv_writer_add(maxnpv_writer *writer, const maxnpv_result *result,
                                         maxnpv_error *error);
/* Ends the document, flushes the stream and frees the writer, also on failure. */
MAXNPV_API maxnpv_code maxnpv_writer_close(maxnpv_writer *writer, maxnpv_error *error);

/* Writes a result's plan for a planning program, as "xer" (Primavera P6) or "xml" (MS Project).
 * Where the instance was read from a file of that format, this is a copy of it with the plan's
 * dates. Otherwise "xml" is a new file, which needs a start date, and "xer" is refused. The
 * options' warning callback hears of what the file cannot hold. */
MAXNPV_API maxnpv_code maxnpv_result_write(const maxnpv_result *result, const char *format,
                                           const maxnpv_options *options, FILE *stream,
                                           maxnpv_error *error);

/* ---- Files that appear whole ---- */

/* A file that is written under a temporary name, and takes its own only once it is complete. */
typedef struct maxnpv_draft maxnpv_draft;

/* Starts a draft of `path`, and leaves that file as it is; the caller frees the draft. A symbolic
 * link stays, and what it points to is replaced. A device or a pipe is written to directly. */
MAXNPV_API maxnpv_code maxnpv_draft_open(const char *path, maxnpv_draft **draft,
                                         maxnpv_error *error);
/* Where to write, until the draft is committed. The stream stays the draft's. */
MAXNPV_API FILE *maxnpv_draft_stream(const maxnpv_draft *draft);
/* Brings all to the disk, and puts the file in place. Only freeing may follow. */
MAXNPV_API maxnpv_code maxnpv_draft_commit(maxnpv_draft *draft, maxnpv_error *error);
/* A draft that was not committed leaves nothing behind. */
MAXNPV_API void maxnpv_draft_free(maxnpv_draft *draft);

/* ---- Sweeps ---- */

typedef struct maxnpv_sweep maxnpv_sweep;

/* Solves the instance at each point of each "vary" option; the caller frees the sweep. */
MAXNPV_API maxnpv_code maxnpv_sweep_run(const maxnpv_instance *instance,
                                        const maxnpv_options *options, maxnpv_sweep **sweep,
                                        maxnpv_error *error);
/* `format` is "text", "json", "csv" or "html". */
MAXNPV_API maxnpv_code maxnpv_sweep_write(const maxnpv_sweep *sweep, const char *format,
                                          FILE *stream, maxnpv_error *error);
MAXNPV_API void maxnpv_sweep_free(maxnpv_sweep *sweep);

/* ---- Frontiers ---- */

/* Plans of one instance from its lowest peak debt, or its earliest finish, up to its highest NPV.
 */
typedef struct maxnpv_frontier maxnpv_frontier;

/* Finds it as the options "against" and "points" say; the caller frees it. */
MAXNPV_API maxnpv_code maxnpv_frontier_run(const maxnpv_instance *instance,
                                           const maxnpv_options *options,
                                           maxnpv_frontier **frontier, maxnpv_error *error);
/* 0 where no schedule was found. */
MAXNPV_API size_t maxnpv_frontier_count(const maxnpv_frontier *frontier);
/* Point number `index`, from 0, which lives as long as the frontier; NULL past the last. Its status
 * and its bound are about the schedules whose debt, or finish, is no higher than its own. */
MAXNPV_API const maxnpv_result *maxnpv_frontier_point(const maxnpv_frontier *frontier,
                                                      size_t index);
/* `format` is "text", "json", "csv" or "html". `command` may be NULL; otherwise it is the command
 * line that finds this frontier, and is shown with "--point" as the way to a point's plan. */
MAXNPV_API maxnpv_code maxnpv_frontier_write(const maxnpv_frontier *frontier, const char *format,
                                             const char *command, FILE *stream,
                                             maxnpv_error *error);
MAXNPV_API void maxnpv_frontier_free(maxnpv_frontier *frontier);

/* ---- Batches ---- */

/* Solves the inputs, or the options' shard of them, into `folder`, resuming what it holds. A
 * batch that is not sharded then merges as maxnpv_merge does. Bad instances become error rows;
 * when all else is done, they make the call return MAXNPV_ERROR_INPUT. */
MAXNPV_API maxnpv_code maxnpv_batch(const char *const *inputs, size_t count, const char *folder,
                                    const maxnpv_options *options, FILE *summary,
                                    maxnpv_error *error);

/* Writes results.jsonl, results.csv, summary.csv and report.html in `folder`, with runs.csv and
 * trace.csv for a batch under "trace", and the summary as text to `summary` unless that is NULL.
 * MAXNPV_INCOMPLETE when shards are missing; their indices then go to `summary`, in the form that
 * `sbatch --array=` takes. */
MAXNPV_API maxnpv_code maxnpv_merge(const char *folder, const maxnpv_options *options,
                                    FILE *summary, maxnpv_error *error);

/* ---- Comparisons ---- */

/* The results of several methods on the same instances, paired, with their statistics. */
typedef struct maxnpv_comparison maxnpv_comparison;

/* Compares `count` batch folders, or tables of another solver's results, with the first of them,
 * under the options of the group "compare", "group_by" and "seed". The warning callback hears of
 * all that casts doubt on it. The caller frees the comparison. */
MAXNPV_API maxnpv_code maxnpv_comparison_run(const char *const *paths, size_t count,
                                             const maxnpv_options *options,
                                             maxnpv_comparison **comparison, maxnpv_error *error);
/* `format` is "text", "json" or "csv" (a line for each folder and group), "latex", "instances"
 * (CSV, a row for each instance and folder) or "html". */
MAXNPV_API maxnpv_code maxnpv_comparison_write(const maxnpv_comparison *comparison,
                                               const char *format, FILE *stream,
                                               maxnpv_error *error);
/* The name of chart number `index`, from 0, which suits a file and lives as long as the comparison;
 * NULL past the last. */
MAXNPV_API const char *maxnpv_comparison_chart_name(const maxnpv_comparison *comparison,
                                                    size_t index);
/* Writes that chart as a file of SVG. */
MAXNPV_API maxnpv_code maxnpv_comparison_write_chart(const maxnpv_comparison *comparison,
                                                     size_t index, FILE *stream,
                                                     maxnpv_error *error);
MAXNPV_API void maxnpv_comparison_free(maxnpv_comparison *comparison);

#ifdef __cplusplus
}
#endif

#endif
