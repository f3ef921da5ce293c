/* The calendar and the bounds of each row, which a summary passes to the rows below it. */
#include "formats/sheet/words.h"
#include "formats/table/site/steps.h"
#include "model/site.h"

static ConstraintKind kind_of(Role role) {
    return constraint_find(role_name(role));
}

/* Of two bounds the tighter holds. */
static void tighten(const Terms *terms, Activity *site, const Activity *other) {
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        Constraint *own = &site->constraints[kind];
        const Constraint *given = &other->constraints[kind];
        int gap = terms_time_of(terms, given->moment, constraint_edge(kind)) -
                  terms_time_of(terms, own->moment, constraint_edge(kind));
        if (given->given && (!own->given || (constraint_is_lower(kind) ? gap > 0 : gap < 0))) {
            *own = *given;
        }
    }
}

static bool read_moment(Table *table, const GridRow *row, Role role, ConstraintKind kind,
                        Activity *task, Error *error) {
    const char *name = role_name(role);
    const char *text =
        grid_dates_text(&table->dates, row, table->header.columns[role], name, PARAM_MOMENT, error);
    if (text == NULL) {
        return false;
    }
    if (!constraint_parse(task, kind, text, error)) {
        error_append(error, "; --column %s= ignores that column", name);
        return table_refuse(table, row, error);
    }
    return terms_check_moment(table_dating(table), task->constraints[kind].moment, name, error) ||
           table_refuse(table, row, error);
}

bool table_read_bound(Table *table, const GridRow *row, Role role, Activity *task, Error *error) {
    return words_mean_none(table_text(table, row, role)) ||
           read_moment(table, row, role, kind_of(role), task, error);
}

static bool refuse_constraint(const Table *table, const GridRow *row, Role role, const char *fault,
                              Error *error) {
    return FAIL_AT(error, table_place(table, row),
                   "\"%.40s\" in \"%.40s\" %s; --column %s= ignores that column",
                   table_text(table, row, role), table_title(table, role), fault, role_name(role));
}

/* A type in the column of `role`, with its date in that of the next role. */
static bool read_constraint(Table *table, const GridRow *row, Role role, Activity *site,
                            Error *error) {
    const char *text = table_text(table, row, role);
    int kinds = words_mean_none(text) ? 0 : vocabulary_sense(TOPIC_CONSTRAINT, text, ENGLISH);
    if (kinds == NO_SENSE) {
        return refuse_constraint(
            table, row, role, "is no constraint such as Start No Earlier Than or Finish On", error);
    }
    if (kinds == AS_LATE_AS_POSSIBLE && table_first(table, WARN_LATE)) {
        TABLE_WARN(table, row, "\"%.40s\" in \"%.40s\" sets no bound: such tasks go where they pay",
                   text, table_title(table, role));
    }
    Activity bounds = {0};
    bool ok = true;
    for (ConstraintKind kind = 0; ok && kind < CONSTRAINT_COUNT; kind++) {
        if ((kinds >> kind & 1) != 0) {
            ok = words_mean_none(table_text(table, row, role + 1))
                     ? refuse_constraint(table, row, role, "has no date", error)
                     : read_moment(table, row, role + 1, kind, &bounds, error);
        }
    }
    tighten(table_dating(table), site, &bounds);
    return ok;
}

bool table_name_calendar(Table *table, const GridRow *row, const char *name, int *calendar,
                         Error *error) {
    Instance *instance = table->instance;
    if (words_mean_none(name) && names_find(&instance->calendars.names, name) < 0) {
        return true;
    }
    return site_name_calendar(instance, name, calendar, error) || table_refuse(table, row, error);
}

static bool read_row(Table *table, const GridRow *row, Activity *site, Error *error) {
    const char *calendar = table_text(table, row, ROLE_CALENDAR);
    bool ok = table_name_calendar(table, row, calendar, &site->calendar, error);
    for (Role role = FIRST_BOUND_ROLE; ok && role < ROLE_COUNT; role++) {
        ok = table_read_bound(table, row, role, site, error);
    }
    return ok && read_constraint(table, row, ROLE_CONSTRAINT, site, error) &&
           read_constraint(table, row, ROLE_SECOND_CONSTRAINT, site, error);
}

/* A summary starts with its first task and finishes with its last, so its start_by and its
 * finish_after are about one task, and the table does not say which. */
static bool check_summary(const Table *table, const Entry *summary, const Activity *site,
                          bool has_task, Error *error) {
    Place place = table_place(table, summary->row);
    const char *given = site->calendar != NO_CALENDAR ? role_name(ROLE_CALENDAR) : NULL;
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        if (!site->constraints[kind].given) {
            continue;
        }
        given = constraint_name(kind);
        if (kind == START_BY || kind == FINISH_AFTER) {
            return FAIL_AT(error, place, "summary \"%.80s\" has a %s; put it on its %s task",
                           summary->id, given, kind == START_BY ? "first" : "last");
        }
    }
    return has_task || given == NULL ||
           FAIL_AT(error, place,
                   "the %s of summary \"%.80s\" reaches no task; add an outline level column, or "
                   "put it on the tasks themselves",
                   given, summary->id);
}

static bool check_summaries(Table *table, Error *error) {
    bool *has_task = ARENA_ARRAY(&table->arena, bool, table->count);
    bool ok = has_task != NULL || FAIL_MEMORY(error);
    for (int k = table->count - 1; ok && k >= 0; k--) {
        const Entry *entry = &table->entries[k];
        if (entry->parent != NO_ENTRY) {
            has_task[entry->parent] |= has_task[k] || entry_is_task(entry);
        }
        ok = entry->use != ROW_SUMMARY ||
             check_summary(table, entry, &table->sites[k], has_task[k], error);
    }
    return ok;
}

static void inherit(const Terms *terms, Activity *site, const Activity *above) {
    site->calendar = site->calendar == NO_CALENDAR ? above->calendar : site->calendar;
    tighten(terms, site, above);
}

static bool has_site_column(const Table *table) {
    bool any = false;
    for (Role role = FIRST_SITE_ROLE; role < ROLE_COUNT; role++) {
        any |= table_has(table, role);
    }
    return any;
}

bool table_read_sites(Table *table, Error *error) {
    if (!has_site_column(table)) {
        return true;
    }
    table->sites = ARENA_ARRAY(&table->arena, Activity, table->count);
    bool ok = table->sites != NULL || FAIL_MEMORY(error);
    for (int k = 0; ok && k < table->count; k++) {
        ok = read_row(table, table->entries[k].row, &table->sites[k], error);
    }
    ok = ok && check_summaries(table, error);
    /* A summary stands above its rows. */
    for (int k = 0; ok && k < table->count; k++) {
        int parent = table->entries[k].parent;
        if (parent != NO_ENTRY) {
            inherit(table_dating(table), &table->sites[k], &table->sites[parent]);
        }
    }
    return ok;
}
