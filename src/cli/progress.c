#include "progress.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* In seconds. Quick work shows nothing, and a day-long job's log stays short. */
static const double terminal_delay = 0.5;
static const double terminal_interval = 0.2;
/* A search reports more often than this, so one that has been silent as long is over. */
static const double search_silence = 1;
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
    progress->done = done;
    progress->total = total;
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

/* Large amounts get an exponent, so that the line fits a terminal. */
static void describe_amount(const char *label, double amount, char *text, size_t size) {
    snprintf(text, size, fabs(amount) < 1e12 ? "%s%.2f" : "%s%.6e", label, amount);
}

static void describe_search(const Progress *progress, double seconds, double npv, double bound,
                            char line[PROGRESS_LINE_SIZE]) {
    char count[64] = "";
    char best[32] = "no schedule yet";
    char gap[32] = "";
    if (progress->total > 1) {
        snprintf(count, sizeof count, "solved %" PRIu64 " of %" PRIu64 "; ", progress->done,
                 progress->total);
    } else if (progress->done > 0) {
        snprintf(count, sizeof count, "solved %" PRIu64 "; ", progress->done);
    }
    if (!isnan(npv)) {
        describe_amount("best NPV ", npv, best, sizeof best);
    }
    if (!isnan(bound - npv)) {
        describe_amount(", gap ", bound > npv ? bound - npv : 0, gap, sizeof gap);
    }
    snprintf(line, PROGRESS_LINE_SIZE, "%s%.1f s, %s%s", count, seconds, best, gap);
}

bool progress_search(Progress *progress, double now, double seconds, double npv, double bound,
                     char line[PROGRESS_LINE_SIZE]) {
    bool outrun =
        seconds < progress->search_seconds && now < progress->search_shown_at + search_silence;
    /* While instances keep finishing, their count and the time left say more. */
    bool counted_lately =
        now < progress->next_line_at + search_silence && progress->done > progress->first_done;
    if (!progress->on_terminal || seconds < terminal_delay || outrun || counted_lately) {
        return false;
    }
    progress->search_shown_at = now;
    progress->search_seconds = seconds;
    describe_search(progress, seconds, npv, bound, line);
    return true;
}
