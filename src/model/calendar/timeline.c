#include "model/calendar/timeline.h"

const Timeline every_day = {0};

bool timeline_build(Timeline *timeline, const Calendar *calendar, Date start, int horizon,
                    Arena *arena) {
    *timeline = (Timeline){
        .horizon = horizon,
        .worked = ARENA_ARRAY(arena, int, horizon),
        .begins = ARENA_ARRAY(arena, int, horizon),
    };
    if (arena->failed) {
        return false;
    }
    for (int time = 0; time < horizon; time++) {
        timeline->worked[time] = timeline->count;
        timeline->begins[timeline->count] = time;
        timeline->count += calendar_works(calendar, start + time);
    }
    return true;
}
