#include "report/draw/date_step.h"

#include "base/integer.h"

#include <ctype.h>

/* The steps on an axis. A day's label is wider than a month's or a year's. */
enum { MOST_DAY_STEPS = 7, MOST_MONTH_STEPS = 10 };

static const double mean_month = 365.2425 / MONTHS_IN_YEAR;

double date_step_length(DateStep step) {
    return step.days + step.months * mean_month;
}

static bool has_room(DateStep step, double span) {
    return span <= (step.days > 0 ? MOST_DAY_STEPS : MOST_MONTH_STEPS) * date_step_length(step);
}

DateStep date_step_for(double span) {
    static const DateStep steps[] = {
        {.days = 1},     {.days = 2},     {.days = 7},      {.days = 14},
        {.months = 1},   {.months = 2},   {.months = 3},    {.months = 6},
        {.months = 12},  {.months = 24},  {.months = 60},   {.months = 120},
        {.months = 240}, {.months = 600}, {.months = 1200}, {.months = 2400},
    };
    const DateStep *step = steps;
    while (step < steps + COUNT_OF(steps) - 1 && !has_room(*step, span)) {
        step++;
    }
    return *step;
}

int date_step_number(DateStep step, Date date) {
    /* Mondays are the multiples of 7. */
    if (step.days > 0) {
        return round_up(date, step.days) / step.days;
    }
    CivilDate civil = date_to_civil(date);
    int months = civil.year * MONTHS_IN_YEAR + civil.month - (civil.day == 1);
    return round_up(months, step.months) / step.months;
}

Date date_step_tick(DateStep step, int number) {
    if (step.days > 0) {
        return number * step.days;
    }
    int months = number * step.months;
    return date_of_civil((CivilDate){months / MONTHS_IN_YEAR, months % MONTHS_IN_YEAR + 1, 1});
}

const char *date_step_label(DateStep step, Date tick, char text[FIGURE_SIZE]) {
    CivilDate civil = date_to_civil(tick);
    const char *month = date_month_name(civil.month);
    int initial = toupper((unsigned char)month[0]);
    if (step.days > 0) {
        snprintf(text, FIGURE_SIZE, "%d %c%.2s", civil.day, initial, month + 1);
    } else if (civil.month > 1) {
        snprintf(text, FIGURE_SIZE, "%c%.2s", initial, month + 1);
    } else {
        snprintf(text, FIGURE_SIZE, "%d", civil.year);
    }
    return text;
}
