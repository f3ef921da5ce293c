#include "report/draw/figures.h"

#include "base/integer.h"
#include "model/compile/prepare.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

int money_decimals(const Instance *instance) {
    return clamp_int(3 - (int)floor(log10(instance_money_scale(instance))), 2, 15);
}

const char *figure_fixed(double number, int decimals, char text[FIGURE_SIZE]) {
    text[0] = '\0';
    if (!isnan(number)) {
        snprintf(text, FIGURE_SIZE, fabs(number) < 1e24 ? "%.*f" : "%.*e", decimals, number);
    }
    if (text[0] == '-' && text[strspn(text, "-0.")] == '\0') {
        memmove(text, text + 1, strlen(text));
    }
    return text;
}

const char *figure_ceiling(double number, int decimals, char text[FIGURE_SIZE]) {
    /* The allowance is for the rounding of sums, and is less than the credit limit's own. */
    double nearest = strtod(figure_fixed(number, decimals, text), NULL);
    if (nearest < number - 1e-13 * fabs(number)) {
        figure_fixed(nearest + pow(10, -decimals), decimals, text);
    }
    return text;
}

const char *figure_percent(double share, char text[FIGURE_SIZE]) {
    if (share > 0 && share < 0.0005) {
        snprintf(text, FIGURE_SIZE, "<0.1%%");
    } else if (share < 1 && share >= 0.9995) {
        snprintf(text, FIGURE_SIZE, ">99.9%%");
    } else {
        snprintf(text, FIGURE_SIZE, "%.1f%%", 100 * share);
    }
    return text;
}

const char *figure_grouped(const char *figure, char text[FIGURE_SIZE]) {
    size_t first = strspn(figure, "+-");
    size_t point = first + strspn(figure + first, "0123456789");
    size_t used = 0;
    for (size_t i = 0; figure[i] != '\0' && used + 2 < FIGURE_SIZE; i++) {
        if (point - first >= 5 && i > first && i < point && (point - i) % 3 == 0) {
            text[used++] = ',';
        }
        text[used++] = figure[i];
    }
    text[used] = '\0';
    return text;
}

const char *figure_time(const Terms *terms, double time, DayEdge edge, char text[FIGURE_SIZE]) {
    static const CivilDate last_shown = {9999, MONTHS_IN_YEAR, 31};
    double whole = edge == DAY_END ? ceil(time) : floor(time);
    if (!terms_has(terms, TERM_START_DATE)) {
        snprintf(text, FIGURE_SIZE, "%.10g", time);
    } else if (whole > terms_time_of(terms, date_of_civil(last_shown), edge)) {
        snprintf(text, FIGURE_SIZE, "after %d", last_shown.year);
    } else {
        terms_time_text(terms, (int)whole, edge, text);
    }
    return text;
}
