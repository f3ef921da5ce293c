#include "report/plan/time_frame.h"

#include "base/integer.h"
#include "model/site.h"
#include "record/plan/days_off.h"
#include "record/plan/earliest.h"

/* The axis has about this many pixels. Days off that are narrower than one are left out. */
enum { AXIS_PIXELS = 1000 };

const Pen days_off_pen = {MARK_SHADE, INK_BLUE, "Day off"};

static uint64_t define_days_off(FILE *stream, const Instance *instance, int calendar,
                                const Axis *axis) {
    int span = (int)axis->high;
    int edges[2 * AXIS_PIXELS];
    size_t count = 0;
    for (int end = 0; end < span;) {
        int begin = days_off_next(instance, calendar, &end, span);
        if ((end - begin) * AXIS_PIXELS >= span) {
            edges[count++] = begin;
            edges[count++] = end;
        }
    }
    return count == 0 ? 0 : chart_define_stripes(stream, axis, edges, count);
}

static void define_calendars(TimeFrame *frame, FILE *stream, const Instance *instance) {
    bool done[MOST_CALENDARS + 1] = {[NO_CALENDAR] = true};
    for (int k = 0; k < instance->activity_count; k++) {
        int calendar = site_task_calendar(instance, &instance->activities[k]);
        if (!done[calendar]) {
            done[calendar] = true;
            frame->days_off[calendar] = define_days_off(stream, instance, calendar, &frame->axis);
            frame->any_days_off |= frame->days_off[calendar] != 0;
        }
    }
}

void time_frame_begin(TimeFrame *frame, FILE *stream, const Result *result) {
    const Terms *terms = &result->instance->terms;
    /* One period more, so that the last step of a curve has a width. */
    int span = periods_with_earliest(result);
    if (result->risk != NULL) {
        span = max_int(span, result->risk->band.steps * result->risk->band.stride);
    }
    *frame = (TimeFrame){.axis = axis_exact("Time (periods)", SCALE_WHOLE, 0, span)};
    if (!terms_has(terms, TERM_START_DATE)) {
        return;
    }
    char first[DATE_TEXT_SIZE];
    char last[DATE_TEXT_SIZE];
    snprintf(frame->title, sizeof frame->title, "%s to %s",
             terms_time_text(terms, 0, DAY_BEGIN, first),
             terms_time_text(terms, span, DAY_END, last));
    frame->axis = axis_of_dates(frame->title, terms->start_date, 0, span);
    define_calendars(frame, stream, result->instance);
}

/* The days off explain where costs and loads pause. On a longer axis the pauses are too short to
 * see. */
void time_frame_draw(const TimeFrame *frame, const Chart *chart, const Instance *instance) {
    enum { MOST_SHADED_DAYS = 250 };
    chart_begin(chart);
    chart_axes(chart);
    if (frame->axis.high <= MOST_SHADED_DAYS) {
        int calendar = site_task_calendar(instance, &(Activity){.calendar = NO_CALENDAR});
        time_frame_shade(frame, chart, calendar, chart->y.low, chart->y.high);
    }
}

void time_frame_shade(const TimeFrame *frame, const Chart *chart, int calendar, double low,
                      double high) {
    if (frame->days_off[calendar] != 0) {
        chart_stripes(chart, days_off_pen, frame->days_off[calendar], low, high);
    }
}
