#include "study/compare/comparison.h"

#include "batch/merge/stored_record.h"
#include "study/compare/contrast.h"
#include "study/compare/doubts.h"
#include "study/compare/folder_side.h"
#include "study/compare/pairing.h"
#include "study/compare/table_side.h"

#include <stdlib.h>
#include <sys/stat.h>

static bool name_side(Side *side, const CompareRequest *request, size_t index, Arena *arena,
                      Error *error) {
    const char *path = request->paths[index];
    const TextList *labels = &request->options->label;
    struct stat status = {0};
    if (strcmp(path, "-") != 0 && stat(path, &status) != 0) {
        return FAIL_SYSTEM(error, path);
    }
    char *label = arena_copy_text(arena, labels->count > 0 ? labels->items[index] : path);
    *side = (Side){arena_copy_text(arena, path), label, .is_folder = S_ISDIR(status.st_mode)};
    if (arena->failed) {
        return FAIL_MEMORY(error);
    }
    /* A shell completes a folder's name with a slash. */
    for (size_t end = strlen(label); labels->count == 0 && end > 1 && label[end - 1] == '/';
         end--) {
        label[end - 1] = '\0';
    }
    return true;
}

static bool set_field(Comparison *comparison, const CompareRequest *request, Error *error) {
    Field *field = &comparison->field;
    Arena *arena = &comparison->arena;
    size_t labels = request->options->label.count;
    if (labels > 0 && labels != request->count) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "give a label for each of the %zu compared, or for none; not for %zu",
                    request->count, labels);
    }
    field->tolerance = request->options->tolerance;
    field->sides = ARENA_ARRAY(arena, Side, request->count + 1);
    field->groupings = ARENA_ARRAY(arena, Grouping, request->group_by->count + 1);
    field->published.path = arena_copy_text(arena, request->options->best_known);
    field->published.label = field->published.path;
    for (size_t k = 0; !arena->failed && k < request->group_by->count; k++) {
        field->groupings[field->grouping_count++].key =
            arena_copy_text(arena, request->group_by->items[k]);
    }
    bool ok = !arena->failed || FAIL_MEMORY(error);
    for (size_t k = 0; ok && k < request->count; k++) {
        ok = name_side(&field->sides[field->side_count++], request, k, arena, error);
    }
    return ok;
}

static bool read_folders(Field *field, const CompareRequest *request, Error *error) {
    Pool pool;
    bool ok = stored_record_pool_open(&pool, request->pool, request->callbacks, error);
    int folders = 0;
    for (Side *side = field->sides; ok && side < field->sides + field->side_count; side++) {
        if (side->is_folder) {
            ok = folder_side_read(side, field, folders++ == 0, &pool, error) &&
                 pairing_add(field, side, error);
        }
    }
    pool_close(&pool);
    return ok &&
           (folders > 0 || FAIL(error, MAXNPV_ERROR_USAGE,
                                "at least one of those compared must be the folder of a batch"));
}

static bool read_tables(Field *field, const CompareRequest *request, Error *error) {
    bool ok = true;
    for (Side *side = field->sides; ok && side < field->sides + field->side_count; side++) {
        if (!side->is_folder) {
            ok = table_side_read(side, field, request->encoding, request->callbacks, error) &&
                 pairing_add(field, side, error);
        }
    }
    if (ok && field->published.path != NULL) {
        ok =
            table_side_read(&field->published, field, request->encoding, request->callbacks, error);
    }
    return ok && pairing_add_published(field, error);
}

static bool gather_all(Comparison *comparison, Error *error) {
    const Field *field = &comparison->field;
    Arena *arena = &comparison->arena;
    comparison->breakdowns = ARENA_ARRAY(arena, Breakdown, field->grouping_count + 1);
    Cohort *all = ARENA_ARRAY(arena, Cohort, 1);
    int *specimens = ARENA_ARRAY(arena, int, field->specimen_count + 1);
    if (arena->failed) {
        return FAIL_MEMORY(error);
    }
    all->specimens = specimens;
    for (int specimen = 0; specimen < (int)field->specimen_count; specimen++) {
        specimens[all->count] = specimen;
        all->count += field_compares(field, specimen);
    }
    comparison->breakdowns[comparison->breakdown_count++] = (Breakdown){all, 1};
    return all->count > 0 ||
           FAIL(
               error, MAXNPV_ERROR_INPUT,
               "no instance is in all of those compared. Folders must agree in an instance's hash, "
               "which covers its terms, and a table must have its name");
}

/* Shares all instances out among the levels of a key, and drops the levels that get none. */
static bool divide(Comparison *comparison, size_t key, Error *error) {
    Field *field = &comparison->field;
    Grouping *grouping = &field->groupings[key];
    const Cohort *all = comparison->breakdowns[0].cohorts;
    int levels = grouping->levels.count;
    Cohort *by_arrival = ARENA_ARRAY(&comparison->arena, Cohort, levels);
    Breakdown breakdown = {ARENA_ARRAY(&comparison->arena, Cohort, levels), 0};
    int *room = ARENA_ARRAY(&comparison->arena, int, all->count);
    if (comparison->arena.failed) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < all->count; k++) {
        by_arrival[field->specimens[all->specimens[k]].levels[key]].count++;
    }
    grouping_sort(grouping);
    for (const Group *group = grouping->groups; group < grouping->groups + levels; group++) {
        Cohort *cohort = &by_arrival[group->arrival];
        if (cohort->count > 0) {
            breakdown.cohorts[breakdown.count++] =
                (Cohort){grouping->key, group->level, room, cohort->count, NULL};
        }
        cohort->specimens = room;
        room += cohort->count;
    }
    for (int k = 0; k < all->count; k++) {
        *by_arrival[field->specimens[all->specimens[k]].levels[key]].specimens++ =
            all->specimens[k];
    }
    comparison->breakdowns[comparison->breakdown_count++] = breakdown;
    return grouping_check_key(grouping, error);
}

static bool judge(Comparison *comparison, const Breakdown *breakdown, const CompareRequest *request,
                  Error *error) {
    const Field *field = &comparison->field;
    for (Cohort *cohort = breakdown->cohorts; cohort < breakdown->cohorts + breakdown->count;
         cohort++) {
        cohort->standings = ARENA_ARRAY(&comparison->arena, Standing, field->side_count);
        if (cohort->standings == NULL) {
            return FAIL_MEMORY(error);
        }
        for (int k = 0; k < field->side_count; k++) {
            cohort->standings[k] =
                standing_of(field, cohort, &field->sides[k], comparison->time_shift);
        }
    }
    ContrastRequest contrast = {field, request->options, request->seed, request->callbacks};
    return contrast_table(&contrast, breakdown->cohorts, breakdown->count, error);
}

static bool list_diagrams(Comparison *comparison, const Cohort *cohort, Names *taken) {
    int count = DIAGRAM_TIMES + comparison->field.side_count - 1;
    for (int k = 0; k < count; k++) {
        Diagram diagram = {k < DIAGRAM_TIMES ? (DiagramKind)k : DIAGRAM_TIMES, cohort,
                           .side = k - DIAGRAM_TIMES + 1};
        if (!diagram_applies(&comparison->field, &diagram)) {
            continue;
        }
        if (!diagram_name(&diagram, taken) ||
            !ARRAY_RESERVE(comparison->diagrams, comparison->diagram_capacity,
                           comparison->diagram_count + 1)) {
            return false;
        }
        comparison->diagrams[comparison->diagram_count++] = diagram;
    }
    return true;
}

static bool analyse(Comparison *comparison, const CompareRequest *request, Error *error) {
    bool ok = gather_all(comparison, error);
    for (size_t key = 0; ok && key < comparison->field.grouping_count; key++) {
        ok = divide(comparison, key, error);
    }
    Names taken = {0};
    for (size_t k = 0; ok && k < comparison->breakdown_count; k++) {
        const Breakdown *breakdown = &comparison->breakdowns[k];
        ok = judge(comparison, breakdown, request, error);
        for (size_t i = 0; ok && breakdown->count <= MOST_CHARTED_COHORTS && i < breakdown->count;
             i++) {
            ok = list_diagrams(comparison, &breakdown->cohorts[i], &taken) || FAIL_MEMORY(error);
        }
    }
    names_release(&taken);
    return ok;
}

Comparison *comparison_run(const CompareRequest *request, Error *error) {
    Comparison *comparison = calloc(1, sizeof *comparison);
    if (comparison == NULL) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    Field *field = &comparison->field;
    comparison->time_shift = request->options->time_shift;
    comparison->resamples = request->options->resamples;
    bool ok = set_field(comparison, request, error) && read_folders(field, request, error) &&
              read_tables(field, request, error) && doubts_find(field, &comparison->doubts, error);
    for (int k = 0; ok && k < comparison->doubts.count; k++) {
        callbacks_warn(request->callbacks, (Place){0}, "%s", comparison->doubts.texts[k]);
    }
    if (!ok || !analyse(comparison, request, error)) {
        comparison_free(comparison);
        return NULL;
    }
    return comparison;
}

void comparison_free(Comparison *comparison) {
    if (comparison != NULL) {
        field_release(&comparison->field);
        free(comparison->diagrams);
        names_release(&comparison->doubts);
        arena_release(&comparison->arena);
    }
    free(comparison);
}
