#include "batch/store/manifest.h"

#include "base/draft.h"
#include "batch/store/entry.h"
#include "batch/store/folder.h"
#include "batch/store/shard.h"

#include <errno.h>
#include <stdlib.h>

void manifest_release(Manifest *manifest) {
    recipe_release(&manifest->recipe);
    *manifest = (Manifest){0};
}

bool manifest_format(const Manifest *manifest, JsonWriter *json, Error *error) {
    entry_begin(json, MANIFEST_KIND);
    json_begin_object(json, NULL);
    json_put_whole(json, "format", FOLDER_FORMAT);
    json_put_whole(json, "shards", manifest->shards);
    recipe_put_json(json, "options", &manifest->recipe);
    if (fingerprint_known(manifest->input)) {
        fingerprint_put_json(json, "input", manifest->input);
    }
    json_end_object(json);
    return entry_end(json, error);
}

static bool read_fields(Manifest *manifest, const json_t *object, Place place, Error *error) {
    double format = json_number_value(json_object_get(object, "format"));
    if (format != FOLDER_FORMAT) {
        return FAIL_AT(error, place,
                       "the folder has format %g, but this release reads only format %d; use the "
                       "release that wrote it, or a later one",
                       format, FOLDER_FORMAT);
    }
    json_int_t shards = json_integer_value(json_object_get(object, "shards"));
    json_t *options = json_object_get(object, "options");
    if (shards < 1 || shards > MOST_SHARDS || !json_is_object(options)) {
        return FAIL_AT(error, place, "the manifest lacks its shards or its options");
    }
    *manifest = (Manifest){(int)shards,
                           {.chosen = json_incref(options)},
                           fingerprint_of_json(json_object_get(object, "input"))};
    return true;
}

bool manifest_parse(Manifest *manifest, const char *entry, Place place, Error *error) {
    json_t *object = entry_parse(entry, place, error);
    bool ok = object != NULL && read_fields(manifest, object, place, error);
    json_decref(object);
    return ok;
}

bool manifest_check(const Manifest *stored, const Manifest *given, Error *error) {
    if (stored->shards != given->shards) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "the folder holds a batch of %d shard%s, not %d",
                    stored->shards, stored->shards == 1 ? "" : "s", given->shards);
    }
    return recipe_check(stored->recipe.chosen, &given->recipe, error) &&
           fingerprint_check(stored->input, given->input, error);
}

typedef struct {
    Manifest *manifest;
    bool intact;  /* the manifest's own file gave it */
    bool damaged; /* that file is there, but did not */
} Lookup;

/* Takes the manifest from a file's first line, or its second if the first was torn, unless there
 * is one already. */
static bool read_head(void *context, const char *path, Error *error) {
    Lookup *lookup = context;
    if (manifest_exists(lookup->manifest)) {
        return true;
    }
    FILE *stream = fopen(path, "re");
    if (stream == NULL) {
        return errno == ENOENT || FAIL_SYSTEM(error, path);
    }
    char *line = NULL;
    size_t capacity = 0;
    const char *entry = NULL;
    bool ok = true;
    for (int number = 1; ok && entry == NULL && number <= 2; number++) {
        ssize_t size = getline(&line, &capacity, stream);
        ok = size > 0 || feof(stream) || FAIL_SYSTEM(error, path);
        entry = size > 0 ? entry_open(line, (size_t)size) : NULL;
    }
    if (entry != NULL && entry_after(entry, MANIFEST_KIND) != NULL) {
        ok = manifest_parse(lookup->manifest, entry, (Place){path, 0}, error);
    } else {
        lookup->damaged = true;
    }
    free(line);
    fclose(stream);
    return ok;
}

static bool look_up_manifest(Lookup *lookup, const char *folder, Error *error) {
    Path path = folder_manifest(folder);
    manifest_release(lookup->manifest);
    if (!read_head(lookup, path.text, error)) {
        return false;
    }
    lookup->intact = manifest_exists(lookup->manifest);
    if (lookup->intact) {
        return true;
    }
    /* A journal without a first line may be that of a shard that has started meanwhile. Its
     * manifest is then there by now. */
    Lookup copies = {.manifest = lookup->manifest};
    if (!folder_visit(folder, JOURNAL_PATTERN, read_head, &copies, error) ||
        !read_head(lookup, path.text, error)) {
        return false;
    }
    if ((lookup->damaged || copies.damaged) && !manifest_exists(lookup->manifest)) {
        return FAIL_AT(error, ((Place){path.text, 0}),
                       "not an intact manifest, and no journal holds a copy, so there is no "
                       "telling what the folder holds; use another folder");
    }
    return true;
}

bool manifest_load(Manifest *manifest, const char *folder, const Callbacks *callbacks,
                   Error *error) {
    Lookup lookup = {.manifest = manifest};
    if (!look_up_manifest(&lookup, folder, error)) {
        return false;
    }
    if (lookup.damaged) {
        Path path = folder_manifest(folder);
        callbacks_warn(callbacks, (Place){path.text, 0}, "damaged; a journal's copy stands in");
    }
    return true;
}

static bool store(const Manifest *manifest, const char *folder, bool replace, Error *error) {
    Path path = folder_manifest(folder);
    JsonWriter json = {0};
    Draft draft = {0};
    bool ok = manifest_format(manifest, &json, error) &&
              draft_open(&draft, path.text, DRAFT_PREFIX, error);
    if (ok) {
        fputs(json.line.text, draft.stream);
        ok = draft_finish(&draft, error) &&
             (replace ? draft_replace(&draft, error) : draft_offer(&draft, error));
    }
    draft_discard(&draft);
    buffer_release(&json.line);
    return ok;
}

bool manifest_agree(Manifest *stored, const char *folder, const Manifest *given, Error *error) {
    Lookup lookup = {.manifest = stored};
    if (!look_up_manifest(&lookup, folder, error)) {
        return false;
    }
    /* Another process may have been quicker, so the offer is followed by a second look. */
    if (!manifest_exists(stored) &&
        !(store(given, folder, false, error) && look_up_manifest(&lookup, folder, error))) {
        return false;
    }
    if (!manifest_check(stored, given, error)) {
        error_locate(error, (Place){folder, 0});
        return false;
    }
    bool learnt = !fingerprint_known(stored->input) && fingerprint_known(given->input);
    if (learnt) {
        stored->input = given->input;
    }
    return (lookup.intact && !learnt) || store(stored, folder, true, error);
}
