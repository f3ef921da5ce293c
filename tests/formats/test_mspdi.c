/* What MS Project XML is read to. All dates are of 2027, and 1 March is a Monday. */
#include "support/programmes.h"

static const DatesCase links_cases[] = {
    /* A link puts a task before the project's start only where the file has it there. */
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 8, "")
         XML_TASK(2, 1, 24, XML_LINK(1, 0, ""))
             XML_TASK(3, 1, 8, "<Start>2027-02-26T08:00:00</>" XML_LINK(1, 2, "")) "</></>",
     "", "1 3-1..3-1; 2 3-1..3-3; 3 2-26..2-26", NULL},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 40, "")
         XML_TASK(2, 1, 8, XML_LINK(1, 3, "<LinkLag>9600</><LagFormat>7</>"))
             XML_TASK(3, 1, 16, XML_LINK(1, 0, "<LinkLag>4800</><LagFormat>7</>"))
                 XML_TASK(4, 1, 8, XML_LINK(2, 2, ""))
                     XML_TASK(5, 1, 8, XML_LINK(1, 1, "<LinkLag>-40</><LagFormat>19</>")) "</></>",
     "", "1 3-1..3-5; 2 3-3..3-3; 3 3-5..3-8; 4 3-2..3-2; 5 3-4..3-4", NULL},
    /* Three elapsed days; then two days of the successor's calendar. */
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 40, "")
         XML_TASK(2, 1, 8, XML_LINK(1, 1, "<LinkLag>43200</><LagFormat>8</>")) XML_TASK(
             3, 1, 8,
             "<CalendarUID>2</>" XML_LINK(1, 1, "<LinkLag>9600</><LagFormat>7</>")) "</></>",
     "", "1 3-1..3-5; 2 3-9..3-9; 3 3-8..3-8", NULL},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 32, "")
         XML_TASK(2, 1, 72, "<DurationFormat>40</>" XML_LINK(1, 1, ""))
             XML_TASK(3, 1, 0, XML_LINK(2, 1, "")) "</></>",
     "", "1 3-1..3-4; 2 3-4..3-7; 3 3-7", NULL},
    /* Links on a summary bind all below it. */
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 8, "")
         XML_TASK(2, 1, 0, XML_LINK(1, 1, "")) XML_TASK(3, 2, 8, "") XML_TASK(4, 2, 0, "")
             XML_TASK(5, 3, 24, "") XML_TASK(6, 1, 8, XML_LINK(2, 1, ""))
                 XML_TASK(7, 1, 8, XML_LINK(2, 3, "<LinkLag>4800</><LagFormat>7</>")) "</></>",
     "", "1 3-1..3-1; 3 3-2..3-2; 5 3-2..3-4; 6 3-5..3-5; 7 3-3..3-3", NULL},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 0, "")
         XML_TASK(2, 2, 8, XML_LINK(1, 1, "")) "</></>",
     "", NULL, "the links form a loop"},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 8, "<Active>0</>")
         XML_TASK(2, 1, 8, XML_LINK(1, 1, "")) XML_TASK(3, 1, 8, "<IsNull>1</>") "</></>",
     "", "2 3-1..3-1", "inactive tasks are left out"},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 8, "")
         XML_TASK(2, 1, 8, "<LevelingDelay>28800</>" XML_LINK(1, 1, "")) "</></>",
     "", "1 3-1..3-1; 2 3-4..3-4", NULL},
};
DATES_TEST(links)
END_TEST

static const DatesCase calendars_cases[] = {
    {XML_HEAD("")
         XML_CALENDARS("<Exceptions><Exception><TimePeriod><FromDate>2027-03-02T00:00:"
                       "00</><ToDate>2027-03-03T23:59:00</></><Type>1</"
                       "><DayWorking>0</></></>") "<Tasks>" XML_TASK(1, 1, 24, "") "</></>",
     "", "1 3-1..3-5", NULL},
    /* Tuesdays and Fridays of every other week; the last Wednesday of a month; each 2 March. */
    {XML_HEAD("") XML_CALENDARS(
         "<Exceptions><Exception><TimePeriod><FromDate>2027-03-01T00:00:"
         "00</><ToDate>2027-12-31T23:59:00</></><Type>6</><Period>2</"
         "><DaysOfWeek>36</><DayWorking>0</></></>") "<Tasks>" XML_TASK(1, 1, 80, "") "</></>",
     "", "1 3-1..3-17", NULL},
    {XML_HEAD("") XML_CALENDARS(
         "<Exceptions><Exception><TimePeriod><FromDate>2027-01-01T00:00:00</"
         "><ToDate>2027-12-31T23:59:00</></><Type>5</><MonthItem>6</><MonthPosition>4</"
         "><DayWorking>0</></></>") "<Tasks>" XML_TASK(1, 1, 184, "") "</></>",
     "", "1 3-1..4-1", NULL},
    {XML_HEAD("")
         XML_CALENDARS("<Exceptions><Exception><TimePeriod><FromDate>2027-01-01T00:00:00</"
                       "><ToDate>2027-12-31T23:59:00</></><Type>2</><Month>2</><MonthDay>2</"
                       "><DayWorking>0</></></>") "<Tasks>" XML_TASK(1, 1, 24, "") "</></>",
     "", "1 3-1..3-4", NULL},
    {XML_HEAD("")
         XML_CALENDARS("<Exceptions><Exception><TimePeriod><FromDate>2027-01-01T00:00:"
                       "00</><ToDate>2027-12-31T23:59:00</></><Type>8</"
                       "><DayWorking>0</></></>") "<Tasks>" XML_TASK(1, 1, 24, "") "</></>",
     "", "1 3-1..3-3", "recur by an unknown rule"},
    {XML_HEAD("") XML_CALENDARS("<WorkWeeks><WorkWeek><TimePeriod><FromDate>2027-03-01T00:00:"
                                "00</><ToDate>2027-03-07T23:59:00</></><WeekDays>" XML_DAY_ON(
                                    7) "</></></>") "<Tasks>" XML_TASK(1, 1, 96, "") "</></>",
     "", "1 3-1..3-15", NULL},
    /* A calendar has the exceptions of its base, and a task that of its resource. */
    {XML_HEAD("") XML_CALENDARS(
         "<Exceptions><Exception><TimePeriod><FromDate>2027-03-02T00:"
         "00:00</><ToDate>2027-03-02T23:59:00</></><DayWorking>0</></"
         "></>") "<Tasks>" XML_TASK(1, 1, 48,
                                    "") "</><Resources><Resource><UID>1</><CalendarUID>2</></></"
                                        "><Assignments><Assignment><TaskUID>1</><ResourceUID>1</></"
                                        "></></>",
     "", "1 3-1..3-7", "--resources keep"},
};
DATES_TEST(calendars)
END_TEST

static const DatesCase constraints_cases[] = {
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(
         1, 1, 16, "<ConstraintType>4</><ConstraintDate>2027-03-06T08:00:00</>")
         XML_TASK(2, 1, 16, "<ConstraintType>6</><ConstraintDate>2027-03-08T17:00:00</>")
             XML_TASK(3, 1, 8, "<ConstraintType>2</><ConstraintDate>2027-03-03T08:00:00</>")
                 XML_TASK(4, 1, 8,
                          "<ConstraintType>5</><ConstraintDate>2027-03-10T08:00:00</>"
                          "<Deadline>2027-03-12T17:00:00</>") "</></>",
     "", "1 3-8..3-9; 2 3-5..3-8; 3 3-3..3-3 s<3-3; 4 3-1..3-1 s<3-10 f<3-12", NULL},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 40, "") XML_TASK(
         2, 1, 8,
         "<ConstraintType>7</><ConstraintDate>2027-03-03T17:00:00</>" XML_LINK(1, 1, "")) "</></>",
     "", "1 3-1..3-5; 2 3-3..3-3 f<3-3", "already breaks may stay as broken"},
    {XML_HEAD("<HonorConstraints>0</>") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 40, "") XML_TASK(
         2, 1, 8,
         "<ConstraintType>7</><ConstraintDate>2027-03-03T17:00:00</>" XML_LINK(1, 1, "")) "</></>",
     "", "1 3-1..3-5; 2 3-8..3-8 f<3-8", "are moved to its dates"},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(
         1, 1, 0,
         "<ConstraintType>4</><ConstraintDate>2027-03-03T08:00:00</>"
         "<Deadline>2027-03-12T17:00:00</>") XML_TASK(2, 2, 8, "") "</></>",
     "", "2 3-3..3-3 f<3-12", NULL},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(
         1, 1, 8,
         "<Manual>1</><Start>2027-03-07T08:00:00</><Finish>2027-03-07T17:00:00</>") "</></>",
     "", "1 3-7..3-7 s<3-7", NULL},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 8, "<ConstraintType>1</>") "</></>",
     "", "1 3-1..3-1", "as late as possible"},
    {XML_HEAD("<StatusDate>2027-03-09T17:00:00</>") XML_CALENDARS("") "<Tasks>" XML_TASK(
         1, 1, 40,
         "<ActualStart>2027-03-01T08:00:00</><RemainingDuration>PT16H0M0S</"
         "><Resume>2027-03-09T17:00:00</>") XML_TASK(2, 1, 8, XML_LINK(1, 1, ""))
         XML_TASK(3, 1, 8, "<PercentComplete>100</>") "</></>",
     "", "1 3-10..3-11 s<3-10; 2 3-12..3-12", NULL},
    {XML_HEAD("<StatusDate>2027-03-09T17:00:00</>") XML_CALENDARS("") "<Tasks>" XML_TASK(
         1, 1, 8, "") XML_TASK(2, 1, 8, "<ActualFinish>2027-03-01T17:00:00</>") "</></>",
     "", "1 3-1..3-1", "lies before the status date"},
};
DATES_TEST(constraints)
END_TEST

static const DatesCase costs_cases[] = {
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 0, "<RemainingCost>70000</>")
         XML_TASK(2, 2, 8, "<Cost>90000</><RemainingCost>50000</>")
             XML_TASK(3, 2, 8, "<FixedCost>15000</>" XML_LINK(2, 1, "")) "</></>",
     "", "2 3-1..3-1 $500; 3 3-2..3-2 $150; 1 3-1..3-2 $50 s<3-1", "are spread over their span"},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 0, "<Cost>3001</>")
         XML_TASK(2, 2, 8, "<Cost>3000</>") "</></>",
     "", "2 3-1..3-1 $30", NULL},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(
         1, 1, 8, "<FixedCost>100</>") "</><Assignments><Assignment><TaskUID>1</"
                                       "><ResourceUID>-65535</><Cost>250</></></></>",
     "", "1 3-1..3-1 $3.5", NULL},
};
DATES_TEST(costs)
END_TEST

static const DatesCase files_cases[] = {
    {"<?xml version=\"1.0\" encoding=\"windows-1251\"?>" XML_HEAD("")
         XML_CALENDARS("") "<Tasks>"
                           "<Task><UID>\xC4</><Duration>PT8H</></>"
                           "</></>",
     "", "Д 3-1..3-1", NULL},
    {"<!DOCTYPE a [<!ENTITY b SYSTEM \"secret\">]>" XML_HEAD("")
         XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 8, "") "</></>",
     "", NULL, "has a DOCTYPE"},
    {"<?xml version=\"1.0\"?><APIBusinessObjects></>", "", NULL,
     "Primavera P6 XML; in P6, use File > Export"},
    {"<?xml version=\"1.0\"?><svg></>", "", NULL, "it is XML, but not MS Project's"},
    {XML_HEAD("") "<Tasks>" XML_TASK(1, 1, 8, ""), "", NULL,
     "site:2: the XML is damaged or cut short"},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 8, "") XML_TASK(1, 1, 8, "") "</></>",
     "", NULL, "site:2: Task UID 1 is used twice, also on line 1"},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>"
                                    "<Task><UID>1</><Duration>P2D</></>"
                                    "</></>",
     "", NULL, "Duration \"P2D\" is not a duration in hours"},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>"
                                    "<Task><UID>1</></>"
                                    "</></>",
     "", NULL, "neither a Duration nor a Start and a Finish"},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 8, "")
         XML_TASK(2, 1, 8, XML_LINK(1, 4, "")) "</></>",
     "", NULL, "Type \"4\" is not a whole number from 0 to 3"},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(
         1, 1, 8, "<ConstraintType>4</><ConstraintDate>2027-13-01T08:00:00</>") "</></>",
     "", NULL, "ConstraintDate \"2027-13-01T08:00:00\" is not a date"},
    {XML_HEAD("") XML_CALENDARS("") "<Tasks>" XML_TASK(1, 1, 99999999, "") "</></>", "", NULL,
     "Duration is beyond the limit of 100000 days"},
};
DATES_TEST(files)
END_TEST

void add_tests(TCase *tests) {
    ADD_READ_TEST(tests, links);
    ADD_READ_TEST(tests, calendars);
    ADD_READ_TEST(tests, constraints);
    ADD_READ_TEST(tests, costs);
    ADD_READ_TEST(tests, files);
}
