/* Dates, calendars and bounds in tables. */
#include "model/site.h"
#include "support/loaded.h"

/* As a ReadCase, but `site` lists the calendars and bounds of tasks and links. */
typedef struct {
    const char *text;
    const char *options;
    const char *site;
    const char *message;
} SiteCase;

static void put_calendar(const Instance *instance, int number, FILE *stream) {
    if (number != NO_CALENDAR) {
        fprintf(stream, "@%s", calendars_name(&instance->calendars, number));
    }
}

static void put_site(const Instance *instance, FILE *stream) {
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        fprintf(stream, "%s%d", k > 0 ? "; " : "", task->duration);
        put_calendar(instance, task->calendar, stream);
        for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
            char text[DATE_TEXT_SIZE];
            if (task->constraints[kind].given) {
                fprintf(stream, " %s %s", constraint_name(kind),
                        moment_to_text(task->constraints[kind].moment, text));
            }
        }
    }
    for (int k = 0; k < instance->link_count; k++) {
        fprintf(stream, "; lag %d", instance->links[k].lag);
        put_calendar(instance, instance->links[k].calendar, stream);
    }
}

static void check_site_case(const SiteCase *site_case) {
    char site[512] = "";
    Loaded loaded = load_text("t.csv", site_case->text, site_case->options);
    if (loaded.instance != NULL) {
        FILE *stream = fmemopen(site, sizeof site - 1, "w");
        put_site(loaded.instance, stream);
        fclose(stream);
        instance_free(loaded.instance);
    }
    ck_assert_msg(strcmp(site, site_case->site == NULL ? "" : site_case->site) == 0,
                  "read as \"%s\" %s", site, loaded.error.message);
    if (site_case->message == NULL) {
        ck_assert_str_eq(loaded.warnings, "");
    } else {
        ASSERT_CONTAINS(site_case->site == NULL ? loaded.error.message : loaded.warnings,
                        site_case->message);
    }
}

#define SITE_TEST(test)                                                                            \
    START_TEST(test) {                                                                             \
        check_site_case(&test##_cases[_i]);                                                        \
    }

#define HEAD "id,duration,predecessors,cost,value,"
#define TWO(headers, first, second) HEAD headers "\nA,1,,1,1," first "\nB,2,,1,1," second "\n"
#define UNDATED "slack 99 discount_rate 0 "
#define DATED UNDATED "start_date 2027-03-01 "

static const SiteCase columns_cases[] = {
    {TWO("Not before,Finish no later than", "4,", "NA,1 Apr 2027"), DATED,
     "1 start_after 4; 2 finish_by 2027-04-01",
     "t.csv:1: reading \"Not before\" as start_after, \"Finish no later than\" as finish_by; to "
     "leave a column out, add --column start_after= or --column finish_by="},
    {TWO("Start by,Finish After,term:start_date", "2.3.2027,,1.3.2027", ",9,"), UNDATED,
     "1 start_by 2027-03-02; 2 finish_after 9", "reading"},
    {TWO("start_after", "4", ""), UNDATED, "1 start_after 4; 2", "now bind"},
    {TWO("start_after", "4", "2027-04-01"), UNDATED, "1; 2",
     "t.csv:1: the column \"start_after\" is ignored: --start-date makes it count"},
    {TWO("start_after", "46447", ""), UNDATED, "1; 2", "is ignored"},
    {TWO("start_after", "", "A"), UNDATED, "1; 2", "is ignored"},
    {TWO("start_after,start_after", "1,2", ","), UNDATED, "1; 2", "is ignored"},
    {TWO("Start after", "4", ""), UNDATED, "1; 2", "is ignored"},
    {TWO("Calendar", "Standard", ""), UNDATED, "1; 2", "\"Calendar\" is ignored"},
    {TWO("Task Calendar,Deadline", "None,NA", "None,NA"), DATED, "1; 2", NULL},
    {TWO("Start,Finish", "2027-04-01,2027-04-01", "3,4"), DATED, "1; 2", NULL},
    {TWO("start_after", "4", ""), UNDATED "column start_after=", "1; 2", NULL},
    {TWO("Calendar", "Standard", ""), DATED "column calendar=", "1; 2", NULL},
    {TWO("Permit", "4", ""), UNDATED "column start_after=Permit", "1 start_after 4; 2", NULL},
    {TWO("Permit", "", "1.4.27"), UNDATED "column start_after=Permit", NULL,
     "t.csv:3: start_after is a date (2027-04-01), so the project needs a start_date"},
    {TWO("Not before,start_after", "4,5", ","), DATED, "1 start_after 5; 2",
     "\"Not before\" is ignored: \"start_after\" is the start_after"},
    {TWO("Not before,SNET", "4,5", ","), UNDATED, "1; 2", "\"SNET\" is ignored"},
    {TWO("Not before,SNET", "4,5", ","), DATED, NULL, "several columns could be the start_after"},
    {TWO("finish_by", "", "soon"), DATED, NULL,
     "t.csv:3: finish_by must be a number of periods, or a date, not \"soon\"; --column "
     "finish_by="},
    {TWO("finish_by", "46447", ""), DATED, NULL, "t.csv:2: finish_by 46447 may be a spreadsheet's"},
    {TWO("finish_by", "46447 periods", ""), DATED, "1 finish_by 46447; 2", "reading"},
    {TWO("Calendar", "", "Nights"), DATED, NULL,
     "t.csv:3: task \"B\": unknown calendar \"Nights\""},
    {TWO("Calendar", "", "Nights"), DATED "calendar Nights weekdays mon-fri", "1; 2@Nights",
     "reading"},
    {"from,to,duration,cost,value,start_by\n1,2,3,1,1,4\n", UNDATED, "3",
     "\"start_by\" is ignored: start_by is for tasks"},
    {"from,to,duration,cost,value,Calendar\n1,2,3,1,1,a\n", DATED, NULL,
     "t.csv:1: calendar, the column \"Calendar\", is for tasks"},
};
SITE_TEST(columns)

#define CONSTRAINED(first, second) TWO("Constraint Type,Constraint Date", first, second)

static const SiteCase constraints_cases[] = {
    {CONSTRAINED("As Soon As Possible,NA", "Must Start On,2027-03-15"), DATED,
     "1; 2 start_after 2027-03-15 start_by 2027-03-15",
     "reading \"Constraint Type\" as constraint"},
    {TWO("Einschränkungsart,Einschränkungstermin", "So früh wie möglich,NV",
         "Anfang nicht früher als,Mo 15.03.27"),
     DATED, "1; 2 start_after 2027-03-15", "reading"},
    {TWO("Primary Constraint,Primary Constraint Date,Secondary Constraint,Secondary Constraint "
         "Date",
         ",,,", "Start On or After,15-Mar-27*,Finish On or Before,30-Mar-27 17:00"),
     DATED, "1; 2 start_after 2027-03-15 finish_by 2027-03-30", "reading"},
    {TWO("Constraint Type,Constraint Date,Deadline", "FNLT,2027-04-01,2027-03-20",
         "FNLT,2027-03-20,2027-04-01"),
     DATED, "1 finish_by 2027-03-20; 2 finish_by 2027-03-20", "reading"},
    {CONSTRAINED("As Late As Possible,", ","), DATED, "1; 2", "sets no bound"},
    {CONSTRAINED("As Soon As Possible,NA", "As Soon As Possible,NA"), UNDATED, "1; 2", NULL},
    {TWO("Tipo de restricción,Fecha de restricción", ",", "Debe comenzar el,lun 15/03/27"), UNDATED,
     "1; 2", "\"Tipo de restricción\" is ignored: --start-date makes it count"},
    {CONSTRAINED(",", "SNET,2027-03-15"), UNDATED "column constraint=", "1; 2", NULL},
    {CONSTRAINED(",", "SNET,"), DATED, NULL,
     "t.csv:3: \"SNET\" in \"Constraint Type\" has no date"},
    {CONSTRAINED(",", "Soonish,2027-03-15"), DATED, NULL, "--column constraint= ignores"},
    {TWO("Constraints", "", "dry weather"), DATED, "1; 2", "one column for its type and one for"},
};
SITE_TEST(constraints)

#define AFTER(first, second) TWO("start_after", first, second), DATED
#define ON(first, second) "1 start_after 2027-" first "; 2 start_after 2027-" second, "reading"

static const SiteCase orders_cases[] = {
    {AFTER("03/04/2027", "25/03/2027"), ON("04-03", "03-25")},
    {AFTER("03-04-27", "03-25-27"), ON("03-04", "03-25")},
    {AFTER("3/4/27", "Mon 4/5/27"), ON("03-04", "04-05")},
    {AFTER("03/04/2027", "2027-03-25") "date_order dmy", ON("04-03", "03-25")},
    {AFTER("03/04/2027", "\"March 25, 2027\"") "date_order mdy", ON("03-04", "03-25")},
    {TWO("start_after,Finish", "3/4/27,", ",3/31/27"), DATED, "1 start_after 2027-03-04; 2",
     "reading"},
    {TWO("start_after,Cost code", "3/4/27,", ",03-30-00"), DATED, NULL, "is ambiguous"},
    {AFTER("2027-03-25", "03/04/2027"), NULL,
     "t.csv:3: start_after \"03/04/2027\" is ambiguous: it is 2027-04-03 with --date-order dmy, "
     "and 2027-03-04 with --date-order mdy"},
    {AFTER("25/03/2027", "03/26/2027"), NULL,
     "t.csv:3: the date \"03/26/2027\" has the month first, but \"25/03/2027\" on line 2 has the "
     "day"},
    {AFTER("25/03/2027", "") "date_order mdy", NULL, "has the day first, but --date-order is mdy"},
    {AFTER("", "31/04/2027"), NULL, "t.csv:3: start_after is \"31/04/2027\", a date that does not"},
};
SITE_TEST(orders)

#define OUTLINE(header, top, first, second)                                                        \
    HEAD "outline," header ",term:weekdays:a,term:weekdays:b\nS,,,,,1," top ",mon,tue\n"           \
         "T,,,,,2,,,\nA,1,,1,1,3," first ",,\nB,2,,1,1,2," second ",,\n",                          \
        DATED

static const SiteCase summaries_cases[] = {
    {OUTLINE("start_after", "2027-03-05", "3", "5"), "1 start_after 2027-03-05; 2 start_after 5",
     "reading"},
    {OUTLINE("finish_by", "20", "2027-03-19", "21"), "1 finish_by 2027-03-19; 2 finish_by 20",
     "reading"},
    {OUTLINE("calendar", "a", "", "b"), "1@a; 2@b", "reading"},
    {OUTLINE("start_by", "5", "", ""), NULL,
     "t.csv:2: summary \"S\" has a start_by; put it on its first"},
    {OUTLINE("finish_after", "5", "", ""), NULL, "has a finish_after; put it on its last"},
    {TWO("summary,finish_by", "yes,9", "no,"), DATED, NULL,
     "t.csv:2: the finish_by of summary \"A\" reaches no task"},
};
SITE_TEST(summaries)

#define LINKED(duration, links, calendars)                                                         \
    HEAD "link_calendar,term:weekdays:a,instance:name\nA," duration                                \
         ",,1,1,,mon\nB,1,,1,1,,\nC,1," links ",1,1," calendars ",\n"

static const SiteCase elapsed_cases[] = {
    {LINKED("2 ewks", "BFS+2 edays", ""), DATED, "14@every day; 1; 1; lag 2@every day", NULL},
    {LINKED("2ed", "AFS+2d", ""), DATED, "2@every day; 1; 1; lag 2", "t.csv:4: a lag from a task"},
    {LINKED("2 wks", "BFS-48eh", ""), DATED, "10; 1; 1; lag -2@every day", NULL},
    {LINKED("2 ewks", "BFS+7ed", ""), UNDATED, "10; 1; 1; lag 5", "converted to working days"},
    {"id,Duration (calendar days),predecessors,cost,value\nA,7,,1,1\n", DATED, "7@every day", NULL},
    {"id,Duration (calendar days),predecessors,cost,value\nA,7,,1,1\n", UNDATED, "5",
     "converted to working days"},
    {LINKED("1", "AFS+1;BFS+2", "a"), DATED, "1; 1; 1; lag 1@a; lag 2@a", "reading"},
    {LINKED("1", "AFS+1;BFS+2", ";a"), DATED, "1; 1; 1; lag 1; lag 2@a", "reading"},
    {LINKED("1", "AFS+1ed;BFS+2", "a"), DATED, "1; 1; 1; lag 1@every day; lag 2@a", "reading"},
    {LINKED("1", "A;B", "a;a;a"), DATED, NULL, "t.csv:4: link_calendar \"a;a;a\" must name one"},
    {LINKED("1", "A;B;BSS", "a;a"), DATED, NULL, "one for each of the row's 3 links"},
};
SITE_TEST(elapsed)

static const SiteCase settings_cases[] = {
    {TWO("term:holidays", "", "2027-02-30"), DATED, NULL, "t.csv:3: holidays is \"2027-02-30\""},
    {TWO("term:holidays", "2027-03-03..", ""), DATED, NULL, "t.csv:2: holidays must be a date"},
    {TWO("term:weekdays", "", "mon-fri"), UNDATED, NULL, "t.csv:3: a calendar needs a start_date"},
    {TWO("term:weekdays", "none", ""), DATED, NULL,
     "t.csv:2: calendar \"default\" has no working day"},
    {TWO("term:calendar", "a", ""), DATED, NULL, "t.csv:2: unknown calendar \"a\""},
    {TWO("term:calendar", "a", "b"), DATED, NULL, "t.csv:3: term:calendar is both"},
    {TWO("term:weekdays,Term:Weekdays", "mon,tue", ","), DATED, NULL, "weekdays has two columns"},
    /* A column without a header defines no calendar. */
    {TWO("term:calendar,,term:weekdays:a", "a,,mon", ",,"), DATED, "1; 2", NULL},
    {TWO("term:calendar,term:weekdays:a,term:holidays:A", "a,mon,1.3.27", ",,"), DATED, "1; 2",
     "t.csv:1: the table defines the calendar \"A\", but nothing in it has"},
    {TWO("term:calendar:a", "b", ""), DATED, NULL, "unknown term \"calendar:a\""},
    {TWO("term:due", "46447", ""), DATED, NULL, "due 46447 may be a spreadsheet's number"},
    {TWO("term:due", "46447", ""), UNDATED, "1; 2", NULL},
};
SITE_TEST(settings)

START_TEST(lists_run_down_their_columns) {
    Loaded table = load_text("t.csv",
                             TWO("term:holidays,term:weekdays,term:calendar,term:workdays:a,"
                                 "term:start date,term:payment_dates",
                                 "2/3/27..4/3/27,mon-wed,a,6/3/27,1/3/27,5",
                                 "8/3/27;9/3/27,fri,,,,9/3/27") ",,,,,26/3/27,,,,,\n",
                             UNDATED);
    Loaded options = load_text("t.csv", TWO("remark", "", ""),
                               DATED "weekdays mon-wed,fri workdays 2027-03-06 payment_dates 5,9 "
                                     "holidays 2.3.27..4.3.27,8.3.27 holidays 9.3.27,26.3.27");
    ck_assert_msg(table.instance != NULL, "%s", table.error.message);
    ck_assert_msg(options.instance != NULL, "%s", options.error.message);
    ck_assert_str_eq(table.warnings, "");
    ck_assert_int_eq(table.instance->critical_path, 5);
    ck_assert(table.instance->hash == options.instance->hash);
    instance_free(table.instance);
    instance_free(options.instance);
}

void add_tests(TCase *tests) {
    ADD_READ_TEST(tests, columns);
    ADD_READ_TEST(tests, constraints);
    ADD_READ_TEST(tests, orders);
    ADD_READ_TEST(tests, summaries);
    ADD_READ_TEST(tests, elapsed);
    ADD_READ_TEST(tests, settings);
    tcase_add_test(tests, lists_run_down_their_columns);
}
