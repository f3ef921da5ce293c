/* The terms that a command lays over every instance it reads: those of a terms file, then those
 * of the options, with rates per year turned into rates per period. */
#ifndef MAXNPV_FORMATS_CONTRACT_H
#define MAXNPV_FORMATS_CONTRACT_H

#include "formats/input/notes.h"
#include "formats/input/read_options.h"
#include "formats/input/term_lines.h"
#include "formats/json/file.h"
#include "formats/json/lists.h"
#include "model/compile/prepare.h"

/* The rates that can be given per year. */
enum { YEARLY_DISCOUNT, YEARLY_FINANCING, YEARLY_CLIENT, YEARLY_COUNT };

typedef struct {
    Terms terms; /* without those that are given per year */
    double unpaid_work;
    double markup; /* these are NaN where none is given */
    double periods_per_year;
    double yearly[YEARLY_COUNT]; /* NaN too where an option gives that rate per period */
    const Overrides *overrides;
    JsonFile file;
    JsonLists lists; /* of the file */
    TermLines term_lines;
} Contract;

/* Release the contract on failure too. */
bool contract_load(Contract *contract, const ReadOptions *options, const Overrides *overrides,
                   const Callbacks *callbacks, Error *error);
void contract_release(Contract *contract);

/* As given; or 365 for an instance with a start date; or NaN. */
double contract_periods_per_year(const Contract *contract, const Instance *instance);

/* Fails with MAXNPV_ERROR_USAGE where a rate per year has no such number to go by. */
bool contract_apply(const Contract *contract, Instance *instance, Notes *notes, Error *error);

/* Checks the terms of a site once the contract is applied, and blames the line that gave the term
 * at fault. `own` are the lines of the instance's file. */
bool contract_check_site(const Contract *contract, const Instance *instance, const TermLines *own,
                         Error *error);

#endif
