/* The terms that a command lays over every instance it reads: those of a terms file, then those
 * of the options, with rates per year turned into rates per period. */
#ifndef MAXNPV_FORMATS_CONTRACT_H
#define MAXNPV_FORMATS_CONTRACT_H

#include "formats/input/read_options.h"
#include "formats/json/file.h"
#include "model/prepare.h"

typedef struct {
    Terms terms;
    double markup; /* these two are NaN where none is given */
    double periods_per_year;
    bool yearly_discount; /* the rate came from one per year */
    bool yearly_financing;
    const char *payment_ids; /* of the options, or NULL */
    JsonFile file;
    const json_t *payments; /* of the file, or NULL */
    long payments_line;
} Contract;

/* Release the contract on failure too. */
bool contract_load(Contract *contract, const ReadOptions *options, const Overrides *overrides,
                   const Callbacks *callbacks, Error *error);
void contract_release(Contract *contract);

bool contract_apply(const Contract *contract, Instance *instance, Error *error);

#endif
