#include "model/site.h"

#include "base/hash.h"
#include "base/integer.h"

#define MOMENT_ROW(text)                                                                           \
    { .name = (text), .kind = PARAM_MOMENT, .most = MOST_PERIODS }

static const Param constraint_rows[CONSTRAINT_COUNT] = {
    [START_AFTER] = MOMENT_ROW("start_after"),
    [FINISH_AFTER] = MOMENT_ROW("finish_after"),
    [START_BY] = MOMENT_ROW("start_by"),
    [FINISH_BY] = MOMENT_ROW("finish_by"),
};
static const Param payment_dates_row = MOMENT_ROW("payment_dates");

const char *constraint_name(ConstraintKind kind) {
    return constraint_rows[kind].name;
}

ConstraintKind constraint_find(const char *name) {
    const Param *row = params_find(&(ParamTable){NULL, constraint_rows, CONSTRAINT_COUNT}, name);
    return row == NULL ? CONSTRAINT_COUNT : (ConstraintKind)(row - constraint_rows);
}

bool constraint_parse(Activity *task, ConstraintKind kind, const char *text, Error *error) {
    Constraint *constraint = &task->constraints[kind];
    bool ok = param_parse(&constraint_rows[kind], &constraint->moment, text, error);
    constraint->given |= ok;
    return ok;
}

int constraint_time(const Instance *instance, const Activity *task, ConstraintKind kind) {
    return terms_time_of(&instance->given, task->constraints[kind].moment, constraint_edge(kind));
}

bool site_name_calendar(Instance *instance, const char *name, int *calendar, Error *error) {
    int number = calendars_number(&instance->calendars, name, error);
    *calendar = number == NO_CALENDAR ? *calendar : number;
    return number != NO_CALENDAR;
}

Calendar *site_define_calendar(Instance *instance, const char *name, Error *error) {
    int number = calendars_number(&instance->calendars, name, error);
    if (number == NO_CALENDAR) {
        return NULL;
    }
    calendar_reset(calendars_at(&instance->calendars, number));
    return calendars_at(&instance->calendars, number);
}

int site_ensure_calendar(Instance *instance, const char *name, Error *error) {
    int number = calendars_number(&instance->calendars, name, error);
    if (number != NO_CALENDAR && !calendars_at(&instance->calendars, number)->defined) {
        calendar_reset(calendars_at(&instance->calendars, number));
    }
    return number;
}

Calendar *site_own_calendar(Instance *instance, Error *error) {
    if (instance->calendar == NO_CALENDAR) {
        instance->calendar = site_ensure_calendar(instance, "default", error);
    }
    return instance->calendar == NO_CALENDAR
               ? NULL
               : calendars_at(&instance->calendars, instance->calendar);
}

bool site_add_payment_dates(DayList *dates, const char *text, Error *error) {
    return day_list_add_text(dates, &payment_dates_row, text, error);
}

/* A calendar without days off is none. */
static int effective_calendar(const Instance *instance, int own) {
    int number = own != NO_CALENDAR ? own : instance->calendar;
    bool counts =
        number != NO_CALENDAR && calendar_has_days_off(calendars_at(&instance->calendars, number));
    return counts ? number : NO_CALENDAR;
}

int site_task_calendar(const Instance *instance, const Activity *task) {
    return effective_calendar(instance, task->calendar);
}

int site_link_calendar(const Instance *instance, const Link *link) {
    int own = link->calendar;
    return effective_calendar(
        instance, own != NO_CALENDAR ? own : instance->activities[link->predecessor].calendar);
}

static int bound_or(const Instance *instance, const Activity *task, ConstraintKind kind,
                    int otherwise) {
    return task->constraints[kind].given ? constraint_time(instance, task, kind) : otherwise;
}

/* A milestone stays on a day off where one of its own bounds puts it there. */
static int milestone_day(const Instance *instance, const Activity *task, int time) {
    enum { LONGEST_BREAK = 366 };
    int calendar = site_task_calendar(instance, task);
    if (task->milestone == MILESTONE_FINISH) {
        int first = max_int(bound_or(instance, task, FINISH_AFTER, 0) - 1, time - LONGEST_BREAK);
        int day = time - 1;
        while (day > first && !site_works(instance, calendar, day)) {
            day--;
        }
        return day;
    }
    bool is_held = bound_or(instance, task, START_AFTER, -1) == time;
    int last = is_held ? time : bound_or(instance, task, START_BY, time + LONGEST_BREAK);
    int day = time;
    while (day < last && !site_works(instance, calendar, day)) {
        day++;
    }
    return day;
}

int site_shown_time(const Instance *instance, const Activity *task, int time, DayEdge edge) {
    bool has_one_day =
        task->milestone != MILESTONE_NONE && terms_has(&instance->given, TERM_START_DATE);
    return has_one_day ? milestone_day(instance, task, time) + (edge == DAY_END) : time;
}

static void mark_paydays(const Terms *terms, int horizon, bool *pays) {
    CivilDate month = date_to_civil(terms->start_date);
    for (int time = 0; time <= horizon;) {
        month.day = min_int(terms->payment_day, date_month_length(month.year, month.month));
        time = terms_time_of(terms, date_of_civil(month), DAY_END);
        if (time > 0 && time <= horizon) {
            pays[time] = true;
        }
        month.year += month.month == MONTHS_IN_YEAR;
        month.month = month.month % MONTHS_IN_YEAR + 1;
    }
}

bool site_list_payment_times(Instance *instance, Arena *arena) {
    const Terms *terms = &instance->terms;
    const DayList *dates = &instance->payment_dates;
    int horizon = instance->horizon;
    instance->payment_time_count = 0;
    if (terms->payment_day == 0 && dates->count == 0) {
        return true;
    }
    bool *pays = ARENA_ARRAY(arena, bool, horizon + 1);
    instance->payment_times = ARENA_ARRAY(arena, int, horizon + 1);
    if (arena->failed) {
        return false;
    }
    if (terms->payment_day > 0) {
        mark_paydays(terms, horizon, pays);
    }
    for (int k = 0; k < dates->count; k++) {
        int time = terms_time_of(terms, dates->items[k], DAY_END);
        if (time >= 0 && time <= horizon) {
            pays[time] = true;
        }
    }
    for (int time = 0; time <= horizon; time++) {
        instance->payment_times[instance->payment_time_count] = time;
        instance->payment_time_count += pays[time];
    }
    return true;
}

static uint64_t hash_numbers(uint64_t hash, const int *numbers, int count) {
    for (int k = 0; k < count; k++) {
        hash = hash_word(hash, (uint32_t)numbers[k]);
    }
    return hash_word(hash, (uint64_t)count);
}

static uint64_t calendar_hash(const Calendar *calendar) {
    uint64_t hash = hash_word(0, calendar->weekdays);
    hash = hash_numbers(hash, calendar->holidays.items, calendar->holidays.count);
    return hash_numbers(hash, calendar->workdays.items, calendar->workdays.count);
}

/* By their days, and not by their names or numbers. */
static uint64_t hash_calendars(const Instance *instance, uint64_t hash) {
    uint64_t hashes[MOST_CALENDARS + 1] = {0};
    for (int number = 1; number <= instance->calendars.names.count; number++) {
        hashes[number] = calendar_hash(calendars_at(&instance->calendars, number));
    }
    /* A sum, because formats list the same links in different orders. */
    uint64_t sum = 0;
    for (int k = 0; k < instance->activity_count; k++) {
        int number = site_task_calendar(instance, &instance->activities[k]);
        sum += number == NO_CALENDAR ? 0 : hash_numbers(hashes[number], &k, 1);
    }
    for (int k = 0; k < instance->link_count; k++) {
        const Link *link = &instance->links[k];
        int number = link->lag == 0 ? NO_CALENDAR : site_link_calendar(instance, link);
        const int parts[] = {link->predecessor, link->successor, (int)link->type, link->lag};
        sum += number == NO_CALENDAR ? 0 : hash_numbers(hashes[number], parts, COUNT_OF(parts));
    }
    return sum == 0 ? hash : hash_word(hash, sum);
}

uint64_t site_hash(const Instance *instance, uint64_t hash) {
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
            if (task->constraints[kind].given) {
                const int parts[] = {k, (int)kind, constraint_time(instance, task, kind)};
                hash = hash_numbers(hash, parts, COUNT_OF(parts));
            }
        }
    }
    if (instance->payment_time_count > 0) {
        hash = hash_numbers(hash, instance->payment_times, instance->payment_time_count);
    }
    return instance->calendars.names.count > 0 ? hash_calendars(instance, hash) : hash;
}
