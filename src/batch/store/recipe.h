/* The options that bear on a batch's results, as JSON objects from name to text.
 *
 * A folder stores only those that were chosen, that is, that differ from their defaults. So it
 * still fits the same command after a release has added an option or retuned a default. */
#ifndef MAXNPV_BATCH_STORE_RECIPE_H
#define MAXNPV_BATCH_STORE_RECIPE_H

#include "formats/json/writer.h"
#include "formats/source.h"
#include "solve/settings.h"

#include <jansson.h>

typedef struct {
    json_t *chosen;
    json_t *defaults; /* of the options that have one */
} Recipe;

/* `context` is source_context_hash. Release the recipe also after a failure. */
bool recipe_make(Recipe *recipe, const ReadRequest *reading, const SolveSettings *settings,
                 uint64_t context, Error *error);
void recipe_release(Recipe *recipe);

/* Traces change no result, but a folder has them for all its results or for none. */
bool recipe_set_traced(Recipe *recipe, bool traced, Error *error);
bool recipe_is_traced(const Recipe *recipe);

/* The text of an option that was chosen; NULL for one at its default. */
const char *recipe_choice(const Recipe *recipe, const char *name);

/* The options that were chosen. */
void recipe_put_json(JsonWriter *json, const char *key, const Recipe *recipe);

/* Fails, and names each difference, unless the `stored` choices come to the same. */
bool recipe_check(const json_t *stored, const Recipe *given, Error *error);

#endif
