#include "batch/run/feed.h"

#include "batch/store/folder.h"
#include "formats/source_item.h"

#include <inttypes.h>
#include <stdlib.h>

void unsolved_free(Unsolved *unsolved) {
    if (unsolved != NULL) {
        source_item_free(unsolved->item);
        free(unsolved);
    }
}

/* Takes over the item. */
static bool hold(Feed *feed, const Unsolved *unsolved, Error *error) {
    Unsolved *copy = malloc(sizeof *copy);
    if (copy == NULL) {
        source_item_free(unsolved->item);
        return FAIL_MEMORY(error);
    }
    *copy = *unsolved;
    if (feed->first_held == NULL) {
        feed->first_held = copy;
    } else {
        feed->last_held->next = copy;
    }
    feed->last_held = copy;
    return true;
}

static bool refuse_changed(const Feed *feed, const Unsolved *changed, Error *error) {
    char name[128];
    source_item_name(changed->item, name, sizeof name);
    return FAIL_AT(error, ((Place){feed->folder, 0}),
                   "the folder holds other input: instance %" PRIu64
                   " (%s) is not the one that was solved",
                   changed->position + 1, name);
}

/* Takes over the item. */
static bool sort_item(Feed *feed, SourceItem *item, Error *error) {
    const Journal *journal = feed->journal;
    Unsolved unsolved = {item, feed->seen.instances, source_item_hash(item), NULL};
    fingerprint_add(&feed->seen, unsolved.item_hash);
    bool ok = true;
    if (shard_of(unsolved.position, journal->shard.count) == journal->shard.index) {
        feed->rounds++;
        const StoredResult *stored = journal_find(journal, unsolved.position);
        bool same = stored != NULL && stored->item_hash == unsolved.item_hash;
        /* The error row of an unfinished run may be that of a line that a dying pipe cut. */
        if (stored == NULL || (!same && stored->failed && !fingerprint_known(journal->input))) {
            return hold(feed, &unsolved, error);
        }
        ok = same || refuse_changed(feed, &unsolved, error);
    }
    source_item_free(item);
    return ok;
}

static bool check_end(const Feed *feed, Error *error) {
    Place place = {feed->folder, 0};
    if (!fingerprint_known(feed->seen)) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "the input has no instances");
    }
    if (!fingerprint_check(feed->journal->input, feed->seen, error)) {
        error_locate(error, place);
        return false;
    }
    return feed->rounds >= feed->journal->rounds ||
           FAIL_AT(error, place, "the folder holds other input: more than %" PRIu64 " instances",
                   feed->seen.instances);
}

static bool read_item(Feed *feed, Error *error) {
    SourceItem *item = NULL;
    /* A signal may end the writer of a pipe too, and that end is not the input's. */
    if (!source_next(feed->source, &item, error) || !check_not_cancelled(feed->callbacks, error)) {
        source_item_free(item);
        return false;
    }
    if (item == NULL) {
        feed->ended = true;
        return check_end(feed, error);
    }
    /* The batch's folder may lie within an input folder, and its results are not instances. */
    if (folder_has_output(feed->folder, feed->outputs, item->path)) {
        source_item_free(item);
        return true;
    }
    return sort_item(feed, item, error);
}

static bool must_read_on(const Feed *feed) {
    const Journal *journal = feed->journal;
    bool unchecked = feed->rounds < journal->rounds || fingerprint_known(journal->input);
    return !feed->ended && (feed->first_held == NULL || (feed->cautious && unchecked));
}

bool feed_next(Feed *feed, Unsolved **unsolved, Error *error) {
    *unsolved = NULL;
    while (must_read_on(feed)) {
        if (!read_item(feed, error)) {
            return false;
        }
    }
    *unsolved = feed->first_held;
    if (*unsolved != NULL) {
        feed->first_held = (*unsolved)->next;
    }
    return true;
}

void feed_release(Feed *feed) {
    while (feed->first_held != NULL) {
        Unsolved *next = feed->first_held->next;
        unsolved_free(feed->first_held);
        feed->first_held = next;
    }
}
