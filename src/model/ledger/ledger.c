#include "model/ledger/ledger.h"

#include "base/integer.h"
#include "model/compile/prepare.h"
#include "model/site.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

int schedule_width(const Instance *instance) {
    return (instance->has_modes ? 2 : 1) * instance->points.count;
}

int activity_mode_in(const Instance *instance, const Activity *activity, const int *schedule) {
    return instance->has_modes ? schedule[instance->points.count + activity->from] : 0;
}

Mode activity_as_done(const Instance *instance, const Activity *activity, const int *schedule) {
    return activity_mode(activity, activity_mode_in(instance, activity, schedule));
}

int activity_start(const Activity *activity, const int *schedule) {
    return schedule[activity->from];
}

int ledger_count_days(const Instance *instance, int calendar, int time, int days) {
    if (calendar == NO_CALENDAR || time >= LEDGER_NEVER) {
        return time + days;
    }
    for (; days < 0 && time > 0; time--) {
        days += site_works(instance, calendar, time - 1);
    }
    const Calendar *worked = calendars_at(&instance->calendars, calendar);
    for (; days > 0 && calendar_works_from(worked, instance->terms.start_date + time); time++) {
        days -= site_works(instance, calendar, time);
    }
    return days > 0 ? LEDGER_NEVER : time;
}

int activity_finish(const Instance *instance, const Activity *activity, const int *schedule) {
    if (instance->form == FORM_ARCS) {
        return schedule[activity->to];
    }
    return ledger_count_days(instance, site_task_calendar(instance, activity),
                             schedule[activity->to],
                             activity_as_done(instance, activity, schedule).duration);
}

static double present_value(const Terms *terms, double amount, double time) {
    return amount == 0 ? 0 : amount * exp(-terms->discount_rate * time);
}

/* Work that is done between two times. */
typedef struct {
    double cost;
    double value;
    int start;
    int finish;
} Work;

static void book_work(Ledger *ledger, const Terms *terms, Work work) {
    double at_start = terms->cost_at_start * work.cost;
    ledger->periods[work.start].costs += at_start;
    ledger->periods[work.finish].costs += work.cost - at_start;
    ledger->periods[work.finish].earned += work.value;
}

static void book_evenly(Ledger *ledger, const Instance *instance, int calendar, Work work,
                        int days) {
    for (int time = work.start; time < work.finish; time++) {
        if (site_works(instance, calendar, time)) {
            book_work(ledger, &instance->terms,
                      (Work){work.cost / days, work.value / days, time, time + 1});
        }
    }
}

static void book_activities(Ledger *ledger, const Instance *instance, const int *schedule) {
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        Mode mode = activity_as_done(instance, activity, schedule);
        int start = activity_start(activity, schedule);
        int finish = activity_finish(instance, activity, schedule);
        Work work = {mode.cost, activity->value, start, finish};
        if (instance->terms.accrual == ACCRUAL_EVEN && mode.duration > 0) {
            book_evenly(ledger, instance, site_task_calendar(instance, activity), work,
                        mode.duration);
        } else {
            book_work(ledger, &instance->terms, work);
        }
        ledger->periods[finish].billed |= instance->pays[activity->to];
        if (instance->form == FORM_ARCS) {
            ledger->periods[start].billed |= instance->pays[activity->from];
        }
        ledger->finish = max_int(ledger->finish, finish);
    }
}

static void book_overhead(Ledger *ledger, const Terms *terms) {
    for (int time = 0; terms->overhead > 0 && time < ledger->finish; time++) {
        ledger->periods[time].costs += terms->overhead;
        ledger->overhead += present_value(terms, terms->overhead, time);
    }
}

static void mark_payment_dates(Ledger *ledger, const Instance *instance) {
    int interval = instance->terms.payment_interval;
    for (int time = interval; interval > 0 && time < ledger->finish; time += interval) {
        ledger->periods[time].billed = true;
    }
    for (int k = 0; k < instance->payment_time_count; k++) {
        int time = instance->payment_times[k];
        if (time < ledger->finish) {
            ledger->periods[time].billed = true;
        }
    }
    ledger->periods[ledger->finish].billed = true;
}

/* Books a receipt and returns its present value. */
static double receive(Ledger *ledger, const Terms *terms, double amount, int time) {
    ledger->periods[time].receipts += amount;
    return present_value(terms, amount, time);
}

static void book_receipts(Ledger *ledger, const Terms *terms) {
    NpvParts *parts = &ledger->parts;
    int finish = ledger->finish;
    parts->advance = receive(ledger, terms, terms->advance * terms->price, 0);
    double earned = 0;
    double paid = 0;
    for (int time = 0; time <= finish; time++) {
        earned += ledger->periods[time].earned;
        if (ledger->periods[time].billed) {
            double owed = time < finish ? terms_paid_share(terms) * earned
                                        : (1 - terms->advance - terms->retention) * terms->price;
            parts->payments += receive(ledger, terms, owed - paid, time + terms->payment_delay);
            paid = owed;
        }
    }
    /* Not terms_incentive: the searches use that, and the ledger is their check. */
    double incentive =
        (finish < terms->due ? terms->bonus : terms->penalty) * (terms->due - finish);
    parts->incentive = receive(ledger, terms, incentive, finish + terms->payment_delay);
    parts->retention =
        present_value(terms, terms->retention * terms->price, finish + terms->retention_period);
}

static void book_client(Ledger *ledger, const Terms *terms) {
    double rate = terms_client_rate(terms);
    double release = ledger->finish + terms->retention_period;
    ledger->client_cost = terms->retention * terms->price * exp(-rate * release);
    for (int time = 0; time < ledger->period_count; time++) {
        double paid = ledger->periods[time].receipts;
        ledger->client_cost += paid == 0 ? 0 : paid * exp(-rate * time);
    }
}

static void book_financing(Ledger *ledger, const Terms *terms) {
    double balance = terms->own_capital - terms->opening_debt;
    for (int time = 0; time < ledger->period_count; time++) {
        Period *period = &ledger->periods[time];
        balance += period->receipts - period->costs;
        period->balance = balance;
        period->debt = balance < 0 ? -balance : 0;
        period->financed = terms->financing == FINANCING_OVERDRAFT
                               ? period->debt
                               : fmax(0, period->debt - ledger->peak_debt);
        if (period->debt > ledger->peak_debt) {
            ledger->peak_debt = period->debt;
            ledger->peak_period = time;
        }
        ledger->parts.costs += present_value(terms, period->costs, time);
        ledger->parts.financing +=
            present_value(terms, terms->financing_rate * period->financed, time);
    }
}

/* The deadline; but the finish where there is none, or where the crews have overrun it. */
static int last_billing(const Instance *instance, const int *schedule) {
    int last = terms_has(&instance->terms, TERM_DEADLINE) ? instance->terms.deadline : 0;
    for (int k = 0; last < instance->horizon && k < instance->activity_count; k++) {
        last = max_int(last, activity_finish(instance, &instance->activities[k], schedule));
    }
    return last;
}

bool ledger_compute(Ledger *ledger, const Instance *instance, const int *schedule, Error *error) {
    const Terms *terms = &instance->terms;
    int count = last_billing(instance, schedule) + terms->payment_delay + 1;
    size_t size = (size_t)count * sizeof(Period);
    Period *periods =
        count <= ledger->period_count ? ledger->periods : realloc(ledger->periods, size);
    if (periods == NULL) {
        return FAIL_MEMORY(error);
    }
    memset(periods, 0, size);
    *ledger = (Ledger){.periods = periods, .period_count = count};
    book_activities(ledger, instance, schedule);
    book_overhead(ledger, terms);
    mark_payment_dates(ledger, instance);
    book_receipts(ledger, terms);
    book_client(ledger, terms);
    book_financing(ledger, terms);
    const NpvParts *parts = &ledger->parts;
    ledger->npv = parts->advance + parts->payments + parts->incentive + parts->retention -
                  parts->costs - parts->financing;
    return true;
}

bool ledger_check_credit(const Ledger *ledger, const Instance *instance, Error *why) {
    const Terms *terms = &instance->terms;
    char text[DATE_TEXT_SIZE];
    return ledger->peak_debt <= instance_debt_ceiling(instance) ||
           FAIL(why, MAXNPV_ERROR_INPUT,
                "the debt of %.10g %s %s exceeds the credit limit of %.10g", ledger->peak_debt,
                terms_has(terms, TERM_START_DATE) ? "at the end of" : "in period",
                terms_time_text(terms, ledger->peak_period, DAY_END, text), terms->credit_limit);
}

void ledger_release(Ledger *ledger) {
    free(ledger->periods);
    *ledger = (Ledger){0};
}

bool ledger_judge(const Instance *instance, const int *times, Verdict *verdict) {
    int *schedule = malloc((size_t)instance->network.width * sizeof *schedule);
    if (schedule == NULL) {
        return false;
    }
    network_to_schedule(&instance->network, times, schedule);
    Ledger ledger = {0};
    Error unused;
    bool ok = ledger_compute(&ledger, instance, schedule, &unused);
    *verdict = (Verdict){ledger.npv, ledger.peak_debt, ledger.finish,
                         ledger.peak_debt <= instance_debt_ceiling(instance)};
    ledger_release(&ledger);
    free(schedule);
    return ok;
}
