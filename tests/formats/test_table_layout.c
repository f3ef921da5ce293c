/* Headers, delimiters, and rows that are not tasks. */
#include "support/loaded.h"

#define HEADER "id,duration,predecessors,cost,value\n"
#define ROWS "A,2,,5,6\nB,3,A,7,8\n"
#define TWO_TASKS "A 2 5 6; B 3 7 8 A:FS+0"

static const ReadCase headers_cases[] = {
    {"Task ID,DURATION (days),Depends on,Total Cost,Contract_Value\n" ROWS, SOME_TERMS, TWO_TASKS,
     NULL},
    {"Activity,duration_in_days,Predecessor(s),Cost EUR,Revenue [€]\n" ROWS, SOME_TERMS, TWO_TASKS,
     NULL},
    {"编号,工期（天）,紧前工作,成本,产值\n" ROWS, SOME_TERMS, TWO_TASKS, NULL},
    {"id,duration,predecessors,cost,value,Cost/Hour,Cost (per day),Budget\n" ROWS, SOME_TERMS,
     TWO_TASKS, NULL},
    {"id,Duration (weeks),predecessors,cost,value\nA,2,,5,6\nB,3d,AFS+1,7,8\n", SOME_TERMS,
     "A 10 5 6; B 3 7 8 A:FS+5", "converted to working days"},
    {"Key,Est,Needs,Total Cost,Cost\n" ROWS,
     SOME_TERMS "column duration=est column predecessors=Needs column value=Cost", TWO_TASKS, NULL},
    {"id,duration,successors,cost,value\nA,2,B,5,6\nB,3,,7,8\n", SOME_TERMS, TWO_TASKS, NULL},
    {"id,duration,predecessors,cost,value,Link type,Lag\nA,2,,5,6\nB,3,A,7,8,Start to start,-1\n",
     SOME_TERMS, "A 2 5 6; B 3 7 8 A:SS-1", NULL},
    {"From,To,Duration,Cost,Value,Payment\n1,2,2,5,6,x\n2,3,3,7,8,no\nTotal,,,12,14\n", SOME_TERMS,
     "1>2 2 5 6 pays; 2>3 3 7 8", "totals"},
    {"Task Name,Duration,Predecessors,Cost,Value\nDig,2,,5,6\nPour,3,1,7,8\n", SOME_TERMS,
     "1 2 5 6; 2 3 7 8 1:FS+0", "numbered from 1"},
    {"Task Name,Duration,Predecessors,Cost,Value\nDig,2,,5,6\n\nPour,3,1,7,8\n", SOME_TERMS, NULL,
     "add an id column"},
    {"id,duration,cost,value\nA,2,5,6\n", SOME_TERMS "column predecessors=", "A 2 5 6", NULL},
    {"id,duration,Follows,cost,value\n" ROWS, SOME_TERMS, NULL,
     "no predecessors column was found; the columns are \"id\", \"duration\", \"Follows\""},
    {"id,duration,predecessors,Cost,Total Cost\n" ROWS, SOME_TERMS, NULL,
     "several columns could be the cost: \"Cost\", \"Total Cost\""},
    {"id,Optimistic,predecessors,Most Likely\n", SOME_TERMS, NULL,
     "several columns could be the duration"},
    {HEADER ROWS, SOME_TERMS "column cost=Outlay", NULL,
     "\"Outlay\" as the cost, but there is no such column"},
    {HEADER ROWS, "column costs=cost", NULL, "the roles are id, name"},
    {"id,duration,predecessors,cost,value,payment\nA,2,,5,6,500\n", SOME_TERMS, NULL,
     "payment mark"},
    {"id,duration,predecessors,cost,value,term:slack\nA,2,,5,6,1\nB,2,,5,6,2\n", SOME_TERMS, NULL,
     "term:slack is both"},
    {"id,duration,predecessors,cost,value,term:slak\nA,2,,5,6,1\n", SOME_TERMS, NULL,
     "unknown term \"slak\""},
};
READ_TEST(headers, "t.CSV")

static const ReadCase layouts_cases[] = {
    {"id;duration;predecessors;cost;value\r\nA;2;;5;6\r\nB;3;A;7;8", SOME_TERMS, TWO_TASKS, NULL},
    {"sep=|\rid|duration|predecessors|cost|value\rA|2||5|6\rB|3|A|7|8\r", SOME_TERMS, TWO_TASKS,
     NULL},
    {"Plan; cost; and more\n\nName,Shed\n,,,\n" HEADER "A , 2,, 5,6,,\n,,,,\n" HEADER
     "\"B\",3,A\u00A0,7,8\n\x1A",
     SOME_TERMS, TWO_TASKS, NULL},
    {"id,duration,cost,value,predecessors\nA,2,5,6,na\nB,3,7,8,A\nC,1,1,1,A,B\n", SOME_TERMS,
     TWO_TASKS "; C 1 1 1 A:FS+0 B:FS+0", NULL},
    {"id,duration,predecessors,cost,value,name\nA,2,,5,6,6\" pipe\nB,3,A,7,8,\"two\nlines\"\n",
     SOME_TERMS, TWO_TASKS, NULL},
    {HEADER ",[weeks],,$,$\n" ROWS, SOME_TERMS, "A 10 5 6; B 15 7 8 A:FS+0", "working days"},
    {"```csv\n" HEADER "-,-,-,$\n" ROWS "```\n", SOME_TERMS, TWO_TASKS, "remark"},
    {HEADER "0.0,2.0,,5,6\n1.0,3.0,0,7,8\n", SOME_TERMS, "0.0 2 5 6; 1.0 3 7 8 0.0:FS+0", NULL},
    {"ID;DAUER;VORGÄNGER;KOSTEN;TERM:SLACK;Term:Discount Rate;term:price\nA;2;;5;1;0,01;7,5\n", "",
     "A 2 5 7.5", NULL},
    {HEADER "A,2,0,5,6\nB,3,A,7,8\n", SOME_TERMS, TWO_TASKS, "link to 0 is read as none"},
    {HEADER ROWS "Total,5,,12,14\n", SOME_TERMS, TWO_TASKS, "t.csv:4: rows of totals"},
    {HEADER ROWS "Total for the site,5,,12,14\n", SOME_TERMS, TWO_TASKS, "total of the others"},
    {"id,duration,predecessors,cost,value,name\n" ROWS "C,,,12,14,Phase total\n", SOME_TERMS,
     TWO_TASKS, "totals"},
    {"id,duration,predecessors,cost,value,notes\n" ROWS "C,,,1,1,total loss\n", SOME_TERMS, NULL,
     "duration is blank"},
    {HEADER "S,5,,12,14\n" ROWS, SOME_TERMS, "S 5 12 14; " TWO_TASKS, "counts twice"},
    {HEADER ROWS ",,,12,14\n", SOME_TERMS, TWO_TASKS, "total of the others"},
    {HEADER ROWS "Printed on Monday\n", SOME_TERMS, TWO_TASKS, "remark"},
    {"id,duration,predecessors,cost,value,name\nA,2,,5,6,Total station\nB,3,A,7,8,Sum up\n",
     SOME_TERMS, TWO_TASKS, NULL},
    {HEADER ROWS ",,,13,14\n", SOME_TERMS, NULL, "t.csv:4: the id"},
    {HEADER ROWS "C,1,A,B,5,6\n", SOME_TERMS, NULL,
     "t.csv:4: the row has more cells than the header"},
    {HEADER ROWS "C,1,,1,200,\n", SOME_TERMS, NULL, "more cells than the header"},
    {HEADER "A,2,,5,\"6\nB,3,A,7,8\n", SOME_TERMS, NULL, "t.csv:2: a cell opens with a quote"},
    {HEADER "\"A,2,,5,6\nB,3,\"A\",7,8\n", SOME_TERMS, NULL, "t.csv:2: a cell opens with a quote"},
    {HEADER "\"A\n\",2,,5,6\nA,3,,7,8\n", SOME_TERMS, NULL,
     "t.csv:4: task id \"A\" is used twice, first on line 2"},
    {HEADER, SOME_TERMS, NULL, "no tasks"},
    {",,\n", SOME_TERMS, NULL, "the table is empty"},
    {"\xD0\xCF\x11\xE0", "", NULL, "save it as .xlsx"},
};
READ_TEST(layouts, "t.csv")

#define LEVELS "id,outline level,duration,predecessors,cost,value,payment\n"
#define SUMMARY "S,1,5,,12,14\nA,2,2,,5,6\nB,2,3,A,7,8\n"

static const ReadCase outlines_cases[] = {
    {LEVELS SUMMARY "C,1,1,S,1,1\n", SOME_TERMS, TWO_TASKS "; C 1 1 1 A:FS+0 B:FS+0", NULL},
    {LEVELS "C,1,1,,1,1\nS,1,,CFS+2\nT,2\nA,3,2,,5,6\nB,2,3,,7,8\n", SOME_TERMS,
     "C 1 1 1; A 2 5 6 C:FS+2; B 3 7 8 C:FS+2", NULL},
    {LEVELS SUMMARY "C,1,1,SSS+40%,1,1\n", SOME_TERMS, TWO_TASKS "; C 1 1 1 A:SS+2", NULL},
    {LEVELS "C,1,1,,1,1\nS,1,,CFF\nA,2,2,,5,6\nB,2,3,A,7,8\n", SOME_TERMS,
     "C 1 1 1; A 2 5 6; B 3 7 8 C:FF+0 A:FS+0", NULL},
    {LEVELS "S,1\nA,2,2,,5,6\nB,2,3,,7,8\nC,1,1,SSS,1,1\n", SOME_TERMS,
     "A 2 5 6; B 3 7 8; C 1 1 1 A:SS+0 B:SS+0", "stricter"},
    {LEVELS "S,1,5,,99,14\nA,2,2,,5,6\nB,2,3,A,7,8\n", SOME_TERMS, TWO_TASKS,
     "costs 99, but the rows below it only 12"},
    {LEVELS SUMMARY "C,2,1,S,1,1\n", SOME_TERMS, NULL, "one is a summary of the other"},
    {LEVELS "S,1,,,,,x\nA,2,2,,5,6\n", SOME_TERMS, NULL, "put it on its last task"},
    {LEVELS "A,top,2,,5,6\n", SOME_TERMS, NULL, "outline level must be a whole number"},
    {"id,wbs,duration,predecessors,cost,value\nS,1,5,,1,1\nA,1.1,2,,5,6\nB,1.2,3,A,7,8\n",
     SOME_TERMS, TWO_TASKS, NULL},
    {"id,wbs,duration,predecessors,cost,value\nA,1,2,,5,6\nB,1.1,3,A,7,8\nC,1.1,1,,1,1\n",
     SOME_TERMS, TWO_TASKS "; C 1 1 1", "read as a task"},
    {HEADER "1,5,,12,14\n1.1,2,,5,6\n1.2,3,,7,8\n", SOME_TERMS, "1.1 2 5 6; 1.2 3 7 8", NULL},
    {HEADER "1,5,,1,1\n1.1,2,,5,6\n", SOME_TERMS, "1 5 1 1; 1.1 2 5 6", "--column 'outline=id'"},
    {HEADER "1,5,,1,1\n1.1,2,,5,6\n", SOME_TERMS "column outline=id", "1.1 2 5 6", NULL},
    {"id,duration,predecessors,cost,value,summary\nS,5,,12,14,Yes\n" ROWS, SOME_TERMS, TWO_TASKS,
     NULL},
    {"id,duration,predecessors,cost,value,summary\nS,5,,12,14,Yes\nA,1,S,1,1\n", SOME_TERMS, NULL,
     "reaches no task"},
    {"id,duration,predecessors,cost,value,active\nA,2,,5,6,No\n", SOME_TERMS, "A 2 5 6",
     "not active"},
};
READ_TEST(outlines, "t.csv")

#define NAMED(id) HEADER id ",2,,5,6\n", SOME_TERMS

static const ReadCase encodings_cases[] = {
    {"\xEF\xBB\xBF" NAMED("基础") "encoding gb18030", "基础 2 5 6", NULL},
    {NAMED("Fa\xE7"
           "ade"),
     "Façade 2 5 6",
     "t.csv:2: the text is not UTF-8 and was read as Windows-1252, which gives \"Façade\""},
    {NAMED("Fa\xE7"
           "ade") "encoding windows-1252",
     "Façade 2 5 6", NULL},
    {NAMED("\xBB\xF9\xB4\xA1") "encoding gb18030", "基础 2 5 6", NULL},
    {NAMED("\xBB\xF9\xB4\xA1"), NULL, "t.csv:2: the text is not valid UTF-8"},
    {NAMED("é and \xE9"), NULL, "--encoding"},
    {NAMED("\xBB") "encoding gb18030", NULL, "not valid gb18030"},
    {NAMED("A") "encoding klingon", NULL, "unknown encoding"},
};
READ_TEST(encodings, "t.csv")

void add_tests(TCase *tests) {
    ADD_READ_TEST(tests, headers);
    ADD_READ_TEST(tests, layouts);
    ADD_READ_TEST(tests, outlines);
    ADD_READ_TEST(tests, encodings);
}
