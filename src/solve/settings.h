/* How an instance is solved. Every result reports these, and a batch folder is tied to them. */
#ifndef MAXNPV_SOLVE_SETTINGS_H
#define MAXNPV_SOLVE_SETTINGS_H

#include "base/settings/param.h"

typedef enum { AIM_NPV, AIM_FINISH, AIM_PEAK_DEBT } Aim;
typedef enum { METHOD_AUTO, METHOD_ANNEAL, METHOD_PAPER, METHOD_EXACT } Method;

/* A number left at 0 is chosen to suit the method and the instance. */
typedef struct {
    int method; /* a Method */
    int runs;
    uint64_t seed;
    double time_limit;
    double effort;
    bool yardstick;
    double start_temperature;
    double end_temperature;
    double cooling;
    int steps;
    int start;     /* a StartSchedule */
    int objective; /* an Aim */
    int samples;
    int kernel; /* a KernelChoice; it changes nothing but the speed */
} SolveSettings;

extern const ParamTable solve_table;

/* Fails with MAXNPV_ERROR_USAGE on settings that contradict each other or the machine. */
bool solve_settings_check(const SolveSettings *settings, Error *error);

/* The name of the kernel that the settings select on this machine. */
const char *solve_kernel_name(const SolveSettings *settings);

/* Whether a row of `solve_table` bears on the answer: under some method, and under the given one.
 */
bool solve_setting_matters(const Param *row);
bool solve_setting_applies(const SolveSettings *settings, const Param *row);

#endif
