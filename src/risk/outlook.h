/* How a plan fares in samples. docs/risk.md says what each figure means. */
#ifndef MAXNPV_RISK_OUTLOOK_H
#define MAXNPV_RISK_OUTLOOK_H

#include <stdbool.h>
#include <stdint.h>

enum { PERCENTILES = 101, MOST_BAND_STEPS = 400 };

/* A number that is not known is NaN. */
typedef struct {
    double samples;
    double mean_npv;
    double npv_error;
    double npv_p10;
    double npv_p50;
    double npv_p90;
    double mean_finish;
    double finish_p10;
    double finish_p50;
    double finish_p90;
    double mean_peak_debt;
    double peak_debt_p10;
    double peak_debt_p50;
    double peak_debt_p90;
    double late_share;
    double over_credit_share;
    double miss_share;
    double broken_constraint_share;
    double broken_link_share;
} RiskFigures;

/* Of a plan against the earliest schedule, sample by sample. */
typedef struct {
    double mean_gain;
    double gain_error;
    double loss_share;
} RiskGain;

typedef struct {
    RiskFigures figures;
    double npvs[PERCENTILES]; /* from the least to the highest */
    double finishes[PERCENTILES];
    double *drives_finish; /* by task, a share */
} Outlook;

/* Where the balance lies in 8 of 10 samples. A step has the lowest and the highest of its periods.
 */
typedef struct {
    int stride; /* the periods of a step */
    int steps;
    double low[MOST_BAND_STEPS];
    double high[MOST_BAND_STEPS];
} CashBand;

/* It lies in one block of memory. */
typedef struct {
    Outlook plan;
    Outlook earliest;
    bool has_earliest;
    RiskGain gain;
    CashBand band; /* of the plan */
    int overruns;  /* samples of the plan that never end */
    uint64_t seed;
    double shares[]; /* what the outlooks point to */
} Risk;

#endif
