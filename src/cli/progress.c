#include "progress.h"

#include <inttypes.h>
#include <stdio.h>

/* In seconds. Quick work shows nothing, and a day-long job's log stays short. */
static const double terminal_delay = 0.5;
static const double terminal_interval = 0.2;
static const double log_delay = 5;
static const double log_interval = 30;

Progress progress_start(double now, bool on_terminal) {
    return (Progress){.on_terminal = on_terminal,
                      .next_line_at = now + (on_terminal ? terminal_delay : log_delay)};
}

static void describe_time_left(double seconds, char *text, size_t size) {
    if (seconds < 100) {
        snprintf(text, size, ", %.0f s left", seconds < 1 ? 1 : seconds);
    } else if (seconds < 6000) {
        snprintf(text, size, ", %.0f min left", seconds / 60);
    } else {
        snprintf(text, size, ", %.1f h left", seconds / 3600);
    }
}

static void describe(double rate, uint64_t done, uint64_t total, char line[PROGRESS_LINE_SIZE]) {
    char of_total[40] = "";
    char speed[40] = "";
    char time_left[40] = "";
    if (total >= done && total > 0) {
        snprintf(of_total, sizeof of_total, " of %" PRIu64 " (%" PRIu64 "%%)", total,
                 100 * done / total);
    }
    if (rate > 0) {
        snprintf(speed, sizeof speed, rate < 10 ? ", %.2g a second" : ", %.0f a second", rate);
    }
    if (rate > 0 && total > done) {
        describe_time_left((double)(total - done) / rate, time_left, sizeof time_left);
    }
    snprintf(line, PROGRESS_LINE_SIZE, "solved %" PRIu64 "%s%s%s", done, of_total, speed,
             time_left);
}

bool progress_advance(Progress *progress, double now, uint64_t done, uint64_t total,
                      char line[PROGRESS_LINE_SIZE]) {
    if (!progress->counting) {
        progress->counting = true;
        progress->first_at = now;
        progress->first_done = done;
    }
    if (now < progress->next_line_at || done == total) {
        return false;
    }
    progress->next_line_at = now + (progress->on_terminal ? terminal_interval : log_interval);
    bool measurable = now > progress->first_at && done > progress->first_done;
    double rate =
        measurable ? (double)(done - progress->first_done) / (now - progress->first_at) : 0;
    describe(rate, done, total, line);
    return true;
}
