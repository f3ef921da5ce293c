#include "record/plan/sections.h"

#include "base/integer.h"

#include <assert.h>
#include <stdlib.h>

enum {
    MOST_PLAIN_ROWS = 200, /* five screens of chart */
    PARTS_IN_STRETCH = 20,
    FIRST_LOOK_LINES = 50
};

/* What is filed directly under a heading, or under none. */
typedef struct {
    int level;
    int home; /* where its tasks go: itself, unless it lies too deep */
    const PlanRow **rows;
    int row_count;
    Section *first_part; /* linked by `next`, in no order */
    int part_count;
} Folder;

typedef struct {
    const Plan *plan;
    Arena *arena;
    Folder *folders; /* by heading */
    Section **list;  /* room for the parts of any one section */
} Builder;

static int count_shown_rows(const Plan *plan) {
    int count = 0;
    for (int k = 0; k < plan->row_count; k++) {
        count += !plan->rows[k].is_dummy;
    }
    return count;
}

bool sections_plan_is_large(const Plan *plan) {
    return count_shown_rows(plan) > MOST_PLAIN_ROWS;
}

bool sections_are_wanted(const Plan *plan) {
    bool has_headings = false;
    for (int k = 0; k < plan->row_count; k++) {
        has_headings |= plan->rows[k].activity->heading != NO_HEADING;
    }
    return has_headings || sections_plan_is_large(plan);
}

static void find_homes(Folder *folders, const Outline *outline) {
    for (int heading = 1; heading <= outline_count(outline); heading++) {
        const Folder *parent = &folders[outline_at(outline, heading)->parent];
        folders[heading].level = parent->level + 1;
        folders[heading].home = parent->level < MOST_HEADING_LEVELS ? heading : parent->home;
    }
}

static Folder *folder_of(const Builder *builder, const PlanRow *row) {
    return &builder->folders[builder->folders[row->activity->heading].home];
}

/* Gives each folder its share of `rows`, which has room for all. */
static void file_rows(const Builder *builder, int folder_count, const PlanRow **rows) {
    const Plan *plan = builder->plan;
    const PlanRow *end = plan->rows + plan->row_count;
    for (const PlanRow *row = plan->rows; row < end; row++) {
        folder_of(builder, row)->row_count += !row->is_dummy;
    }
    for (Folder *folder = builder->folders; folder < builder->folders + folder_count; folder++) {
        folder->rows = rows;
        rows += folder->row_count;
        folder->row_count = 0;
    }
    for (const PlanRow *row = plan->rows; row < end; row++) {
        Folder *folder = folder_of(builder, row);
        if (!row->is_dummy) {
            folder->rows[folder->row_count++] = row;
        }
    }
}

/* Here and below, NULL is out of memory. */
static Section *section_of_rows(const Builder *builder, const PlanRow **rows, int count) {
    Section *section = ARENA_ARRAY(builder->arena, Section, 1);
    if (section == NULL) {
        return NULL;
    }
    section->rows = rows;
    for (int k = 0; k < count; k++) {
        Subtotal own = subtotal_of_row(rows[k]);
        subtotal_add(&section->subtotal, &own, builder->plan);
    }
    return section;
}

static Section *section_of_parts(const Builder *builder, Section **parts, int count) {
    Section *section = ARENA_ARRAY(builder->arena, Section, 1);
    if (section == NULL) {
        return NULL;
    }
    section->first_part = parts[0];
    section->part_count = count;
    section->first_rank = parts[0]->first_rank;
    section->last_rank = parts[count - 1]->last_rank;
    for (int k = 0; k < count; k++) {
        parts[k]->parent = section;
        parts[k]->next = k + 1 < count ? parts[k + 1] : NULL;
        subtotal_add(&section->subtotal, &parts[k]->subtotal, builder->plan);
    }
    return section;
}

/* The section of the builder's list. While that is too long, stretches of it take its place. */
static Section *section_of_list(const Builder *builder, int count, SectionKind stretch_kind) {
    Section **list = builder->list;
    while (count > MOST_SECTION_PARTS) {
        int stretches = 0;
        for (int first = 0; first < count; first += PARTS_IN_STRETCH) {
            int length = min_int(PARTS_IN_STRETCH, count - first);
            Section *stretch = section_of_parts(builder, list + first, length);
            if (stretch == NULL) {
                return NULL;
            }
            stretch->kind = stretch_kind;
            list[stretches++] = stretch;
        }
        count = stretches;
    }
    return section_of_parts(builder, list, count);
}

static Section *section_of_own_tasks(const Builder *builder, const Folder *folder) {
    int total = folder->row_count;
    subtotal_sort_rows(folder->rows, total);
    if (total <= MOST_SECTION_ROWS) {
        return section_of_rows(builder, folder->rows, total);
    }
    /* Of about equal length, so that the last is no stub. */
    int count = round_up(total, MOST_SECTION_ROWS) / MOST_SECTION_ROWS;
    int length = round_up(total, count) / count;
    for (int k = 0; k < count; k++) {
        int first = k * length;
        int end = min_int(first + length, total);
        /* length <= MOST_SECTION_ROWS, and count - 1 stretches of that many leave a row over. */
        assert(first < end);
        Section *stretch = section_of_rows(builder, folder->rows + first, end - first);
        if (stretch == NULL) {
            return NULL;
        }
        stretch->kind = SECTION_SOME_TASKS;
        stretch->first_rank = first + 1;
        stretch->last_rank = end;
        builder->list[k] = stretch;
    }
    return section_of_list(builder, count, SECTION_SOME_TASKS);
}

/* Ties keep the outline's order. */
static int compare_parts(const void *first, const void *second) {
    const Section *a = *(Section *const *)first;
    const Section *b = *(Section *const *)second;
    int order = subtotal_compare(&a->subtotal, &b->subtotal);
    return order != 0 ? order : a->heading - b->heading;
}

static void file_part(Folder *folder, Section *part) {
    part->next = folder->first_part;
    folder->first_part = part;
    folder->part_count++;
}

/* For a folder that is not empty, and whose parts are all filed. */
static Section *section_of_folder(const Builder *builder, Folder *folder) {
    if (folder->row_count > 0) {
        Section *tasks = section_of_own_tasks(builder, folder);
        if (tasks == NULL || folder->part_count == 0) {
            return tasks;
        }
        tasks->kind = SECTION_OTHER_TASKS;
        file_part(folder, tasks);
    }
    Section **list = builder->list;
    int count = 0;
    for (Section *part = folder->first_part; part != NULL; part = part->next) {
        list[count++] = part;
    }
    qsort(list, (size_t)count, sizeof(Section *), compare_parts);
    for (int k = 0; k < count; k++) {
        list[k]->first_rank = k + 1;
        list[k]->last_rank = k + 1;
    }
    return section_of_list(builder, count, SECTION_SOME_HEADINGS);
}

/* A heading comes after its parent, so from the last to the first each finds its parts filed. */
static Section *section_of_outline(const Builder *builder, const Outline *outline) {
    for (int heading = outline_count(outline); heading != NO_HEADING; heading--) {
        Folder *folder = &builder->folders[heading];
        if (folder->row_count == 0 && folder->part_count == 0) {
            continue;
        }
        Section *section = section_of_folder(builder, folder);
        if (section == NULL) {
            return NULL;
        }
        section->heading = heading;
        file_part(&builder->folders[outline_at(outline, heading)->parent], section);
    }
    return section_of_folder(builder, &builder->folders[NO_HEADING]);
}

/* The lines of a first look are shared out by the count of tasks. So a short plan or section opens
 * at once and in full, an only part opens with its parent, and of a long one the main branches. */
static bool fits_first_look(const Section *section) {
    const Section *view = section->parent;
    while (view->is_open && view->parent != NULL) {
        view = view->parent;
    }
    int64_t lines = section->rows != NULL ? section->subtotal.count : section->part_count;
    return lines * view->subtotal.count <= (int64_t)FIRST_LOOK_LINES * section->subtotal.count;
}

const Section *sections_build(const Plan *plan, Arena *arena) {
    assert(sections_are_wanted(plan));
    const Outline *outline = &plan->result->instance->outline;
    int folder_count = outline_count(outline) + 1;
    /* Every part has a row of its own, so no list is longer than the plan. */
    Builder builder = {plan, arena, ARENA_ARRAY(arena, Folder, folder_count),
                       ARENA_ARRAY(arena, Section *, plan->row_count)};
    const PlanRow **rows = ARENA_ARRAY(arena, const PlanRow *, plan->row_count);
    if (arena->failed) {
        return NULL;
    }
    find_homes(builder.folders, outline);
    file_rows(&builder, folder_count, rows);
    Section *whole = section_of_outline(&builder, outline);
    if (whole == NULL) {
        return NULL;
    }
    whole->is_open = true;
    for (Section *section = whole->first_part; section != NULL; section = section_after(section)) {
        section->depth = section->parent->depth + 1;
        section->is_open = fits_first_look(section);
    }
    return whole;
}

Section *section_after(const Section *section) {
    if (section->first_part != NULL) {
        return section->first_part;
    }
    while (section->next == NULL && section->parent != NULL) {
        section = section->parent;
    }
    return section->next;
}
