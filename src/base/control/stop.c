#include "base/control/stop.h"

/* In seconds: a quick search makes no report, and a display of a long one looks alive. */
static const double report_interval = 0.2;

Stop stop_new(const Callbacks *callbacks, const char *name, double started, double wall_limit) {
    return (Stop){
        .callbacks = callbacks,
        .wall_limit = wall_limit,
        .name = name,
        .started = started,
        .npv = -INFINITY,
        .bound = INFINITY,
        .next_report = started + report_interval,
    };
}

void stop_note_npv(Stop *stop, double npv) {
    trace_note_score(stop->trace, npv);
    double best = stop->npv;
    while (!stop->aside && npv > best && !atomic_compare_exchange_weak(&stop->npv, &best, npv)) {
        /* Another thread was quicker, and `best` is now what it noted. */
    }
}

void stop_note_bound(Stop *stop, double bound) {
    trace_note_bound(stop->trace, bound);
    if (!stop->aside) {
        stop->bound = bound;
    }
}

static double known(double figure) {
    return isfinite(figure) ? figure : NAN;
}

void stop_report(Stop *stop) {
    double now = clock_wall();
    double due = stop->next_report;
    if (now < due || !atomic_compare_exchange_strong(&stop->next_report, &due, INFINITY)) {
        return;
    }
    const Callbacks *callbacks = stop->callbacks;
    callbacks->search(callbacks->search_context, stop->name, now - stop->started, known(stop->npv),
                      known(stop->bound));
    stop->next_report = now + report_interval;
}
