/* Links, durations and money as people type them. */
#include "support/loaded.h"

#define LINKS(cell)                                                                                \
    "id,duration,predecessors,cost,value\n0,4,,1,1\n2.1,3,,1,1\nA-1,2,,1,1\nZ,1," cell ",1,1\n",   \
        SOME_TERMS
#define LINKED(links) "0 4 1 1; 2.1 3 1 1; A-1 2 1 1; Z 1 1 1" links

static const ReadCase links_cases[] = {
    {LINKS("0"), LINKED(" 0:FS+0"), NULL},
    {LINKS("na"), LINKED(""), NULL},
    {LINKS(" - "), LINKED(""), NULL},
    {LINKS("\"0, A-1,\""), LINKED(" 0:FS+0 A-1:FS+0"), NULL},
    {LINKS("2.1;0.0"), LINKED(" 2.1:FS+0 0:FS+0"), NULL},
    {LINKS("0 2.1"), LINKED(" 0:FS+0 2.1:FS+0"), NULL},
    {LINKS("\"[0, 2.1]\""), LINKED(" 0:FS+0 2.1:FS+0"), NULL},
    {LINKS("\"0\n2.1，A-1\""), LINKED(" 0:FS+0 2.1:FS+0 A-1:FS+0"), NULL},
    {LINKS("0FF+1d"), LINKED(" 0:FF+1"), NULL},
    {LINKS("0 fs + 2 days"), LINKED(" 0:FS+2"), NULL},
    {LINKS("A-1SS-2d;A-1SF"), LINKED(" A-1:SS-2 A-1:SF+0"), NULL},
    {LINKS("0SS−1 wk"), LINKED(" 0:SS-5"), NULL},
    {LINKS("0+16h"), LINKED(" 0:FS+2"), NULL},
    {LINKS("0FS+50%;0SS-25%"), LINKED(" 0:FS+2 0:SS-1"), NULL},
    {LINKS("\"0FS+1,5 days,2.1\""), LINKED(" 0:FS+2 2.1:FS+0"), "rounded up, here 1.5 to 2"},
    {LINKS("\"2.1FS+1,0\""), LINKED(" 2.1:FS+1 0:FS+0"), NULL},
    {LINKS("0FS+7ed"), LINKED(" 0:FS+5"), "elapsed"},
    {LINKS("0-2"), NULL, "t.csv:5: unknown predecessor \"0-2\""},
    {LINKS("0;7"), NULL, "unknown predecessor \"7\""},
    {LINKS("0XS+1"), NULL, "unknown predecessor \"0XS+1\""},
    {LINKS("0FS+"), NULL, "lag"},
    {LINKS("0FS+2 moons"), NULL, "unknown unit \"moons\""},
    {LINKS("0FS+999999"), NULL, "beyond the limit"},
    {LINKS("Z"), NULL, "linked to itself"},
};
READ_TEST(links, "t.csv")

#define TIME(cell) "id,duration,predecessors,cost,value\nA," cell ",,1,1\n", SOME_TERMS
#define TAKES(periods) "A " #periods " 1 1"

static const ReadCase durations_cases[] = {
    {TIME("5"), TAKES(5), NULL},
    {TIME("5.0"), TAKES(5), NULL},
    {TIME("1.2E+01"), TAKES(12), NULL},
    {TIME("5 days?"), TAKES(5), NULL},
    {TIME("2 WKS"), TAKES(10), NULL},
    {TIME("16h"), TAKES(2), NULL},
    {TIME("1 mon"), TAKES(20), NULL},
    {TIME("1d 8h"), TAKES(2), NULL},
    {TIME("3 个工作日"), TAKES(3), NULL},
    {TIME("1w 20h") "hours_per_day 10 days_per_week 6", TAKES(8), NULL},
    {TIME("22.8h") "hours_per_day 7.6", TAKES(3), NULL},
    {TIME("\"0,5d\""), TAKES(1), "t.csv:2: fractions of a period are rounded up"},
    {TIME("14 edays"), TAKES(10), "elapsed"},
    {TIME("\"1,200\"") "decimal point", TAKES(1200), NULL},
    {TIME("\"1,200\""), NULL, "ambiguous"},
    {TIME("3m"), NULL, "\"min\" for minutes"},
    {TIME(""), NULL, "t.csv:2: the duration is blank"},
    {TIME("-2"), NULL, "negative"},
    {TIME("3-5"), NULL, "is not a time"},
    {TIME("1 2"), NULL, "each needs a unit"},
    {TIME("1/2/2026"), NULL, "is not a time"},
    {TIME("1000000"), NULL, "beyond the limit"},
};
READ_TEST(durations, "t.csv")

#define MONEY(first, second)                                                                       \
    "id\tduration\tpredecessors\tcost\nA\t1\t\t" first "\nB\t1\t\t" second "\n",                   \
        SOME_TERMS "markup 0 "
#define COSTS(first, second) "A 1 " #first " " #first "; B 1 " #second " " #second

static const ReadCase money_cases[] = {
    {MONEY("$1,200.50", "$ -"), COSTS(1200.5, 0), NULL},
    {MONEY("1.200,50 €", "3.000"), COSTS(1200.5, 3000), NULL},
    {MONEY("1 200", "2\u00A0000\u202F000"), COSTS(1200, 2000000), NULL},
    {MONEY("CHF 1'200.50", "12.-"), COSTS(1200.5, 12), NULL},
    {MONEY("1,200", "1,000,000"), COSTS(1200, 1000000), NULL},
    {MONEY("1.200", "0.125"), COSTS(1.2, 0.125), NULL},
    {MONEY("₹12,34,567", "1.5E+03"), COSTS(1234567, 1500), NULL},
    {MONEY("$1,200", "$900"), COSTS(1200, 900), NULL},
    {MONEY("1.200 €", "900 €"), COSTS(1200, 900), NULL},
    {MONEY("1,200", "900") "decimal comma", COSTS(1.2, 900), NULL},
    {MONEY("5", ""), COSTS(5, 0), "t.tsv:3: a blank cost"},
    {MONEY("900", "1,200"), NULL,
     "t.tsv:3: cost \"1,200\" is ambiguous: it is 1200 with --decimal point"},
    {MONEY("1.200", "900"), NULL, "ambiguous"},
    {MONEY("1.5", "2,5"), NULL, "decimal point of \"1.5\" on line 2"},
    {MONEY("2,5", "1") "decimal point", NULL, "--decimal"},
    {MONEY("$5", "€5"), NULL, "both $ and €"},
    {MONEY("(500)", "1"), NULL, "negative"},
    {MONEY("-$5", "1"), NULL, "negative"},
    {MONEY("12k", "1"), NULL, "is not an amount"},
    {MONEY("1 2", "1"), NULL, "is not an amount"},
    {MONEY("#REF!", "1"), NULL, "is not an amount"},
    {MONEY("NaN", "1"), NULL, "is not an amount"},
};
READ_TEST(money, "t.tsv")

#define UNVALUED "id,duration,predecessors,cost\nA,1,,10\nB,1,,30\n"

static const ReadCase values_cases[] = {
    {UNVALUED, SOME_TERMS "markup 20%", "A 1 10 12; B 1 30 36", NULL},
    {UNVALUED, SOME_TERMS "price 100", "A 1 10 25; B 1 30 75", NULL},
    {UNVALUED, "", NULL,
     "--markup 20% or --price MONEY. Also, missing terms: deadline (or slack) and discount_rate"},
    {"id,duration,predecessors\nA,1,\n", SOME_TERMS, NULL, "--draw-costs"},
    {"id,duration,predecessors,cost\nA,1,,\n", SOME_TERMS, NULL, "\"cost\", is empty"},
    {"id;duration;predecessors;cost;value\nA;1;;1.200;1.500,5\n", SOME_TERMS, "A 1 1200 1500.5",
     NULL},
    {"id,duration,predecessors,cost,value\nA,1,,1,2\n", SOME_TERMS "markup 5", "A 1 1 2",
     "markup is not used"},
    {"id,duration,predecessors,cost (k$),value\nA,1,,1,2\n", SOME_TERMS, "A 1 1 2",
     "as they stand"},
};
READ_TEST(values, "t.csv")

void add_tests(TCase *tests) {
    ADD_READ_TEST(tests, links);
    ADD_READ_TEST(tests, durations);
    ADD_READ_TEST(tests, money);
    ADD_READ_TEST(tests, values);
}
