#include "risk/tally.h"

#include "model/compile/prepare.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

typedef enum {
    OF_NPV,
    OF_FINISH,
    OF_PEAK_DEBT,
    IS_LATE,
    IS_OVER_CREDIT,
    IS_MISS,
    BREAKS_CONSTRAINT,
    BREAKS_LINK,
    OVERRUNS
} Quantity;

static double quantity_of(const RiskModel *model, const BlockOutcome *block, int lane,
                          Quantity quantity) {
    const BlockPrice *price = &block->price;
    bool is_late = risk_model_is_late(model, price->finish[lane]);
    bool is_over_credit = price->peak_debt[lane] > model->debt_ceiling;
    const double all[] = {
        [OF_NPV] = price->npv[lane],
        [OF_FINISH] = price->finish[lane],
        [OF_PEAK_DEBT] = price->peak_debt[lane],
        [IS_LATE] = is_late,
        [IS_OVER_CREDIT] = is_over_credit,
        [IS_MISS] = is_late || is_over_credit,
        [BREAKS_CONSTRAINT] = block->faults.constraints >> lane & 1U,
        [BREAKS_LINK] = block->faults.links >> lane & 1U,
        [OVERRUNS] = risk_model_overruns(model, price->finish[lane]),
    };
    return all[quantity];
}

/* A quantity in each sample that counts, in their order. */
typedef struct {
    const RiskModel *model;
    Counted counted;
    double *numbers;
    int count;
} Column;

static void gather(Column *column, const Outcomes *outcomes, Quantity quantity) {
    column->count = 0;
    for (int block = 0; counted_in_block(column->counted, block) > 0; block++) {
        int lanes = column->counted.played[block] ? counted_in_block(column->counted, block) : 0;
        for (int lane = 0; lane < lanes; lane++) {
            column->numbers[column->count++] =
                quantity_of(column->model, &outcomes->blocks[block], lane, quantity);
        }
    }
    assert(column->count > 0);
}

static double sum_from(const Column *column, double origin) {
    double sum = 0;
    for (int k = 0; k < column->count; k++) {
        sum += column->numbers[k] - origin;
    }
    return sum;
}

/* Summing distances from the first gives that very number where all are equal. */
static double mean_of(const Column *column) {
    return column->numbers[0] + sum_from(column, column->numbers[0]) / column->count;
}

static double share_of(Column *column, const Outcomes *outcomes, Quantity quantity) {
    gather(column, outcomes, quantity);
    return sum_from(column, 0) / column->count;
}

static double standard_error_of(const Column *column) {
    double mean = mean_of(column);
    double squares = 0;
    for (int k = 0; k < column->count; k++) {
        squares += (column->numbers[k] - mean) * (column->numbers[k] - mean);
    }
    return column->count > 1 ? sqrt(squares / (column->count - 1) / column->count) : NAN;
}

static int compare_numbers(const void *first, const void *second) {
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a > b) - (a < b);
}

void tally_sort(double *numbers, int count) {
    qsort(numbers, (size_t)count, sizeof *numbers, compare_numbers);
}

double tally_percentile(const double *sorted, int count, int percent) {
    return sorted[max_int(0, (percent * count + 99) / 100 - 1)];
}

/* Returns the mean. */
static double distribution_of(Column *column, const Outcomes *outcomes, Quantity quantity,
                              double percentiles[PERCENTILES]) {
    gather(column, outcomes, quantity);
    tally_sort(column->numbers, column->count);
    for (int percent = 0; percent < PERCENTILES; percent++) {
        percentiles[percent] = tally_percentile(column->numbers, column->count, percent);
    }
    return mean_of(column);
}

void tally_outlook(const RiskModel *model, const Outcomes *outcomes, Counted counted, double *room,
                   Outlook *outlook) {
    Column column = {model, counted, NULL, 0};
    column.numbers = room;
    RiskFigures *figures = &outlook->figures;
    double debts[PERCENTILES];
    figures->mean_npv = distribution_of(&column, outcomes, OF_NPV, outlook->npvs);
    figures->npv_error = standard_error_of(&column);
    figures->npv_p10 = outlook->npvs[10];
    figures->npv_p50 = outlook->npvs[50];
    figures->npv_p90 = outlook->npvs[90];
    figures->mean_finish = distribution_of(&column, outcomes, OF_FINISH, outlook->finishes);
    figures->finish_p10 = outlook->finishes[10];
    figures->finish_p50 = outlook->finishes[50];
    figures->finish_p90 = outlook->finishes[90];
    figures->mean_peak_debt = distribution_of(&column, outcomes, OF_PEAK_DEBT, debts);
    figures->peak_debt_p10 = debts[10];
    figures->peak_debt_p50 = debts[50];
    figures->peak_debt_p90 = debts[90];
    figures->late_share = share_of(&column, outcomes, IS_LATE);
    figures->over_credit_share = share_of(&column, outcomes, IS_OVER_CREDIT);
    figures->miss_share = share_of(&column, outcomes, IS_MISS);
    figures->broken_constraint_share = share_of(&column, outcomes, BREAKS_CONSTRAINT);
    figures->broken_link_share = share_of(&column, outcomes, BREAKS_LINK);
    figures->samples = column.count;
    for (int node = 0; node < model->table.placing.count; node++) {
        outlook->drives_finish[model->instance->network.point[node]] =
            (double)outcomes->drives[node] / column.count;
    }
}

RiskGain tally_gain(const RiskModel *model, const Outcomes *plan, const Outcomes *earliest,
                    Counted counted, double *room) {
    double rounding = 1e-12 * instance_money_scale(model->instance);
    Column gains = {model, counted, room, 0};
    int losses = 0;
    for (int block = 0; counted_in_block(counted, block) > 0; block++) {
        for (int lane = 0; counted.played[block] && lane < counted_in_block(counted, block);
             lane++) {
            double gain =
                plan->blocks[block].price.npv[lane] - earliest->blocks[block].price.npv[lane];
            room[gains.count++] = gain;
            losses += gain < -rounding;
        }
    }
    return (RiskGain){mean_of(&gains), standard_error_of(&gains), (double)losses / gains.count};
}

int tally_overruns(const RiskModel *model, const Outcomes *outcomes, Counted counted,
                   double *room) {
    Column column = {model, counted, NULL, 0};
    column.numbers = room;
    gather(&column, outcomes, OVERRUNS);
    return (int)sum_from(&column, 0);
}
