#include "formats/input/read_options.h"

#include "base/memory.h"

#define FIELD(name, kind) #name, kind, offsetof(ReadOptions, name)

static const Param rows[] = {
    {FIELD(terms, PARAM_TEXT), 0, 0, NULL, "FILE",
     "a JSON object of terms; they override the instance's, and options override them"},
    {FIELD(discount_rate_per_year, PARAM_TEXT), 0, 0, NULL, "RATE",
     "sets discount_rate to ln(1 + RATE) / periods_per_year"},
    {FIELD(financing_rate_per_year, PARAM_TEXT), 0, 0, NULL, "RATE",
     "for an overdraft: sets financing_rate to RATE / periods_per_year"},
    {FIELD(client_discount_rate_per_year, PARAM_TEXT), 0, 0, NULL, "RATE",
     "sets client_discount_rate to ln(1 + RATE) / periods_per_year"},
    {FIELD(periods_per_year, PARAM_TEXT), 0, 0, NULL, "N",
     "for a rate per year: 260 for working days, 52 for weeks (default: 365 with a start_date)"},
    {FIELD(markup, PARAM_TEXT), 0, 0, NULL, "SHARE",
     "for a file without values: each is the cost plus this share of it"},
    {FIELD(unpaid_work, PARAM_TEXT), 0, 0, NULL, "MONEY",
     "the value of work that is done by time 0 and not yet billed; the first payment covers it"},
    {FIELD(draw_costs, PARAM_SWITCH), 0, 0, "false", NULL,
     "draw the money of a table or a planner's file at random, as for benchmark files"},
    {FIELD(resources, PARAM_CHOICE), 0, 0, "ignore", "ignore|keep",
     "the limits and modes of benchmark and planners' files; JSON and tables always keep theirs"},
    {FIELD(encoding, PARAM_TEXT), 0, 0, NULL, "NAME",
     "of text without a byte-order mark, such as gb18030 (default: UTF-8)"},
    {FIELD(project, PARAM_TEXT), 0, 0, NULL, "NAME",
     "which project of an XER file that has several"},
    {FIELD(sheet, PARAM_TEXT), 0, 0, NULL, "NAME",
     "of a workbook (default: the first that holds a task table)"},
    {FIELD(column, PARAM_LIST), 0, 0, NULL, "ROLE=HEADER",
     "which column is the id, name, duration, predecessors, cost, value, ...; repeatable"},
    {FIELD(decimal, PARAM_CHOICE), 0, 0, "auto", "auto|point|comma",
     "the decimal mark of a table's numbers"},
    {FIELD(date_order, PARAM_CHOICE), 0, 0, "auto", "auto|dmy|mdy",
     "whether the day or the month is first in a table's dates, such as 03/04/2027"},
    {FIELD(hours_per_day, PARAM_REAL), 1, 24, "8", "HOURS", "for durations such as 16h"},
    {FIELD(days_per_week, PARAM_REAL), 1, 7, "5", "DAYS", "for durations such as 2 wks"},
    {FIELD(days_per_month, PARAM_REAL), 1, 31, "20", "DAYS", "for durations such as 3 mons"},
};

const ParamTable read_table = {"input", rows, COUNT_OF(rows)};
