#include "parallel/board.h"

#include "base/clock.h"

#include <stdatomic.h>

/* One call of the executor. It lives on its owner's stack, so the owner outwaits its helpers. */
typedef struct Posting Posting;
struct Posting {
    TaskFunction *task;
    void *context;
    int count;
    atomic_int taken; /* the board's lock guards the fields below */
    int helpers;
    double helper_seconds;
    pthread_cond_t helper_left;
    Posting *next;
};

static void take_tasks(Posting *posting) {
    int index = 0;
    while ((index = atomic_fetch_add(&posting->taken, 1)) < posting->count) {
        posting->task(posting->context, index);
    }
}

/* The link that points to `posting`; for NULL, the end of the list. */
static Posting **link_to(Board *board, const Posting *posting) {
    Posting **link = &board->postings;
    while (*link != posting) {
        link = &(*link)->next;
    }
    return link;
}

static double run_tasks(Executor *executor, TaskFunction *task, void *context, int count) {
    Board *board = (Board *)executor;
    Posting posting = {
        .task = task, .context = context, .count = count, .helper_left = PTHREAD_COND_INITIALIZER};
    pthread_mutex_lock(&board->lock);
    *link_to(board, NULL) = &posting;
    pthread_mutex_unlock(&board->lock);
    pthread_cond_signal(&board->news);

    take_tasks(&posting);

    pthread_mutex_lock(&board->lock);
    *link_to(board, &posting) = posting.next;
    while (posting.helpers > 0) {
        pthread_cond_wait(&posting.helper_left, &board->lock);
    }
    pthread_mutex_unlock(&board->lock);
    pthread_cond_destroy(&posting.helper_left);
    return posting.helper_seconds;
}

void board_open(Board *board) {
    *board = (Board){
        .executor = {run_tasks},
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .news = PTHREAD_COND_INITIALIZER,
    };
}

void board_close(Board *board) {
    pthread_cond_destroy(&board->news);
    pthread_mutex_destroy(&board->lock);
}

bool board_help(Board *board) {
    Posting *posting = board->postings;
    while (posting != NULL && atomic_load(&posting->taken) >= posting->count) {
        posting = posting->next;
    }
    if (posting == NULL) {
        return false;
    }
    posting->helpers++;
    pthread_mutex_unlock(&board->lock);
    /* Each helper wakes the next, so that a few tasks do not rouse a hundred workers. */
    pthread_cond_signal(&board->news);

    double started = clock_thread_processor();
    take_tasks(posting);
    double seconds = clock_thread_processor() - started;

    pthread_mutex_lock(&board->lock);
    posting->helper_seconds += seconds;
    posting->helpers--;
    pthread_cond_signal(&posting->helper_left);
    return true;
}
