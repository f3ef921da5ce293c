/* The files of a batch folder. */
#ifndef MAXNPV_BATCH_STORE_FOLDER_H
#define MAXNPV_BATCH_STORE_FOLDER_H

#include "batch/store/recipe.h"

#include <limits.h>

typedef struct {
    char text[PATH_MAX];
} Path;

/* What a merge writes. */
typedef enum {
    OUTPUT_JSONL,
    OUTPUT_CSV,
    OUTPUT_SUMMARY,
    OUTPUT_SHARDS,
    OUTPUT_REPORT,
    OUTPUT_RUNS,
    OUTPUT_TRACE,
    OUTPUT_COUNT
} OutputId;

/* Only a traced batch has the last two. */
static inline OutputId folder_output_count(const Recipe *recipe) {
    return recipe_is_traced(recipe) ? OUTPUT_COUNT : OUTPUT_RUNS;
}

/* Fails on a name that leaves no room for those of its files. The functions below need that. */
bool folder_check_name(const char *folder, Error *error);

Path folder_manifest(const char *folder);
Path folder_journal(const char *folder, int shard);
/* Partial results have names of their own, so that they cannot be taken for whole ones. */
Path folder_output(const char *folder, OutputId output, bool partial);

/* Whether `path` leads to one of the folder's first `count` outputs. */
bool folder_has_output(const char *folder, OutputId count, const char *path);

/* Makes the folder and its parents, as far as they are missing. */
bool folder_create(const char *folder, Error *error);

/* Makes the folder's list of files outlast a power failure. */
bool folder_sync(const char *folder, Error *error);

/* Calls `visit` with the path of each file whose name matches a shell pattern, until it fails.
 * A folder that does not exist has no files. */
typedef bool FileVisitor(void *context, const char *path, Error *error);
bool folder_visit(const char *folder, const char *pattern, FileVisitor *visit, void *context,
                  Error *error);

/* Removes the drafts that killed processes have left in the folder. */
bool folder_clear_drafts(const char *folder, Error *error);

#define JOURNAL_PATTERN "shard-*.journal"
#define DRAFT_PREFIX ".draft-"

#endif
