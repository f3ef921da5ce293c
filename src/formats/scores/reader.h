/* A table of results that another program, or a paper, gives for named instances: CSV or XLSX. */
#ifndef MAXNPV_FORMATS_SCORES_READER_H
#define MAXNPV_FORMATS_SCORES_READER_H

#include "base/control/callbacks.h"

/* A number that is not known is NaN. */
typedef struct {
    Place place;
    const char *name; /* lives only during the visit */
    uint64_t hash;    /* 0 where none is given */
    maxnpv_status status;
    bool timed_out;
    double value;
    double seconds;
} ScoreRow;

typedef struct {
    const char *path;
    const char *objective; /* its name may head the values: "npv", "finish" or "peak-debt" */
    const char *encoding;  /* of text that is not UTF-8; may be NULL */
    bool wants_times;
    const Callbacks *callbacks;
    bool (*visit)(void *context, const ScoreRow *row, Error *error);
    void *context;
} ScoreTableRequest;

bool score_table_read(const ScoreTableRequest *request, Error *error);

#endif
