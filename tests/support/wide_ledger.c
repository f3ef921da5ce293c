#include "support/wide_ledger.h"

#include "support/suite.h"

#include <math.h>

enum { MOST_WIDE_PERIODS = 64 };

/* Neumaier's compensated sum. */
typedef struct {
    long double sum;
    long double lost;
} Sum;

static void add(Sum *total, long double amount) {
    long double sum = total->sum + amount;
    total->lost += fabsl(total->sum) >= fabsl(amount) ? (total->sum - sum) + amount
                                                      : (amount - sum) + total->sum;
    total->sum = sum;
}

static long double total_of(Sum total) {
    return total.sum + total.lost;
}

typedef struct {
    Sum flows[MOST_WIDE_PERIODS];
    long double earned[MOST_WIDE_PERIODS];
    bool pays[MOST_WIDE_PERIODS];
    int finish;
} Books;

static void book_work(Books *books, const Instance *instance, const int *schedule) {
    bool tasks = instance->form == FORM_TASKS;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        int start = schedule[activity->from];
        int finish = schedule[activity->to] + (tasks ? activity->duration : 0);
        long double share = instance->terms.cost_at_start;
        add(&books->flows[start], -share * activity->cost);
        add(&books->flows[finish], -(1 - share) * activity->cost);
        books->earned[finish] += activity->value;
        books->pays[finish] |= instance->pays[activity->to];
        books->pays[start] |= !tasks && instance->pays[activity->from];
        books->finish = finish > books->finish ? finish : books->finish;
    }
}

static void book_payments(Books *books, const Terms *terms) {
    Sum *delayed = books->flows + terms->payment_delay;
    Sum *last = &delayed[books->finish];
    long double unpaid = 0;
    add(&books->flows[0], (long double)terms->advance * terms->price);
    for (int time = 0; time < books->finish; time++) {
        unpaid += books->earned[time];
        bool is_date =
            time > 0 && terms->payment_interval > 0 && time % terms->payment_interval == 0;
        if (books->pays[time] || is_date) {
            add(&delayed[time], terms_paid_share(terms) * unpaid);
            add(last, -terms_paid_share(terms) * unpaid);
            unpaid = 0;
        }
    }
    int early = terms->due - books->finish;
    add(last, (1.0L - terms->advance - terms->retention) * terms->price);
    add(last, (long double)early * (early > 0 ? terms->bonus : terms->penalty));
}

WideVerdict wide_judge(const Instance *instance, const int *schedule) {
    const Terms *terms = &instance->terms;
    int periods = terms->deadline + terms->payment_delay + 1;
    if (periods > MOST_WIDE_PERIODS) {
        ck_abort_msg("too many periods: %d", periods);
    }
    Books books = {0};
    book_work(&books, instance, schedule);
    book_payments(&books, terms);
    long double rate = terms->discount_rate;
    Sum npv = {expl(-rate * (books.finish + terms->retention_period)) * terms->retention *
                   terms->price,
               0};
    Sum balance = {terms->own_capital, 0};
    add(&balance, -terms->opening_debt);
    long double peak = 0;
    long double discount = 1;
    long double step = expl(-rate);
    for (int time = 0; time < periods; time++) {
        add(&balance, books.flows[time].sum);
        add(&balance, books.flows[time].lost);
        long double debt = total_of(balance) < 0 ? -total_of(balance) : 0;
        long double raised = debt > peak ? debt - peak : 0;
        long double financed = terms->financing == FINANCING_RAISED ? raised : debt;
        peak += raised;
        add(&npv, discount * (total_of(books.flows[time]) - terms->financing_rate * financed));
        discount *= step;
    }
    return (WideVerdict){total_of(npv), peak};
}
