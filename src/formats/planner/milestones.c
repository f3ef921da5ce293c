/* Which milestones must take a whole day; see days_take_whole_day. */
#include "formats/planner/lowering.h"

typedef enum { NOT_COMPARED, HAS_ALL_DAYS, MISSES_DAYS } Comparison;

typedef struct {
    const Lowering *lowering;
    char *comparisons; /* by pair of calendars */
} Survey;

static bool misses_days_of(const Survey *survey, const Shifts *own, const Shifts *other) {
    char *known = &survey->comparisons[own->number * survey->lowering->programme->calendar_count +
                                       other->number];
    if (*known == NOT_COMPARED) {
        *known = own != other && shifts_miss_a_day_of(own, other) ? MISSES_DAYS : HAS_ALL_DAYS;
    }
    return *known == MISSES_DAYS;
}

/* Whether any of those ties leads to work, or counts a lag, on a day off of the milestone. */
static bool meets_days_off(const Survey *survey, int item, TieLists ties) {
    const Programme *programme = survey->lowering->programme;
    const Shifts *own = programme->items[item].calendar;
    for (int k = ties.first[item]; k != NO_TIE; k = ties.next[k]) {
        const Tie *tie = &programme->ties[k];
        const Item *other = &programme->items[tie->link.predecessor + tie->link.successor - item];
        if (other->progress != FINISHED &&
            (misses_days_of(survey, own, other->calendar) ||
             (tie->lag != 0 && misses_days_of(survey, own, tie->calendar)))) {
            return true;
        }
    }
    return false;
}

/* One that begins a day is hurt by what follows it on its days off, and one that ends a day by what
 * leads to it. One that begins a day and leads nowhere could lie after the project's last day. */
static bool needs_whole_day(const Survey *survey, int item) {
    const Logic *logic = &survey->lowering->pass.logic;
    const Days *days = &survey->lowering->days[item];
    if (days->milestone == MILESTONE_FINISH) {
        return days->needs_working_time && meets_days_off(survey, item, logic->incoming);
    }
    return logic->outgoing.first[item] == NO_TIE
               ? logic->incoming.first[item] != NO_TIE && days->start > survey->lowering->start_date
               : meets_days_off(survey, item, logic->outgoing);
}

bool lower_milestones(Lowering *lowering, Error *error) {
    const Programme *programme = lowering->programme;
    Survey survey = {lowering, ARENA_ARRAY(&lowering->arena, char,
                                           programme->calendar_count * programme->calendar_count)};
    if (survey.comparisons == NULL) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < programme->item_count; k++) {
        Days *days = &lowering->days[k];
        if (item_can_move(&programme->items[k]) && days->duration == 0 &&
            shifts_work_on(days->calendar, days_first(days)) && needs_whole_day(&survey, k)) {
            days_take_whole_day(days);
        }
    }
    return true;
}
