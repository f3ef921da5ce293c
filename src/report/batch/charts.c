#include "report/batch/charts.h"

#include "report/batch/tables.h"
#include "report/draw/html.h"
#include "report/draw/plots.h"

#include <inttypes.h>
#include <math.h>

enum { TITLE_SIZE = 256 };

/* `shift` is added to each exponent, to change the unit. */
static void write_histogram(FILE *stream, const PlotTitles *titles, const Histogram *histogram,
                            double shift) {
    int first = 0;
    int end = BIN_COUNT;
    while (first < end && histogram->counts[first] == 0) {
        first++;
    }
    while (first < end && histogram->counts[end - 1] == 0) {
        end--;
    }
    double edges[BIN_COUNT + 1] = {bin_exponent(first) + shift};
    double counts[BIN_COUNT] = {0};
    for (int bin = first; bin < end; bin++) {
        counts[bin - first] = (double)histogram->counts[bin];
        edges[bin - first + 1] = bin_exponent(bin + 1) + shift;
    }
    if (first < end) {
        plot_histogram(stream, titles, edges, counts, (size_t)(end - first));
    }
}

static void explain_gaps(FILE *stream, const Summary *all) {
    uint64_t optimal = all->by_status[MAXNPV_STATUS_OPTIMAL];
    char text[TITLE_SIZE];
    snprintf(text, sizeof text,
             "The gap is the most by which an NPV can lie below the %s. Proven optimal, and "
             "so without a gap: %" PRIu64 ". With a gap: %" PRIu64 ". Without a bound: %" PRIu64
             ".",
             summary_aims_at_finish(all) ? "best with its finish" : "optimum", optimal,
             all->gap.count - optimal, all->npv.count - all->gap.count);
    html_paragraph(stream, text);
}

void batch_charts_write_distributions(FILE *stream, const Reducer *reducer) {
    static const PlotTitles time = {"Time per instance", "Processor time (seconds)", "Instances",
                                    SCALE_POWERS, 0};
    static const PlotTitles gap = {"Gap where not proven optimal", "Gap (% of the price)",
                                   "Instances", SCALE_POWERS, 0};
    if (reducer->all.seconds.count == 0) {
        return;
    }
    html_heading(stream, 2, "Time and gap");
    explain_gaps(stream, &reducer->all);
    html_grid_begin(stream);
    write_histogram(stream, &time, &reducer->highlights.seconds, 0);
    write_histogram(stream, &gap, &reducer->highlights.gap_share, 2);
    html_grid_end(stream);
}

/* The groups with a mean NPV; 0 where they are too few or too many for a chart. */
static size_t find_groups(const Grouping *grouping, const Group *groups[MOST_CHARTED_LEVELS]) {
    if (grouping->levels.count > MOST_CHARTED_LEVELS) {
        return 0;
    }
    size_t count = 0;
    for (int k = 0; k < grouping->levels.count; k++) {
        if (grouping->groups[k].summary.npv.count > 0 && grouping->groups[k].level[0] != '\0') {
            groups[count++] = &grouping->groups[k];
        }
    }
    return count > 1 ? count : 0;
}

typedef enum { CHART_LINE, CHART_BARS } ChartKind;

/* Writes the grouping's chart if it is of that kind: a line over numbers, and bars for words.
 * Without a stream it only tells whether it would. */
static bool write_factor(FILE *stream, const Grouping *grouping, ChartKind kind, int decimals) {
    const Group *groups[MOST_CHARTED_LEVELS];
    size_t count = find_groups(grouping, groups);
    if (count == 0 || kind != (isnan(groups[count - 1]->number) ? CHART_BARS : CHART_LINE)) {
        return false;
    }
    ChartPoint points[MOST_CHARTED_LEVELS];
    Bar bars[MOST_CHARTED_LEVELS];
    bool whole = true;
    for (size_t k = 0; k < count; k++) {
        points[k] = (ChartPoint){groups[k]->number, tally_mean(&groups[k]->summary.npv)};
        bars[k] = (Bar){groups[k]->level, points[k].y};
        whole = whole && points[k].x == floor(points[k].x);
    }
    char title[TITLE_SIZE];
    snprintf(title, sizeof title, "Mean NPV by %s", grouping->key);
    if (stream != NULL && kind == CHART_LINE) {
        PlotTitles titles = {title, grouping->key, "Mean NPV", whole ? SCALE_WHOLE : SCALE_REAL, 0};
        plot_line(stream, &titles, points, count);
    } else if (stream != NULL) {
        html_heading(stream, 3, title);
        plot_bars(stream, "Mean NPV", bars, count, decimals);
    }
    return true;
}

static int write_factors(FILE *stream, const Reducer *reducer, ChartKind kind) {
    int decimals = summary_money_decimals(&reducer->all);
    int charts = 0;
    for (int k = 0; k < reducer->factors.count; k++) {
        charts += write_factor(stream, &reducer->charted[k], kind, decimals);
    }
    for (size_t i = 0; i < reducer->asked_count; i++) {
        if (names_find(&reducer->factors, reducer->asked[i].key) < 0) {
            charts += write_factor(stream, &reducer->asked[i], kind, decimals);
        }
    }
    return charts;
}

void batch_charts_write_factors(FILE *stream, const Reducer *reducer) {
    if (write_factors(NULL, reducer, CHART_LINE) + write_factors(NULL, reducer, CHART_BARS) == 0) {
        return;
    }
    html_heading(stream, 2, "NPV by factor");
    html_grid_begin(stream);
    write_factors(stream, reducer, CHART_LINE);
    html_grid_end(stream);
    write_factors(stream, reducer, CHART_BARS);
}
