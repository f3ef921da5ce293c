/* Small files of P6 and MS Project, and the dates that they are read to. */
#ifndef MAXNPV_TESTS_SUPPORT_PROGRAMMES_H
#define MAXNPV_TESTS_SUPPORT_PROGRAMMES_H

#include "support/loaded.h"

/* In an XER text here a comma stands for a tab. Calendar 1 works 8 to 12 and 13 to 17 from Monday
 * to Friday, 2 does so every day, and 3 is 1 with Friday 5 March off and Saturday 6 March worked.
 */
#define XER_SHIFTS "(0||0(s|08:00|f|12:00)())(0||1(f|17:00|s|13:00)())"
#define XER_DAY(number) "(0||" #number "()(" XER_SHIFTS "))"
#define XER_WEEKDAYS XER_DAY(2) XER_DAY(3) XER_DAY(4) XER_DAY(5) XER_DAY(6)
#define XER_DATA(days, exceptions)                                                                 \
    "(0||CalendarData()((0||DaysOfWeek()(" days "))\x7F\x7F (0||Exceptions()(" exceptions "))))"
#define XER_CALENDARS                                                                              \
    "%T,CALENDAR\n%F,clndr_id,clndr_name,base_clndr_id,clndr_data\n"                               \
    "%R,1,five,," XER_DATA("(0||1()())" XER_WEEKDAYS,                                              \
                           "") "\n"                                                                \
                               "%R,2,seven,," XER_DATA(                                            \
                                   XER_DAY(1) XER_WEEKDAYS XER_DAY(7),                             \
                                   "") "\n"                                                        \
                                       "%R,3,odd,1," XER_DATA(                                     \
                                           "", "(0||0(d|46451)())(0||1(d|46452)(" XER_SHIFTS       \
                                               "))") "\n"
/* Its data date is Monday 1 March 2027. */
#define XER_HEAD                                                                                   \
    "ERMHDR,19.12\n%T,PROJECT\n%F,proj_id,proj_short_name,clndr_id,plan_start_date,last_recalc_"   \
    "date\n"                                                                                       \
    "%R,1,P,1,2027-02-01 08:00,2027-03-01 08:00\n" XER_CALENDARS
#define XER_TASKS(more) "%T,TASK\n%F,proj_id,task_id,task_code,remain_drtn_hr_cnt" more "\n"
#define XER_LINKS "%T,TASKPRED\n%F,pred_task_id,task_id,pred_type,lag_hr_cnt\n"

/* In an XML text here "</>" closes the last open element. */
#define XML_HEAD(more) "<Project><StartDate>2027-03-01T08:00:00</><CalendarUID>1</>" more
#define XML_DAY_OFF(code) "<WeekDay><DayType>" #code "</><DayWorking>0</></>"
#define XML_DAY_ON(code) "<WeekDay><DayType>" #code "</><DayWorking>1</></>"
#define XML_CALENDARS(more)                                                                        \
    "<Calendars><Calendar><UID>1</><Name>five</><WeekDays>" XML_DAY_OFF(                           \
        1) "</>" more "</>"                                                                        \
           "<Calendar><UID>2</><Name>seven</><BaseCalendarUID>1</><WeekDays>" XML_DAY_ON(1)        \
               XML_DAY_ON(7) "</></></>"
#define XML_TASK(uid, level, hours, more)                                                          \
    "<Task><UID>" #uid "</><OutlineLevel>" #level "</><Duration>PT" #hours "H0M0S</>" more "</>\n"
#define XML_LINK(uid, type, more)                                                                  \
    "<PredecessorLink><PredecessorUID>" #uid "</><Type>" #type "</>" more "</>"

/* The text of the real file; the caller frees it. */
char *programme_text(const char *short_text);
/* With a markup and the terms that it needs, and these options. */
Loaded load_programme(const char *short_text, const char *options);

/* As a ReadCase. `dates` has each task of the earliest schedule as "id month-day..month-day", then
 * any cost, and "<" with each upper bound. A task of duration 0 has one date. */
typedef struct {
    const char *text;
    const char *options;
    const char *dates;
    const char *message;
} DatesCase;

void check_dates_case(const DatesCase *dates_case);

#define DATES_TEST(test)                                                                           \
    START_TEST(test) {                                                                             \
        check_dates_case(&test##_cases[_i]);                                                       \
    }

#endif
