/* The PredecessorLinks of tasks. */
#include "formats/planner/mspdi/codes.h"
#include "formats/planner/mspdi/mspdi.h"

#include <math.h>

/* A percentage is of the predecessor's whole duration. */
static bool read_share(const Mspdi *mspdi, const Element *link, const Item *predecessor,
                       Seconds *lag, Error *error) {
    double percent = 0;
    Seconds duration = predecessor->duration;
    if (!mspdi_number(mspdi, link, "LinkLag", &percent, error) ||
        !mspdi_duration(mspdi, mspdi_task_of(mspdi, predecessor), "Duration", &duration, error)) {
        return false;
    }
    double seconds = percent / 100 * (double)duration;
    if (!programme_check_length(mspdi->programme, seconds, "LinkLag", link->line, error)) {
        return false;
    }
    *lag = llround(seconds);
    return true;
}

static void doubt_link(Programme *programme, const Tie *tie) {
    const Item *from = &programme->items[tie->link.predecessor];
    const Item *to = &programme->items[tie->link.successor];
    if (from->kind == ITEM_OUTSIDE) {
        doubts_add(&programme->doubts, DOUBT_OUTSIDE_PREDECESSOR, to->id, tie->link.line);
    } else if (to->kind == ITEM_OUTSIDE) {
        doubts_add(&programme->doubts, DOUBT_OUTSIDE_SUCCESSOR, from->id, tie->link.line);
    } else if (to->kind == ITEM_SUMMARY && !link_is_to_start(&tie->link)) {
        doubts_add(&programme->doubts, DOUBT_SUMMARY_FINISH, to->id, tie->link.line);
    }
}

static bool read_link(Mspdi *mspdi, const Element *link, int successor, const Shifts *calendar,
                      Error *error) {
    Programme *programme = mspdi->programme;
    const Item *from = mspdi_item_of(mspdi, link, "PredecessorUID");
    const Item *to = &programme->items[successor];
    if (from == NULL) {
        if (mspdi_has(link, "PredecessorUID") &&
            mspdi_find(&mspdi->tasks, link, "PredecessorUID") < 0) {
            doubts_add(&programme->doubts, DOUBT_LOOSE_LINK, to->id, link->line);
        }
        return true;
    }
    int code = link_type_code(LINK_FS);
    TimeFormat format;
    Tie tie = {.link = {(int)(from - programme->items), successor, .line = link->line}};
    if (!mspdi_whole(mspdi, link, "Type", LINK_TYPE_COUNT - 1, &code, error) ||
        !mspdi_format(mspdi, link, "LagFormat", &format, error) ||
        !(format.is_percentage ? read_share(mspdi, link, from, &tie.lag, error)
                               : mspdi_tenths(mspdi, link, "LinkLag", &tie.lag, error))) {
        return false;
    }
    tie.link.type = link_type_of_code(code);
    tie.calendar = format.is_elapsed ? programme_all_hours(programme, error) : calendar;
    doubt_link(programme, &tie);
    return tie.calendar != NULL && programme_add_tie(programme, &tie, error);
}

/* A lag counts on the successor's calendar, but never on one that it has from a resource. */
static bool read_links_to(Mspdi *mspdi, int successor, Error *error) {
    const Element *task = mspdi_task_of(mspdi, &mspdi->programme->items[successor]);
    bool has_own = mspdi_find(&mspdi->calendars, task, "CalendarUID") >= 0;
    const Shifts *calendar =
        has_own ? mspdi_calendar_of(mspdi, task, error) : mspdi->programme->calendar;
    bool ok = calendar != NULL;
    for (const Element *link = element_child(task, "PredecessorLink"); ok && link != NULL;
         link = element_next(link, "PredecessorLink")) {
        ok = read_link(mspdi, link, successor, calendar, error);
    }
    return ok;
}

bool mspdi_read_links(Mspdi *mspdi, Error *error) {
    bool ok = true;
    for (int k = 0; ok && k < mspdi->programme->item_count; k++) {
        ok = read_links_to(mspdi, k, error);
    }
    return ok;
}
