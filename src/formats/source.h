/* The stream of instances in a list of files, folders or "-".
 *
 * Taking an item is cheap and serial. Parsing it is the costly part, and any thread can do that,
 * so workers share it and a shard skips it for the items of others. */
#ifndef MAXNPV_FORMATS_SOURCE_H
#define MAXNPV_FORMATS_SOURCE_H

#include "base/control/callbacks.h"
#include "formats/input/read_options.h"
#include "formats/source_item.h"
#include "model/compile/prepare.h"

/* What is pointed to must outlive the source. */
typedef struct {
    const ReadOptions *options;
    const Overrides *overrides;
    uint64_t seed; /* for money that is drawn */
    const Callbacks *callbacks;
} ReadRequest;

typedef struct Source Source;

/* Fails on an input that does not exist, and on bad reading options. */
Source *source_open(const char *const *inputs, size_t count, const ReadRequest *request,
                    Error *error);
void source_close(Source *source);

/* Sets `*item` to the next one, or to NULL at the end. One thread at a time. A file that cannot
 * be read or decoded still gives an item, which then fails to parse. */
bool source_next(Source *source, SourceItem **item, Error *error);

/* False where an input is a pipe, which cannot be opened a second time to count its items. */
bool source_is_repeatable(const Source *source);

/* The prepared instance, with the overrides applied. Threads may parse different items at once. */
Instance *source_parse(Source *source, const SourceItem *item, Error *error);

/* What an instance still needs before it can be solved. */
typedef struct {
    bool costs;
    bool values;
    bool deadline;
    bool discount_rate;
} Lacks;

/* As source_parse; but what the instance lacks is 0, or for the deadline a slack of 0. */
Instance *source_inspect(Source *source, const SourceItem *item, Lacks *lacks, Error *error);

/* Of what the reading options refer to but do not hold, such as the contents of a terms file. */
uint64_t source_context_hash(const Source *source);

#endif
