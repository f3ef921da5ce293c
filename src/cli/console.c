#include "console.h"

#include "progress.h"

#include <pthread.h>
#include <stdarg.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Progress progress;
static bool is_quiet;
static size_t columns_in_use; /* by the progress line on a terminal */

void console_hold(void) {
    pthread_mutex_lock(&lock);
    if (columns_in_use > 0) {
        fprintf(stderr, "\r%*s\r", (int)columns_in_use, "");
        columns_in_use = 0;
    }
}

void console_release(void) {
    pthread_mutex_unlock(&lock);
}

void console_say(const char *message) {
    char line[sizeof(maxnpv_error)];
    snprintf(line, sizeof line, "%s", message);
    for (char *letter = line; *letter != '\0'; letter++) {
        if (((unsigned char)*letter < ' ' && *letter != '\n') || *letter == '\x7F') {
            *letter = '?';
        }
    }
    console_hold();
    fprintf(stderr, "maxnpv: %s\n", line);
    console_release();
}

void console_warn(const char *format, ...) {
    char message[sizeof(maxnpv_error)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (!is_quiet) {
        console_say(message);
    }
}

static void on_warning(void *context, const char *message) {
    (void)context;
    console_say(message);
}

static void on_quiet_warning(void *context, const char *message) {
    (void)context;
    if (strstr(message, "internal error:") != NULL) {
        console_say(message);
    }
}

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void show_line(const char *line) {
    if (!progress.on_terminal) {
        console_say(line);
        return;
    }
    console_hold();
    fputs(line, stderr);
    columns_in_use = strlen(line);
    console_release();
}

static void on_progress(void *context, uint64_t done, uint64_t total) {
    (void)context;
    char line[PROGRESS_LINE_SIZE];
    if (progress_advance(&progress, seconds_now(), done, total, line)) {
        show_line(line);
    }
}

static void on_search(void *context, const char *name, double seconds, double npv, double bound) {
    (void)context;
    (void)name;
    char line[PROGRESS_LINE_SIZE];
    if (progress_search(&progress, seconds_now(), seconds, npv, bound, line)) {
        show_line(line);
    }
}

void console_attach(maxnpv_options *options, bool quiet) {
    is_quiet = quiet;
    maxnpv_options_on_warning(options, quiet ? on_quiet_warning : on_warning, NULL);
    if (quiet) {
        return;
    }
    progress = progress_start(seconds_now(), isatty(STDERR_FILENO));
    maxnpv_options_on_progress(options, on_progress, NULL);
    maxnpv_options_on_search(options, progress.on_terminal ? on_search : NULL, NULL);
}
