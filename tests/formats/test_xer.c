/* What XER files are read to. All dates are of 2027, and 1 March is a Monday. */
#include "support/programmes.h"

#define PROGRESS ",status_code,act_start_date,act_end_date"
#define COSTS "%T,PROJCOST\n%F,proj_id,task_id,target_cost,remain_cost,cost_load_type\n"
#define CREWS                                                                                      \
    "%T,RSRC\n%F,rsrc_id,rsrc_short_name,rsrc_type,clndr_id\n%R,1,crew,RT_Labor,2\n%R,2,sand,RT_"  \
    "Mat,1\n"                                                                                      \
    "%T,RSRCRATE\n%F,rsrc_id,max_qty_per_hr,start_date\n%R,1,5,2027-04-01 "                        \
    "00:00\n%R,1,3,2026-01-01 00:00\n%R,1,9,2020-01-01 00:00\n%R,2,1,2020-01-01 00:00\n"           \
    "%T,TASKRSRC\n%F,proj_id,task_id,rsrc_id,remain_qty_per_hr,remain_cost\n"

#define TWO_PROJECTS                                                                               \
    "ERMHDR,8\n%T,PROJECT\n%F,proj_id,proj_short_name,export_flag,clndr_id,plan_start_date\n"      \
    "%R,1,North,Y,1,2027-03-01\n"                                                                  \
    "%R,2,South,Y,1,2027-03-08\n"                                                                  \
    "%R,3,Stub,N,1,2027-01-01\n" XER_CALENDARS XER_TASKS(                                          \
        ",early_end_date") "%R,1,1,A,8\n"                                                          \
                           "%R,2,2,A,8\n"                                                          \
                           "%R,3,3,X,8,2027-03-10 17:00\n" XER_LINKS "%R,3,2,PR_FS,0\n"            \
                           "%E"

static const DatesCase links_cases[] = {
    {XER_HEAD "%R,4,short,," XER_DATA(XER_WEEKDAYS "(0||7()((0||0(s|8:00 AM|f|12:00 PM)())))",
                                      "") "\n" XER_TASKS(",clndr_id") "%R,1,1,A,48,4\n%E",
     "", "A 3-1..3-8", "weekdays differ in length"},
    /* Parts of days do not add up to more than they are. */
    {XER_HEAD XER_TASKS("") "%R,1,1,A,4\n"
                            "%R,1,2,B,4\n"
                            "%R,1,3,C,12\n"
                            "%R,1,4,D,4\n" XER_LINKS "%R,1,2,PR_FS,0\n"
                            "%R,2,3,PR_FS,0\n"
                            "%R,3,4,PR_FS,0\n"
                            "%E\n",
     "", "A 3-1..3-1; B 3-1..3-1; C 3-2..3-3; D 3-3..3-3", NULL},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,40\n"
                            "%R,1,2,B,8\n"
                            "%R,1,3,C,16\n"
                            "%R,1,4,D,8\n"
                            "%R,1,5,E,8\n" XER_LINKS "%R,1,2,PR_SS,16\n"
                            "%R,1,3,PR_FF,8\n"
                            "%R,2,4,PR_SF,0\n"
                            "%R,1,5,PR_FS,-16\n"
                            "%E\n",
     "", "A 3-1..3-5; B 3-3..3-3; C 3-5..3-8; D 3-2..3-2; E 3-4..3-4", NULL},
    {XER_HEAD XER_TASKS(",clndr_id") "%R,1,1,A,48,3\n"
                                     "%R,1,2,B,48,2\n"
                                     "%E\n",
     "", "A 3-1..3-8; B 3-1..3-6", NULL},
    {XER_HEAD XER_TASKS(",clndr_id") "%R,1,1,A,40,1\n"
                                     "%R,1,2,B,8,2\n" XER_LINKS "%R,1,2,PR_FS,16\n"
                                     "%T,SCHEDOPTIONS\n%F,proj_id,sched_calendar_on_relationship_"
                                     "lag\n%R,1,rcal_Predecessor\n"
                                     "%E\n",
     "", "A 3-1..3-5; B 3-10..3-10", NULL},
    {XER_HEAD XER_TASKS(",clndr_id") "%R,1,1,A,40,1\n"
                                     "%R,1,2,B,8,2\n" XER_LINKS "%R,1,2,PR_FS,16\n"
                                     "%T,SCHEDOPTIONS\n%F,proj_id,sched_calendar_on_relationship_"
                                     "lag\n%R,1,rcal_Successor\n"
                                     "%E\n",
     "", "A 3-1..3-5; B 3-8..3-8", NULL},
    {XER_HEAD XER_TASKS(",clndr_id") "%R,1,1,A,40,1\n"
                                     "%R,1,2,B,8,2\n" XER_LINKS "%R,1,2,PR_FS,16\n"
                                     "%T,SCHEDOPTIONS\n%F,proj_id,sched_calendar_on_relationship_"
                                     "lag\n%R,1,rcal_24Hour\n"
                                     "%E\n",
     "", "A 3-1..3-5; B 3-6..3-7", NULL},
    {XER_HEAD XER_TASKS(",task_type") "%R,1,1,A,40,TT_Task\n"
                                      "%R,1,2,M,0,TT_FinMile\n"
                                      "%R,1,3,N,0,TT_Mile\n"
                                      "%R,1,4,B,8\n" XER_LINKS "%R,1,2,PR_FS,0\n"
                                      "%R,1,3,PR_FS,0\n"
                                      "%R,3,4,PR_FS,0\n"
                                      "%E\n",
     "", "A 3-1..3-5; M 3-5; N 3-8; B 3-8..3-8", NULL},
    /* A milestone that work on its days off leads to takes its whole day. */
    {XER_HEAD XER_TASKS(",task_type,clndr_id") "%R,1,1,A,48,TT_Task,2\n"
                                               "%R,1,2,M,0,TT_FinMile,1\n" XER_LINKS
                                               "%R,1,2,PR_FS,0\n"
                                               "%E\n",
     "", "A 3-1..3-6; M 3-8..3-8", NULL},
    /* The lag ends on Sunday, so B may finish on Friday. */
    {XER_HEAD XER_TASKS(",clndr_id") "%R,1,1,A,40,2\n"
                                     "%R,1,2,B,8,1\n"
                                     "%R,1,3,C,80,1\n" XER_LINKS "%R,1,2,PR_FF,16\n"
                                     "%E\n",
     "", "A 3-1..3-5; B 3-5..3-5; C 3-1..3-12; lag 1 3-8", NULL},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,8\n"
                            "%R,1,2,B,8\n" XER_LINKS "%R,1,2,PR_FS,0\n"
                            "%R,2,1,PR_SS,0\n"
                            "%E\n",
     "", NULL, "site:12: the links form a loop: \"A\" waits for \"B\", that for \"A\""},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,8\n" XER_LINKS "%R,7,1,PR_FS,0\n"
                            "%E\n",
     "", "A 3-1..3-1",
     "site:15: links to activities that are not in the file are left out (1 case, at \"A\")"},
};
DATES_TEST(links)
END_TEST

/* B is finished and D has started, although their predecessor A has not. */
#define OUT_OF_SEQUENCE                                                                            \
    XER_HEAD XER_TASKS(                                                                            \
        ",status_code,act_start_date,act_end_date") "%R,1,1,A,24\n"                                \
                                                    "%R,1,2,B,0,TK_Complete,2027-02-01 "           \
                                                    "08:00,2027-02-02 17:00\n"                     \
                                                    "%R,1,3,C,8\n"                                 \
                                                    "%R,1,4,D,8,TK_Active,2027-02-03 "             \
                                                    "08:00\n" XER_LINKS "%R,1,2,PR_FS,0\n"         \
                                                    "%R,2,3,PR_FS,0\n"                             \
                                                    "%R,1,4,PR_FS,0\n"

static const DatesCase progress_cases[] = {
    {OUT_OF_SEQUENCE "%E\n", "", "A 3-1..3-3; C 3-4..3-4; D 3-4..3-4 s<3-4", NULL},
    {OUT_OF_SEQUENCE "%T,SCHEDOPTIONS\n%F,proj_id,sched_progress_"
                     "override\n%R,1,Y\n"
                     "%E\n",
     "", "A 3-1..3-3; C 3-1..3-1; D 3-1..3-1 s<3-1", NULL},
    {OUT_OF_SEQUENCE "%T,SCHEDOPTIONS\n%F,proj_id,"
                     "sched_retained_logic\n%R,1,N\n"
                     "%E\n",
     "", "A 3-1..3-3; C 3-1..3-1; D 3-4..3-4 s<3-4", NULL},
    /* Two days of each lag are over by the data date. */
    {XER_HEAD XER_TASKS(",status_code,act_start_date,act_end_date") "%R,1,1,A,0,TK_Complete,2027-"
                                                                    "02-22 08:00,2027-02-24 17:00\n"
                                                                    "%R,1,2,B,8\n" XER_LINKS
                                                                    "%R,1,2,PR_FS,40\n"
                                                                    "%E\n",
     "", "B 3-4..3-4", NULL},
    {XER_HEAD XER_TASKS(
         ",status_code,act_start_date,act_end_date") "%R,1,1,A,24\n"
                                                     "%R,1,2,B,40,TK_Active,2027-02-25 08:00\n"
                                                     "%R,1,3,C,8\n" XER_LINKS "%R,1,2,PR_FS,0\n"
                                                     "%R,2,3,PR_SS,32\n"
                                                     "%E\n",
     "", "A 3-1..3-3; B 3-4..3-10 s<3-4; C 3-8..3-8", NULL},
    {XER_HEAD XER_TASKS(
         ",status_code,act_start_date,act_end_date") "%R,1,1,A,24\n"
                                                     "%R,1,2,B,40,TK_Active,2027-02-25 08:00\n"
                                                     "%R,1,3,C,8\n" XER_LINKS "%R,1,2,PR_FS,0\n"
                                                     "%R,2,3,PR_SS,32\n"
                                                     "%T,SCHEDOPTIONS\n%F,proj_id,sched_lag_early_"
                                                     "start_flag\n%R,1,N\n"
                                                     "%E\n",
     "", "A 3-1..3-3; B 3-4..3-10 s<3-4; C 3-3..3-3", NULL},
    {XER_HEAD XER_TASKS(
         ",status_code,act_start_date,act_end_date,resume_date") "%R,1,1,A,8,TK_Active,2027-02-22 "
                                                                 "08:00,,2027-03-09 08:00\n"
                                                                 "%E\n",
     "", "A 3-9..3-9 s<3-9", NULL},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,8\n"
                            "%E\n",
     "start_date 2027-03-06", "A 3-8..3-8", NULL},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,8\n"
                            "%E\n",
     "start_date 2027-02-06", "A 3-1..3-1", "is before the file's own, 2027-03-01"},
    {XER_HEAD XER_TASKS(
         ",status_code,act_start_date,act_end_date") "%R,1,1,A,8,TK_Active,2027-02-22 08:00\n"
                                                     "%E\n",
     "advance 10%", "A 3-1..3-1 s<3-1", "work has begun, yet the advance"},
    {XER_HEAD XER_TASKS(",status_code,act_start_date,act_end_date") "%R,1,1,A,0,TK_Complete,2027-"
                                                                    "02-22 08:00,2027-02-24 17:00\n"
                                                                    "%E\n",
     "", NULL, "no work left"},
    {XER_HEAD XER_TASKS(",early_start_date") "%R,1,1,A,8,2027-03-02 08:00\n"
                                             "%R,1,2,B,8,2027-03-03 08:00\n"
                                             "%R,1,3,C,8,2027-03-01 08:00\n"
                                             "%E\n",
     "", "A 3-1..3-1; B 3-1..3-1; C 3-1..3-1",
     "stale, as scheduling the file gives other days; those are used (2 cases, the first at "
     "\"A\")"},
};
DATES_TEST(progress)
END_TEST

static const DatesCase constraints_cases[] = {
    /* The latest that B can be before Sunday is Friday, and not Monday. */
    {XER_HEAD XER_TASKS(
         ",clndr_id,cstr_type") "%R,1,1,A,48,2\n%R,1,2,B,0,1,CS_ALAP\n%R,1,3,C,8,2\n" XER_LINKS
                                "%R,1,3,PR_FS,0\n%R,2,3,PR_FS,0\n%E",
     "", "A 3-1..3-6; B 3-5..3-5; C 3-7..3-7", NULL},
    {XER_HEAD XER_TASKS(",cstr_type,cstr_date") "%R,1,1,A,16,CS_MSOA,2027-03-06 08:00\n"
                                                "%R,1,2,B,16,CS_MEOA,2027-03-08 17:00\n"
                                                "%R,1,3,C,8,CS_MSO,2027-03-03 08:00\n"
                                                "%E\n",
     "", "A 3-8..3-9; B 3-5..3-8; C 3-3..3-3 s<3-3", NULL},
    /* By noon means by the evening before, for work that ends in the evening. */
    {XER_HEAD XER_TASKS(",cstr_type,cstr_date") "%R,1,1,A,8,CS_MEOB,2027-03-10 12:00\n"
                                                "%R,1,2,B,8,CS_MSOB,2027-03-10 08:00\n"
                                                "%R,1,3,C,8,CS_MEOB,2027-03-10 00:00\n"
                                                "%E\n",
     "", "A 3-1..3-1 f<3-9; B 3-1..3-1 s<3-10; C 3-1..3-1 f<3-9", NULL},
    {XER_HEAD XER_TASKS(",cstr_type,cstr_date") "%R,1,1,A,40\n"
                                                "%R,1,2,B,8,CS_MEOB,2027-03-03 17:00\n"
                                                "%R,1,3,C,8,CS_MSO,2027-03-02 08:00\n" XER_LINKS
                                                "%R,1,2,PR_FS,0\n"
                                                "%R,1,3,PR_FS,0\n"
                                                "%E\n",
     "", "A 3-1..3-5; B 3-8..3-8 f<3-8; C 3-8..3-8 s<3-8",
     "already breaks are moved to its dates (2 cases"},
    {XER_HEAD XER_TASKS(
         ",cstr_type,cstr_date") "%R,1,1,A,40\n"
                                 "%R,1,2,B,8,CS_MANDSTART,2027-03-03 08:00\n" XER_LINKS
                                 "%R,1,2,PR_FS,0\n"
                                 "%E\n",
     "", "A 3-1..3-5; B 3-3..3-3 s<3-3", "a mandatory date already breaks"},
    {XER_HEAD XER_TASKS(",cstr_type,cstr_date") "%R,1,1,A,40\n"
                                                "%R,1,2,B,8,CS_ALAP\n"
                                                "%R,1,3,C,8\n" XER_LINKS "%R,1,3,PR_FS,0\n"
                                                "%R,2,3,PR_FS,0\n"
                                                "%E\n",
     "", "A 3-1..3-5; B 3-5..3-5; C 3-8..3-8", NULL},
    {XER_HEAD XER_TASKS(",cstr_type,cstr_date") "%R,1,1,A,8,CS_MSOA\n"
                                                "%E\n",
     "", NULL, "site:12: the constraint CS_MSOA has no cstr_date"},
    {XER_HEAD XER_TASKS(",cstr_type,cstr_date") "%R,1,1,A,8,CS_SOON\n"
                                                "%E\n",
     "", NULL, "cstr_type \"CS_SOON\" is not one of CS_ALAP"},
};
DATES_TEST(constraints)
END_TEST

static const DatesCase costs_cases[] = {
    {XER_HEAD XER_TASKS("") "%R,1,1,A,8\n" COSTS "%R,1,1,90,40\n"
                            "%R,1,1,7,\n" CREWS "%R,1,1,2,1,100.5\n"
                            "%E\n",
     "", "A 3-1..3-1 $147.5", NULL},
    {XER_HEAD XER_TASKS(",task_type") "%R,1,1,A,16\n"
                                      "%R,1,2,B,24\n"
                                      "%R,1,3,C,8\n"
                                      "%R,1,4,L,999,TT_LOE\n" XER_LINKS "%R,1,2,PR_FS,0\n"
                                      "%R,2,3,PR_FS,0\n"
                                      "%R,2,4,PR_SS,0\n"
                                      "%R,3,4,PR_FF,0\n" COSTS "%R,1,4,50,50\n"
                                      "%E\n",
     "", "A 3-1..3-2; B 3-3..3-5; C 3-8..3-8; L 3-3..3-8 $50 s<3-3", "are spread over their span"},
    {XER_HEAD XER_TASKS(",task_type,wbs_id") "%R,1,1,A,16,TT_Task,1\n"
                                             "%R,1,2,B,24,TT_Task,2\n"
                                             "%R,1,4,W,0,TT_WBS,2\n" XER_LINKS "%R,1,2,PR_FS,0\n"
                                             "%T,PROJWBS\n%F,proj_id,wbs_id,parent_wbs_id,wbs_"
                                             "name\n%R,1,2,1,low\n%R,1,1,,top\n" COSTS
                                             "%R,1,4,50,50\n"
                                             "%E\n",
     "", "A 3-1..3-2; B 3-3..3-5; W 3-3..3-5 $50 s<3-3", "are spread over their span"},
    {XER_HEAD XER_TASKS(
         ",status_code,act_start_date,act_end_date") "%R,1,1,A,8\n"
                                                     "%R,1,2,F,0,TK_Complete,2027-02-22 "
                                                     "08:00,2027-02-24 17:00\n" COSTS
                                                     "%R,1,2,50,5\n"
                                                     "%E\n",
     "", "A 3-1..3-1; F 3-1 $5 s<3-1", "still have a cost left"},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,16\n" COSTS "%R,1,9,50,5\n"
                            "%E\n",
     "", "A 3-1..3-2; costs of no activity 3-1..3-2 $5 s<3-1", "belong to no activity"},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,16\n" COSTS "%R,1,1,50,-5\n"
                            "%E\n",
     "", "A 3-1..3-2", "below 0 count as 0"},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,16\n" COSTS "%R,1,1,50,5,CL_End\n"
                            "%E\n",
     "", "A 3-1..3-2 $5", "fall at one end"},
    {XER_HEAD XER_TASKS(",task_type") "%R,1,1,A,48,TT_Rsrc\n" CREWS "%R,1,1,1,1,0\n"
                                      "%E\n",
     "", "A 3-1..3-6", "--resources keep reads them"},
};
DATES_TEST(costs)
END_TEST

static const DatesCase files_cases[] = {
    {TWO_PROJECTS, "", NULL,
     "has 2 projects; choose one with --project, by its name or its proj_id: \"North\" (proj_id 1, "
     "1 activity), \"South\""},
    {TWO_PROJECTS, "project north", "A 3-1..3-1", NULL},
    {TWO_PROJECTS, "project 2", "A 3-11..3-11", "predecessors in other projects"},
    {TWO_PROJECTS, "project Stub", NULL, "no project is called \"Stub\""},
    {XER_HEAD XER_TASKS("") "%R,1,1,Gr\xFCn \"\"1\"\",8\n"
                            "%E\n",
     "", "Grün \"1\" 3-1..3-1", "read as Windows-1252, which gives \"Grün"},
    {XER_HEAD XER_TASKS("") "%R,1,1,\xC4\xEE\xEC,8\n"
                            "%E\n",
     "", "Дом 3-1..3-1", "read as Windows-1251"},
    {XER_HEAD XER_TASKS("") "%R,1,1,\xB7\xBF,8\n"
                            "%E\n",
     "encoding gb18030", "房 3-1..3-1", NULL},
    {XER_HEAD XER_TASKS("") "%R,1,1,\xB7,8\n"
                            "%E\n",
     "encoding gb18030", NULL, "site:12: task_code is not valid gb18030"},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,8\n", "", NULL, "site:12: the file is cut short"},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,8,9\n"
                            "%E\n",
     "", NULL, "site:12: the row has 5 cells, but table TASK has 4 fields"},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,eight\n"
                            "%E\n",
     "", NULL, "site:12: remain_drtn_hr_cnt \"eight\" is not a number"},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,8\n"
                            "%R,1,1,B,8\n"
                            "%E\n",
     "", NULL, "site:13: task_id \"1\" is used twice, also on line 12"},
    {XER_HEAD XER_TASKS("") "%R,1,1,A,8\n"
                            "%R,1,2,A,8\n"
                            "%E\n",
     "", NULL, "site:13: task id \"A\" is used twice"},
    {XER_HEAD XER_TASKS(",act_start_date") "%R,1,1,A,8,2027-02-30 08:00\n"
                                           "%E\n",
     "", NULL, "act_start_date \"2027-02-30 08:00\" is not a date"},
    {XER_HEAD "%R,4,none,," XER_DATA("(0||1()())", "") "\n" XER_TASKS(",clndr_id") "%R,1,1,A,8,4\n"
                                                                                   "%E\n",
     "", NULL, "\"A\" finds no working time"},
    {XER_HEAD "%R,4,torn,,(0||CalendarData()((\n" XER_TASKS(",clndr_id") "%R,1,1,A,8,4\n"
                                                                         "%E\n",
     "", NULL, "site:10: calendar \"torn\": clndr_data is damaged"},
    {XER_HEAD "%R,4,self,4,\n" XER_TASKS(",clndr_id") "%R,1,1,A,8,4\n"
                                                      "%E\n",
     "", NULL, "is based on itself"},
    {XER_HEAD "%R,4,bare,,\n" XER_TASKS(",clndr_id") "%R,1,1,A,48,4\n"
                                                     "%E\n",
     "", "A 3-1..3-8", "calendars that are missing or have no data"},
    {"SQLite format 3", "", NULL, "Export > Primavera PM (XER)"},
};
DATES_TEST(files)
END_TEST

START_TEST(limits_and_the_outline_are_read) {
    Loaded loaded = load_programme(
        XER_HEAD XER_TASKS(",wbs_id") "%R,1,1,A,8,2\n"
                                      "%T,PROJWBS\n%F,proj_id,wbs_id,parent_wbs_id,wbs_name\n%R,1,"
                                      "2,1,low\n%R,1,1,,top\n" CREWS "%R,1,1,1,2,0\n"
                                      "%R,1,1,1,0.5,0\n"
                                      "%R,1,1,2,7,0\n"
                                      "%E\n",
        "resources keep unpaid_work 70");
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    const Instance *instance = loaded.instance;
    ck_assert_str_eq(loaded.outline, "A 1 0 0; unpaid work 0 0 70");
    ck_assert_int_eq(instance->resources.names.count, 1);
    const Resource *crew = &instance->resources.items[0];
    ck_assert(crew->limit == 3 && crew->change_count == 1 && crew->changes[0].capacity == 5);
    ck_assert(demands_of(&instance->activities[0].demands, 0) == 2.5);
    const Heading *heading = outline_at(&instance->outline, instance->activities[0].heading);
    ck_assert_str_eq(heading->name, "low");
    ck_assert_str_eq(outline_at(&instance->outline, heading->parent)->name, "top");
    ck_assert_int_eq(instance->terms.accrual, ACCRUAL_EVEN);
    instance_free(loaded.instance);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_READ_TEST(tests, links);
    ADD_READ_TEST(tests, progress);
    ADD_READ_TEST(tests, constraints);
    ADD_READ_TEST(tests, costs);
    ADD_READ_TEST(tests, files);
    tcase_add_test(tests, limits_and_the_outline_are_read);
}
