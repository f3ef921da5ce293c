/* Tables whose meaning is easy to miss, as planners' programs export them and as people type them.
 */
#include "formats/table/writer.h"
#include "support/loaded.h"

#define READ SOME_TERMS "markup 0 "
#define AB "A 2 5 5; B 3 6 6"
#define ONE_TWO "1 2 5 5; 2 3 6 6"

static const ReadCase exports_cases[] = {
    {"Id;Nombre de tarea;Duración;Predecesoras;Costo\n1;Zanja;2 días;;5,00 €\n"
     "2;Losa;1 sem.;1CC+1 día;6,00 €\n3;Muro;2 días?;1FC+1,5 días;7,00 €\n",
     READ, "1 2 5 5; 2 5 6 6 1:SS+1; 3 2 7 7 1:FS+2", "rounded up"},
    {"N°;Nom;Durée;Prédécesseurs;Coût;Niveau hiérarchique\n1;Lot;2 sm;;11 €;1\n2;A;2 j;;5 €;2\n"
     "3;B;16 hr;2DD+50%;6 €;2\n4;C;7 jours écoulés;\"1FD-1 jour;2DF\";1 €;1\n",
     READ, "2 2 5 5; 3 2 6 6 2:SS+1; 4 5 1 1 2:FS-1 3:FS-1 2:SF+0", "elapsed"},
    {"ID;Nome attività;Durata;Predecessori;Costo\n1;Scavo;2 g;;5\n2;Getto;1 s;1II+2 g;6\n", READ,
     "1 2 5 5; 2 5 6 6 1:SS+2", NULL},
    {"Id;Nome da tarefa;Duração;Predecessoras;Custo\n1;A;2 dias;;R$ 5,00\n2;B;3 dias;1TT;R$ 6,00\n",
     READ, ONE_TWO " 1:FF+0", NULL},
    {"Id;Taaknaam;Duur;Voorafgaande taken;Kosten\n1;A;2 dagen;;5\n2;B;3 dagen;1BE+1 dag;6\n", READ,
     ONE_TWO " 1:FS+1", NULL},
    {"Ид.;Название задачи;Длительность;Предшественники;Затраты\n1;А;2 дней;;5\n2;Б;3 дн;1НН+1 "
     "д;6\n",
     READ, ONE_TWO " 1:SS+1", NULL},
    {"ID;Varaktighet;Föregående aktiviteter;Kostnad\n1;2 dagar;;5\n2;3 dagar;1AA;6\n", READ,
     ONE_TWO " 1:FF+0", NULL},
    {"Nr.;Dauer;Vorgänger;Kosten\n1;2 t;;5\n2;3 Tage?;1AA+7 fTage;6\n", READ, ONE_TWO " 1:SS+5",
     "elapsed"},
    {"ID,Duration,Predecessors,Cost\n1,2,,5\n2,3,1AA,6\n", READ, NULL, "predecessor \"1AA\""},
    /* GanttProject */
    {"ID,Name,Begin date,End date,Duration,Completion,Cost,Predecessors,Outline number\n"
     "0,Base,3/1/27,3/5/27,5,0,11,,1\n1,  Dig,3/1/27,3/2/27,2,0,5,,1.1\n"
     "2,  Pour,3/3/27,3/5/27,3,0,6,1,1.2\n3,Cure,3/8/27,3/8/27,1,0,7,1-FF>P0D;2-SS=P2D,2\n\n\n"
     "ID,Name,e-mail,Phone,Default role,Standard rate,Total cost\n0,Crew,,,Default:0,10,50\n",
     READ, ONE_TWO " 1:FS+0; 3 1 7 7 1:FF+0 2:SS+2", "t.csv:8: another table begins"},
    /* Smartsheet */
    {"Task ID,Task Name,Duration,Predecessors,Cost,Comments\nT-7,Dig,1d 8h,,5,\"two\nlines\"\n"
     "T-9,Pour,23h 60m,1SS +1d,6,\nT-4,Done,~0,\"1, 2FS +e7d\",0,\n",
     READ, ONE_TWO " 1:SS+1; 3 0 0 0 1:FS+0 2:FS+5", "the links are numbers, and the ids are not"},
    /* P6 */
    {"task_code,task_name,target_drtn_hr_cnt,pred_list,target_cost\nA,Dig,16,,5\nB,Pour,24,A,6\n",
     READ, AB " A:FS+0", "converted to working days"},
    {"Activity ID,Original Duration,Successors,Successor Details,Budgeted Total Cost\n"
     "A-10,2d,\"A-20, A-20\",\"A-20: SS 1d, A-20: FF -2d\",5\nA-20,3d,,,6\n",
     READ, "A-10 2 5 5; A-20 3 6 6 A-10:SS+1 A-10:FF-2", NULL},
    {"ID,Duration,Predecessors,Predecessor Details,Cost\nA,2,,,5\nB,3,A,A: FS,6\nC,1,B,B: XX,1\n",
     READ, NULL, "t.csv:4: unknown predecessor \"XX\""},
    {"Activity ID\tActivity Name\tOriginal Duration\tPredecessors\tBudgeted Total Cost\n"
     "Block 1\t\t9\t\t11\nFloor\t\t9\t\t11\nA\tDig\t2\t\t5\nB\tPour\t3\tA\t6\n"
     "Block 2\t\t4\t\t7\nFloor\t\t4\t\t7\nC\tWall\t4\tB\t7\n",
     READ, AB " A:FS+0; C 4 7 7 B:FS+0", "add up the rows below them"},
    {"ID,Activity Type,Duration,Predecessors,Cost\nA,Level of Effort,2,,5\n", READ, "A 2 5 5",
     "\"A\" is \"Level of Effort\" in \"Activity Type\""},
};
READ_TEST(exports, "t.csv")

#define BESIDE(header, first, second)                                                              \
    "ID,Duration,Predecessors," header ",Cost\nA,2,," first ",5\nB,3,A," second ",6\n", READ
#define THIRD(headers, links)                                                                      \
    "ID,Duration," headers ",Cost\nA,2,,,5\nB,3,,,6\nC,1," links ",7\n", READ
#define ABC AB "; C 1 7 7"

static const ReadCase links_cases[] = {
    {"Nr;Dauer;Vorgänger;Art;Versatz;Kosten\n1;2;;;;5\n2;3;1;AA;1;6\n", READ, ONE_TWO " 1:SS+1",
     "\"Versatz\" is read as the lag"},
    {BESIDE("How", "", "Start-to-Start"), AB " A:SS+0", "\"How\" is read as the type"},
    {BESIDE("Type", "", "ＳＳ"), AB " A:SS+0", NULL},
    {BESIDE("Link", "", "SS + 2d"), AB " A:SS+2", NULL},
    {BESIDE("Dependency", "", "FF"), AB " A:FF+0", "is read as the type"},
    {BESIDE("Lag after (days)", "", "4"), AB " A:FS+4", "is read as the lag"},
    {THIRD("Predecessors,Predecessors (SS)", "A,B"), ABC " A:FS+0 B:SS+0", NULL},
    {THIRD("FS Predecessors,FF Predecessors", "A,B"), ABC " A:FS+0 B:FF+0", NULL},
    {THIRD("Predecessors,Also after", "A,B"), ABC " A:FS+0 B:FS+0", "has links that"},
    {BESIDE("Unit", "SF", "SF"), AB " A:FS+0", NULL},
    {BESIDE("Who", "SS", "SS"), AB " A:FS+0", NULL},
    {BESIDE("Overlap (days)", "", "1"), AB " A:FS-1", "negative lag"},
    {BESIDE("Lead", "Crew 1", "Crew 2"), AB " A:FS+0", NULL},
    {BESIDE("Lead time", "10", "0"), AB " A:FS+0",
     "\"Lead time\" is ignored: if its times are lags"},
    {BESIDE("Lag,Unit", ",", "1,wk"), AB " A:FS+5", NULL},
    {BESIDE("Lag", "4", ""), AB " A:FS+0", "t.csv:2: the lag \"4\" has no link"},
    {BESIDE("Successors", "B", ""), AB " A:FS+0", NULL},
    {BESIDE("Successors", "Z", ""), AB " A:FS+0", "\"Z\" in \"Successors\" is no link"},
    {BESIDE("Successors", "BSS+4", ""), AB " A:FS+0 A:SS+4", "has links that"},
    {BESIDE("Zone", "B", "A"), AB " A:FS+0", NULL},
    {BESIDE("Links", "", "https://example.org"), AB " A:FS+0", NULL},
    {"Nr;Dauer;Vorgänger;Nachfolger;Kosten\n1;2;;2;5\n2;3;;;6\n3;1;2;;7\n", READ,
     ONE_TWO " 1:FS+0; 3 1 7 7 2:FS+0", "\"Nachfolger\" has links that \"Vorgänger\" lacks"},
    {"ID,Duration,Predecessors,Unique ID Predecessors,Cost\n1,2,,,5\n2,3,,,6\n3,1,2,1,7\n", READ,
     ONE_TWO "; 3 1 7 7 2:FS+0", NULL},
    {THIRD("Depends on,Depends on", "A,B"), ABC " A:FS+0 B:FS+0", NULL},
    {THIRD("Predecessors,Starts with", "A,B"), NULL, "\"Starts with\" holds links"},
    {THIRD("Predecessors,Twin", "A,B"), ABC " A:FS+0", "\"Twin\" holds ids of other tasks"},
    {THIRD("Predecessors,Twin", "A,B") "column ignore=twin", ABC " A:FS+0", NULL},
    {"ID,Days,Pred 1,Type 1,Lag 1,Pred 2,Type 2,Lag 2,Cost\nA,2,,,,,,,5\nB,3,,,,,,,6\n"
     "C,1,A,SS,1,B,FF,2,7\n",
     READ, ABC " A:SS+1 B:FF+2", NULL},
    {THIRD("Predecessors,Link type", "A;B,SS;FF"), ABC " A:SS+0 B:FF+0", NULL},
    {THIRD("Predecessors,Lag", "\"A, B\",\"0, 4d\""), ABC " A:FS+0 B:FS+4", NULL},
    {THIRD("Predecessors,Lag", "A;B,\"1,5\""), ABC " A:FS+2 B:FS+2", "one fraction for both"},
    {THIRD("Predecessors,Lag", "A;B,1;2;3"), NULL, "one for each of the row's 2 links"},
    {THIRD("Predecessors,Note", "A & B,"), ABC " A:FS+0 B:FS+0", NULL},
    {THIRD("Predecessors,Note", "A und B,"), ABC " A:FS+0 B:FS+0", NULL},
    {THIRD("Predecessors,Note", "A (SS+2); B(FF),"), ABC " A:SS+2 B:FF+0", NULL},
    {"工作代号,紧前工作,持续时间,费用\nA,无,2,5\nB,无,3,6\nC,AB,1,7\n", READ, ABC " A:FS+0 B:FS+0",
     "a link for each letter"},
    {THIRD("Predecessors,Note", "BA,"), NULL, "with commas"},
};
READ_TEST(links, "t.csv")

#define NUMBERED(headers, first, second, link)                                                     \
    headers ",Duration,Predecessors,Cost\n" first ",2,,5\n" second ",3," link ",6\n", READ

static const ReadCase ids_cases[] = {
    {NUMBERED("Sıra,Name", "5,Dig", "6,Pour", "5"), "5 2 5 5; 6 3 6 6 5:FS+0", NULL},
    {NUMBERED("Pos.,Name", "10,Dig", "20,Pour", "1"), ONE_TWO " 1:FS+0", "numbered from 1"},
    {NUMBERED("Zeile,Name", "2,Dig", "2,Pour", "1"), NULL,
     "number 1 from the top but 2 in \"Zeile\""},
    {NUMBERED(",Name", "0,Dig", "1,Pour", "1"), ONE_TWO " 1:FS+0", "numbered from 1"},
    {NUMBERED("#,Tarea", "1,A", "2,B", "A"), AB " A:FS+0", "the links refer to \"Tarea\""},
    {NUMBERED("No,Code", "1,A", "2,B", "A"), AB " A:FS+0", NULL},
    {NUMBERED("No,Code", "1,A", "2,B", ""), NULL, "several columns could be the id"},
    {NUMBERED("ID,Name", "1,Dig", "2,Pour", "001"), ONE_TWO " 1:FS+0", NULL},
    {NUMBERED("WBS,Name", "1.1,Dig", "1.2,Pour", "1"), ONE_TWO " 1:FS+0", "numbered from 1"},
    {"Row,ID,Days,After,Cost\n1,2,2,,5\n2,1,3,,6\n3,3,1,1,7\n", READ,
     "2 2 5 5; 1 3 6 6; 3 1 7 7 1:FS+0", "but fit \"Row\" as well"},
    {"Row,ID,Days,After,Cost\n1,1,2,,5\n2,3,3,1,6\n3,4,1,2,7\n", READ, NULL,
     "t.csv:4: unknown predecessor \"2\""},
};
READ_TEST(ids, "t.csv")

#define TIMED(headers, first, second)                                                              \
    "ID;" headers ";Predecessors;Cost\nA;" first ";;5\nB;" second ";;6\n", READ

static const ReadCase durations_cases[] = {
    {TIMED("Dauer [Arbeitsstunden]", "16", "24"), AB, "converted to working days"},
    {TIMED("Durée en jours calendaires", "2,8", "4,2"), AB, "elapsed"},
    {TIMED("Duration (est., man-hours)", "16", "24"), AB, "converted to working days"},
    {TIMED("Dauer", "1.000 Std.", "3"), "A 125 5 5; B 3 6 6", NULL},
    {TIMED("Length;Work days needed", "90;2", "90;3"), NULL, "or \"Work days needed\" could be"},
    {TIMED("Duration (shifts)", "2", "3"), AB, "\"Duration (shifts)\" names no unit"},
    {TIMED("Est. Duration (planned)", "2", "3"), AB, NULL},
    {TIMED("Dauer;Einheit", "16;Std.", "3;Tage"), AB, NULL},
    {TIMED("Duration;", "16;h", "3;d"), AB, NULL},
    {TIMED("Duration;Unit", "2;days", "3;moons"), NULL, "t.csv:3: the unit \"moons\" is unknown"},
    {TIMED("Duration;Unit;Qty", "2;hour;1", "3;m3;1"), AB, NULL},
    {TIMED("Duration;Basis", "2;weeks", "3;weeks"), AB, "--column 'duration_unit=Basis'"},
    {TIMED("Length [km];Tage", "9;2", "9;3"), AB, NULL},
    {TIMED("Length (ft)", "2", "3"), NULL, "no duration column"},
    {TIMED("Length;Süre", "90;2d", "90;3d"), NULL, "\"Length\" or \"Süre\" could be the duration"},
    {TIMED("Length", "2", "3"), AB, "\"Length\" is taken as the duration"},
    {TIMED("Realistic;Pessimistic", "2;5", "3;9"), NULL, "\"Pessimistic\" or \"Realistic\""},
    {TIMED("Realistic;Pessimistic", "2;5", "3;9") "column duration=Realistic", AB, NULL},
    {TIMED("Duration", "2d-3d", "3"), NULL, "unknown unit"},
    {TIMED("Duration;Milestone", "2;No", ";Yes"), "A 2 5 5; B 0 6 6", NULL},
    {"Proje planı,2027\nKod,Süre,Önceki\nI,2,\nJ,3,I\n", READ, NULL,
     "t.csv:2: no duration column was found; the columns are \"Kod\", \"Süre\""},
};
READ_TEST(durations, "t.csv")

#define PRICED(headers, first, second)                                                             \
    "ID;Duration;Predecessors;" headers "\nA;2;;" first "\nB;3;;" second "\n"

static const ReadCase money_cases[] = {
    {PRICED("Quantité;Coût unitaire", "2;2,5", "3;2"), READ, AB, NULL},
    {PRICED("Qty;Cost/m2;Unit price", "5;1;2", "3;2;3"), SOME_TERMS, "A 2 5 10; B 3 6 9", NULL},
    {PRICED("Qty;Unit cost", "5;1", ";2"), READ, NULL, "t.csv:3: \"Unit cost\" is for each unit"},
    {PRICED("Cost (each)", "5", "6"), READ, NULL, "\"Cost (each)\" is for each unit"},
    {PRICED("Cost (daily)", "2.5", "2"), READ, NULL, "\"Cost (daily)\" is not a row's whole cost"},
    {PRICED("Cost (daily)", "2.5", "2"),
     READ "column unit_cost=cost(daily) column quantity=Duration", AB, NULL},
    {PRICED("Menge;Kosten;Summe", "2;2,5;5", "3;2;6"), READ, NULL, "--column 'cost=Summe'"},
    {PRICED("Menge;Kosten", "2;5", "3;6"), READ, AB, "--column 'unit_cost=Kosten'"},
    {PRICED("Amount", "5", "6"), READ, AB, "\"Amount\" is taken as the cost"},
    {PRICED("Cost (materials);Preis", "5;9", "6;9"), READ, AB, NULL},
    {PRICED("Kosten in €;Erlös CHF", "5;5", "6;6"), SOME_TERMS, NULL, "both € and CHF"},
    {PRICED("Cost (CAD);Value", "$5;$5", "$6;$6"), SOME_TERMS, AB, NULL},
    {PRICED("Cost (USD)", "5", "€6"), READ, NULL, "both USD and €"},
    {PRICED("Kosten (TEUR);Wert (EUR)", "5;5", "6;6"), SOME_TERMS, NULL, "in different units"},
    {PRICED("Cost;Currency", "5;GBP", "6;EUR"), READ, NULL, "t.csv:3: \"Currency\" has both"},
    {PRICED("Cost;Cost", "1;5", "1;6"), READ, NULL, "--column 'cost=column E'"},
    {PRICED("Cost;Cost", "1;5", "1;6"), READ "column cost=columnE", AB, NULL},
    {PRICED("Cost;Cost ($)", "5;1", "6;1"), READ "column cost=Cost", AB, NULL},
};
READ_TEST(money, "t.csv")

#define NAMED "ID,Name,Duration,Predecessors,Cost\n"
#define WORK "A,Dig,2,,5\nB,Pour,3,A,6\n"
#define LINKED AB " A:FS+0"

static const ReadCase rows_cases[] = {
    {NAMED WORK "C,Yhteensä,5,,11\n", READ, LINKED, "\"Yhteensä\", which add up the rows above"},
    {NAMED WORK ",Ara,,,11\nC,Wall,1,B,7\nD,Roof,1,C,1\n,Ara,,,8\n,Genel,7,,19\n", READ,
     LINKED "; C 1 7 7 B:FS+0; D 1 1 1 C:FS+0", "left out as totals"},
    {NAMED WORK "C,Yhteensä,5,,11\n", READ "column outline=", LINKED "; C 5 11 11", NULL},
    {NAMED WORK "C,Fence,4,,11\n", READ, LINKED "; C 4 11 11", "if it is their total"},
    {NAMED WORK "C,Walls,5,B,11\n", READ, LINKED "; C 5 11 11 B:FS+0", NULL},
    {NAMED "S,Perustus,5,,11\n" WORK "C,Wall,1,S,7\n", READ, LINKED "; C 1 7 7 A:FS+0 B:FS+0",
     "\"Perustus\", which add up the rows below"},
    {NAMED "S,Perustus,5,,11\n" WORK "T,Runko,9,,8\nC,Wall,1,B,7\nD,Roof,1,C,1\n", READ,
     LINKED "; C 1 7 7 B:FS+0; D 1 1 1 C:FS+0", "add up the rows below"},
    {"ID,WBS,Days,After,Cost\n0,0,5,,11\nS,1,5,,11\nA,1.1,2,,5\nB,1.2,3,A,6\n", READ, LINKED,
     "\"0\" adds up all other rows"},
    {NAMED "S,Shell,2,,\nA,  Dig,2,,5\nT,Roof,1,,\nB,  Pour,3,A,6\n", READ, LINKED, NULL},
    {NAMED ",Perustus,,,11\n" WORK, READ, LINKED, "add up the rows below"},
    {NAMED "S,Shell,5,,0\n" WORK, READ, "S 5 0 0; " LINKED, "takes just as long as the rows below"},
    {NAMED "S,Shell,8,,\nA,   Dig,2,,5\nB,   Pour,3,A,6\n", READ, LINKED, NULL},
    {NAMED "S,Order,8,,1\nA,   Dig,2,S,5\nB,   Pour,3,A,6\n", READ,
     "S 8 1 1; A 2 5 5 S:FS+0; B 3 6 6 A:FS+0", NULL},
    {NAMED "S,Order,1,,0\nA,   Dig,2,,5\n", READ, "S 1 0 0; A 2 5 5", "has rows set below it"},
    {"ID,Parent,Days,After,Cost\nS,,5,,0\nA,S,2,,5\nB,S,3,A,6\n", READ, LINKED, NULL},
    {"ID,Nivel,Days,After,Cost\nS,0,5,,11\nA,1,2,,5\nB,1,3,A,6\n", READ, LINKED, NULL},
    {"ID,Level,Days,After,Cost\nA,1,2,,5\nB,2,3,,6\n", READ, AB, NULL},
    {"ID,Type,Days,After,Cost\nS,Phase,9,,\nA,Task,2,,5\nB,Task,3,A,6\n", READ, LINKED, NULL},
    {"Nr;PSP;Dauer;Vorgänger;Kosten\nA;1.2;2;;5\nB;1.2.1;3;;6\n", READ, AB,
     "\"A\" has rows numbered below it"},
    {"ID,WBS,Days,After,Cost\nS,1,9,,1\nA,1.1,2,,5\nB,1.2,3,A,6\n", READ, LINKED,
     "\"S\" is left out as the summary"},
    {"Nr;Vorgang;Dauer;Vorgänger;Kosten;Gliederungsebene\n1;Lot;5;;11;1\n2;A;2;;5;2\n3;;;;;\n"
     "4;B;3;2;6;2\n",
     READ, "2 2 5 5; 4 3 6 6 2:FS+0", NULL},
    {NAMED "S,Groundwork,,,\n" WORK, READ, LINKED, "such as \"Groundwork\", are left out"},
    {NAMED WORK "C,Snagging,,,\n", READ, LINKED, "such as \"Snagging\", are left out"},
    {NAMED "S,Survey,,,\n" WORK "C,Wall,1,S,7\n", READ, NULL, "t.csv:2: the duration is blank"},
    {"Task Name,Duration,Predecessors,Cost\nBase,,,\nDig,2,,5\nPour,3,2,6\n", READ,
     "2 2 5 5; 3 3 6 6 2:FS+0", "numbered from 1"},
};
READ_TEST(rows, "t.csv")

static const ReadCase unread_cases[] = {
    {BESIDE("% Complete,Actual Start,Status", "100%,2027-03-01,Done", "0%,NA,Not Started"), LINKED,
     "the progress in \"% Complete\", \"Actual Start\", \"Status\" is ignored"},
    {BESIDE("Verbleibende Dauer", "1 Tag", "3 Tage"), LINKED, "progress in \"Verbleibende Dauer\""},
    {BESIDE("% achevé,Remaining Duration,Status", "0%,2d,Not Started", "0%,3d,"), LINKED, NULL},
    {BESIDE("Must start on", "", "15.3.2027"), LINKED,
     "\"Must start on\" is ignored: if its dates"},
    {BESIDE("Permit", "", "2027-06-01"), LINKED, "\"Permit\" is ignored: if its dates bind"},
    {BESIDE("Created", "2026-05-01", "2026-06-01"), LINKED, NULL},
    {BESIDE("Start", "2027-03-01", "2027-06-01"), LINKED, "\"Start\" is no bound"},
    {BESIDE("Days per week", "5", "7"), LINKED, "\"Days per week\" is ignored"},
    {BESIDE("Start,Finish", "1/3/27,2/3/27", "3/3/27,5/3/27"), LINKED, NULL},
    {BESIDE("Anfang,Ende", "Mo 01.03.27,Fr 12.03.27", "Mo 15.03.27,Fr 02.04.27"), LINKED,
     "does not fit its \"Anfang\" and \"Ende\""},
    {BESIDE("Start,Finish", "01-Mar-27 A,02-Mar-27", "03-May-27*,05-May-27"), LINKED,
     "t.csv:3: \"Start\" is no bound, so tasks such as \"B\""},
    {"ID,Duration,Predecessors,Start,End,Cost\nA,16,,2027-03-01,2027-03-02,5\n", READ, "A 16 5 5",
     "does not fit"},
    {"ID,Duration,Cost,,Predecessors\nA,2,5,9,\n", READ, "A 2 5 5", "\"column D\" is ignored"},
};
READ_TEST(unread, "t.csv")

static const char phases[] = "Plan\nID,Name,Duration (wks),Predecessors,Cost,Outline Level,Owner\n"
                             "0,House,,,,0,\n1,Shell,,,,1,\n2,Base,,,,2,\n3,Dig,1,,5,3,us\n"
                             "4,Wall,1,3,6,2,\n5,Keys,0,4,1,1,\nTotal,,,,12,,\n";

START_TEST(the_note_says_what_was_read) {
    Loaded loaded = load_text("t.csv", phases, READ);
    ck_assert_str_eq(loaded.note,
                     "read as: 3 tasks; id \"ID\", name \"Name\", duration \"Duration (wks)\" in "
                     "weeks, predecessors \"Predecessors\", cost \"Cost\", outline \"Outline "
                     "Level\"; ignored \"Owner\"; left out 3 summaries (lines 3, 4, 5), 1 total "
                     "(line 9)");
    instance_free(loaded.instance);
}

START_TEST(a_blank_row_is_no_heading) {
    Loaded loaded = load_text("t.csv", NAMED "1,,,,$0.00\n" WORK, READ);
    ck_assert_str_eq(loaded.outline, LINKED);
    ASSERT_CONTAINS(loaded.note, "left out 1 row without work (line 2)");
    ck_assert_int_eq(outline_count(&loaded.instance->outline), 0);
    instance_free(loaded.instance);
}

START_TEST(a_written_table_has_a_note_only_once_it_is_added_to) {
    Loaded own =
        load_text("t.csv", "id,duration,predecessors,cost,instance:name\nA,1,,1,n\n", READ);
    Loaded added =
        load_text("t.csv", "id,duration,predecessors,cost,instance:name,Who\nA,1,,1,n,us\n", READ);
    ck_assert_ptr_nonnull(own.instance);
    ck_assert_str_eq(own.note, "");
    ASSERT_CONTAINS(added.note, "ignored \"Who\"");
    instance_free(own.instance);
    instance_free(added.instance);
}

static void check_phases(const Instance *instance) {
    const Outline *outline = &instance->outline;
    ck_assert_int_eq(outline_count(outline), 2);
    const Heading *base = outline_at(outline, instance->activities[0].heading);
    ck_assert_str_eq(base->name, "Base");
    ck_assert_str_eq(outline_at(outline, base->parent)->name, "Shell");
    ck_assert_int_eq(instance->activities[1].heading, base->parent);
    ck_assert_int_eq(instance->activities[2].heading, NO_HEADING);
}

START_TEST(summaries_become_headings_which_are_written_too) {
    char text[1024] = "";
    Error error;
    Loaded loaded = load_text("t.csv", phases, READ);
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    check_phases(loaded.instance);
    loaded.instance->activities[2].milestone = MILESTONE_FINISH;
    FILE *stream = fmemopen(text, sizeof text - 1, "w");
    ck_assert(table_write(loaded.instance, stream, &error));
    fclose(stream);
    Loaded copy = load_text("t.csv", text, "");
    ck_assert_msg(copy.instance != NULL, "%s", copy.error.message);
    check_phases(copy.instance);
    ck_assert_int_eq(copy.instance->activities[2].milestone, MILESTONE_FINISH);
    ck_assert_str_eq(copy.note, "");
    instance_free(loaded.instance);
    instance_free(copy.instance);
}

void add_tests(TCase *tests) {
    ADD_READ_TEST(tests, exports);
    ADD_READ_TEST(tests, links);
    ADD_READ_TEST(tests, ids);
    ADD_READ_TEST(tests, durations);
    ADD_READ_TEST(tests, money);
    ADD_READ_TEST(tests, rows);
    ADD_READ_TEST(tests, unread);
    tcase_add_test(tests, the_note_says_what_was_read);
    tcase_add_test(tests, a_blank_row_is_no_heading);
    tcase_add_test(tests, a_written_table_has_a_note_only_once_it_is_added_to);
    tcase_add_test(tests, summaries_become_headings_which_are_written_too);
}
