#include "formats/planner/holds.h"

#include "formats/planner/days.h"
#include "formats/planner/pass.h"
#include "formats/planner/span.h"
#include "model/ledger/ledger.h"
#include "model/site.h"

#include <string.h>

/* A task's dates as a planner reads them. */
typedef struct {
    Date first;
    Date last;
} Dates;

typedef struct {
    const Programme *programme;
    const Instance *instance;
    const int *schedule;
    const Span *before; /* by item: in the pass over the file as it is */
    Span *latest;       /* the same: the last that makes no task later than planned */
    Instant *first_by;  /* by summary: the latest start of its first task */
    Landing *landings;
} Holding;

static Dates dates_of(const Holding *holding, const Item *item, Span span) {
    Days days = days_of_span(item, span, holding->programme->all_hours);
    return (Dates){days_first(&days), days_last(&days)};
}

static bool same_dates(Dates first, Dates second) {
    return first.first == second.first && first.last == second.last;
}

/* Without a task of that id, those that it had. */
static Dates planned_dates(const Holding *holding, int number) {
    const Instance *instance = holding->instance;
    const Item *item = &holding->programme->items[number];
    int point = names_find(&instance->points, item->id);
    if (point < 0) {
        return dates_of(holding, item, holding->before[number]);
    }
    const Activity *task = &instance->activities[point];
    int start = activity_start(task, holding->schedule);
    int finish = activity_finish(instance, task, holding->schedule);
    return (Dates){site_shown_date(instance, task, start, DAY_BEGIN),
                   site_shown_date(instance, task, finish, DAY_END)};
}

static Span latest_as_planned(const Holding *holding, int number, Span most) {
    const Item *item = &holding->programme->items[number];
    if (!item_can_move(item)) {
        return holding->before[number];
    }
    Dates planned = planned_dates(holding, number);
    if (item->duration > 0 || item->milestone == MILESTONE_START) {
        most.start = instant_sooner(most.start, instant_at(planned.first + 1, -MINUTE_SECONDS));
    }
    /* Midnight belongs to the day before only where work ends then. */
    Instant midnight = instant_at(planned.last + 1, 0);
    bool ends_work = shifts_work_until(item->calendar, midnight);
    most.finish = instant_sooner(most.finish, ends_work ? midnight : midnight - MINUTE_SECONDS);
    Span latest = span_before(item, most);
    /* A finish milestone can also lie at the very beginning of the next work. */
    Instant morning = shifts_next_work(item->calendar, latest.start);
    if (item->duration == 0 && morning <= instant_sooner(most.start, most.finish) &&
        instant_date(morning) <= planned.last) {
        latest = span_later(latest, (Span){morning, morning});
    }
    return span_later(holding->before[number], latest);
}

/* Whole days cannot say every tie between calendars exactly. Where the plan breaks one, this
 * backward pass brings the predecessor forward, so that no payment is missed. That is always
 * possible, since the file's own pass meets every tie and has no task later than the plan. */
static void find_latest(const Holding *holding, const Pass *pass) {
    Span *latest = holding->latest;
    for (int k = pass->logic.visit_count - 1; k >= 0; k--) {
        int number = pass->logic.visits[k].item;
        const Item *item = &holding->programme->items[number];
        Span *above = item->parent == NO_ITEM ? &(Span){0} : &latest[item->parent];
        if (!pass->logic.visits[k].closes) {
            above->start = instant_sooner(
                above->start, item->progress == UNSTARTED ? latest[number].start : NO_INSTANT);
            continue;
        }
        bool is_first = item->parent != NO_ITEM &&
                        holding->before[number].start == holding->before[item->parent].start;
        Span inherited = {is_first ? holding->first_by[item->parent] : NO_INSTANT, above->finish};
        Span most = pass_room(pass, latest, number, inherited);
        if (item_is_planned(item)) {
            latest[number] = latest_as_planned(holding, number, most);
        } else if (item->kind == ITEM_SUMMARY) {
            holding->first_by[number] = most.start;
            latest[number].finish = most.finish;
        } else {
            latest[number] = (Span){instant_sooner(most.start, most.finish), most.finish};
        }
    }
}

/* The planned dates, unless the task must be sooner. */
static Dates aimed_dates(const Holding *holding, int number) {
    Dates planned = planned_dates(holding, number);
    Dates latest = dates_of(holding, &holding->programme->items[number], holding->latest[number]);
    return latest.first < planned.first && holding->programme->items[number].duration > 0 ? latest
                                                                                          : planned;
}

/* As far into that day's work as the task was into its own day's, if the day is that long. */
static Instant same_time_on(const Holding *holding, int number, Date date) {
    const Item *item = &holding->programme->items[number];
    const Shifts *calendar = item->calendar;
    Days days = days_of_span(item, holding->before[number], holding->programme->all_hours);
    Date own = days_first(&days);
    Seconds into = shifts_between(calendar, instant_at(own, 0), days.span.start);
    Seconds length = shifts_on(calendar, date).seconds;
    Seconds dawn = shifts_worked(calendar, instant_at(date, 0));
    if (length == 0) {
        return instant_at(date, 0) + days.span.start - instant_at(own, 0);
    }
    if (days.milestone == MILESTONE_FINISH) {
        bool ends_day = into >= length || into == shifts_on(calendar, own).seconds || into == 0;
        return shifts_reach(calendar, dawn + (ends_day ? length : into));
    }
    return shifts_resume(calendar, dawn + (into < length ? into : 0));
}

static Span place_from(const Pass *pass, int number, Item item, Instant hold) {
    item.bounds[START_AFTER] = hold;
    return pass_place(pass, number, &item);
}

/* From the day's first shift, where that gives the planned finish too. */
static Span place_held(const Holding *holding, const Pass *pass, int number, const Item *item,
                       Dates planned) {
    Span from_dawn = place_from(pass, number, *item, instant_at(planned.first, 0));
    if (item->duration > 0 && same_dates(dates_of(holding, item, from_dawn), planned)) {
        return from_dawn;
    }
    return place_from(pass, number, *item, same_time_on(holding, number, planned.first));
}

/* One that is as late as possible would follow its successors, so it is always held. */
static Span place_as_planned(void *context, const Pass *pass, int number) {
    const Holding *holding = context;
    Item item = holding->programme->items[number];
    Landing *landing = &holding->landings[number];
    Dates planned = aimed_dates(holding, number);
    Span span = pass_place(pass, number, &item);
    if (!item_can_move(&item)) {
        return span;
    }
    if (item.levelling_delay > 0 && (span.start != holding->before[number].start ||
                                     !same_dates(dates_of(holding, &item, span), planned))) {
        landing->drops_delay = true;
        item.levelling_delay = 0;
        span = pass_place(pass, number, &item);
    }
    Dates dates = dates_of(holding, &item, span);
    Span held = span;
    if (dates.first <= planned.first && dates.last <= planned.last && !same_dates(dates, planned)) {
        held = span_earlier(place_held(holding, pass, number, &item, planned),
                            span_later(span, holding->latest[number]));
    }
    landing->is_held = held.start > span.start || item.is_late;
    return landing->is_held ? held : span;
}

static void warn_of_misses(const Holding *holding, const Callbacks *callbacks) {
    enum { MOST_NAMED = 10 };
    Error list = {0};
    int count = 0;
    for (int k = 0; k < holding->programme->item_count; k++) {
        const Item *item = &holding->programme->items[k];
        if (!item_is_planned(item)) {
            continue;
        }
        Dates planned = planned_dates(holding, k);
        Dates landed = dates_of(holding, item, holding->landings[k].span);
        bool by_start = landed.first != planned.first;
        char texts[2][DATE_TEXT_SIZE];
        if (!same_dates(landed, planned) && count++ < MOST_NAMED) {
            error_append(&list, "%s \"%.40s\" %s on %s, not %s", count == 1 ? "" : ";", item->id,
                         by_start ? "starts" : "finishes",
                         date_to_text(by_start ? landed.first : landed.last, texts[0]),
                         date_to_text(by_start ? planned.first : planned.last, texts[1]));
        }
    }
    if (count > 0) {
        callbacks_warn(callbacks, (Place){0},
                       "scheduled to the minute, the written file has %d %s on other days than the "
                       "plan:%s%s",
                       count, count == 1 ? "activity" : "activities", list.message,
                       count > MOST_NAMED ? "; ..." : "");
    }
}

bool holds_find(Programme *programme, const Instance *instance, const int *schedule,
                const Callbacks *callbacks, const Landing **landings, Error *error) {
    Arena *arena = &programme->arena;
    int count = programme->item_count;
    Span *before = ARENA_ARRAY(arena, Span, count);
    Holding holding = {
        .programme = programme,
        .instance = instance,
        .schedule = schedule,
        .before = before,
        .latest = ARENA_ARRAY(arena, Span, count),
        .first_by = ARENA_ARRAY(arena, Instant, count),
        .landings = ARENA_ARRAY(arena, Landing, count),
    };
    Pass pass;
    if (programme_all_hours(programme, error) == NULL ||
        !pass_open(&pass, programme, NO_INSTANT, arena, error) ||
        !pass_run(&pass, NULL, NULL, error)) {
        return false;
    }
    memcpy(before, pass.spans, (size_t)count * sizeof *before);
    find_latest(&holding, &pass);
    if (!pass_run(&pass, place_as_planned, &holding, error)) {
        return false;
    }
    for (int k = 0; k < count; k++) {
        Landing *landing = &holding.landings[k];
        const Item *item = &programme->items[k];
        bool moves =
            pass.spans[k].start != before[k].start || pass.spans[k].finish != before[k].finish;
        landing->span = pass.spans[k];
        landing->changes = (item_can_move(item) || item->kind == ITEM_SUMMARY) &&
                           (moves || landing->is_held || landing->drops_delay);
    }
    warn_of_misses(&holding, callbacks);
    *landings = holding.landings;
    return true;
}

Span holds_move_part(const Item *item, Span span, Span part) {
    const Shifts *calendar = item->calendar;
    Seconds lead = shifts_between(calendar, item->stored.start, part.start);
    Seconds length = shifts_between(calendar, part.start, part.finish);
    bool is_known = item->stored.start != NO_INSTANT && part.start != NO_INSTANT;
    if (!is_known || lead < 0 || length <= 0 || lead + length > item->duration) {
        return span;
    }
    Seconds start = shifts_worked(calendar, span.start) + lead;
    return (Span){shifts_resume(calendar, start), shifts_reach(calendar, start + length)};
}
