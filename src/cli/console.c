#include "console.h"

#include "progress.h"

#include <pthread.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Progress progress;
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

static void on_warning(void *context, const char *message) {
    (void)context;
    console_say(message);
}

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void on_progress(void *context, uint64_t done, uint64_t total) {
    (void)context;
    char line[PROGRESS_LINE_SIZE];
    if (!progress_advance(&progress, seconds_now(), done, total, line)) {
        return;
    }
    if (!progress.on_terminal) {
        console_say(line);
        return;
    }
    console_hold();
    fputs(line, stderr);
    columns_in_use = strlen(line);
    console_release();
}

void console_attach(maxnpv_options *options) {
    progress = progress_start(seconds_now(), isatty(STDERR_FILENO));
    maxnpv_options_on_warning(options, on_warning, NULL);
    maxnpv_options_on_progress(options, on_progress, NULL);
}
