#include "base/text.h"
#include "support/loaded.h"

#include <stdlib.h>

#define BOOK(first_state)                                                                          \
    "<workbook><sheets><sheet name='One' state='" first_state                                      \
    "' r:id='a'/><sheet name='Two' r:id='b'/></sheets></workbook>====\n"                           \
    "<Relationships><Relationship Id='a' Type='/worksheet' Target='worksheets/sheet1.xml'/>"       \
    "<Relationship Id='b' Type='/worksheet' "                                                      \
    "Target='worksheets/sheet2.xml'/></Relationships>====\n====\n"
#define TEXT(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define NUMBER(number) "<c><v>" #number "</v></c>"
#define SHEET(cells)                                                                               \
    "<worksheet><row>" TEXT("id") TEXT("predecessors") TEXT("duration")                            \
        TEXT("cost") "</row><row>" cells "</row></worksheet>====\n"
#define TASK(id) SHEET(TEXT(id) "<c/>" NUMBER(2) NUMBER(5))
#define READ SOME_TERMS "markup 0 "

static const ReadCase workbooks_cases[] = {
    {BOOK("visible") TASK("A") TASK("B"), READ, "A 2 5 5", "reading the sheet \"One\", one of 2"},
    {BOOK("hidden") TASK("A") TASK("B"), READ, "B 2 5 5", "\"Two\""},
    {BOOK("") TASK("A") TASK("B_x000D_"), READ "sheet two", "B 2 5 5", NULL},
    {BOOK("") TASK("A"), READ "sheet Three", NULL, "the sheets are \"One\", \"Two\""},
    {BOOK("") SHEET(TEXT("A") "<c/>" NUMBER(2) "<c><f>A1</f></c>"), READ, NULL,
     "w.xlsx:2: the cost, cell D2, is a formula with no saved result"},
    {BOOK("") SHEET(TEXT("A") "<c/><c t='e'><v>#DIV/0!</v></c>"), READ, NULL,
     "duration \"#DIV/0!\""},
    {BOOK("") SHEET("<c t='s'><v>7</v></c>"), READ, NULL, "text is missing"},
    {BOOK("") SHEET("<c r='B2'/><c r='A2'/>"), READ, NULL, "out of order"},
    {BOOK("") SHEET("<c r='ZZZZZZZZZZ2'><v>1</v></c>"), READ, NULL, "limit of 16384 columns"},
    {BOOK("") "<worksheet><row>", READ, NULL, "damaged"},
    {BOOK("") "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>", READ, NULL, "DOCTYPE"},
    {BOOK(""), READ, NULL, "damaged"},
};
READ_TEST(workbooks, "w.xlsx")

START_TEST(shared_strings_formulas_and_numbers_are_read) {
    char parts[4096];
    FILE *file = fopen("tests/formats/samples/workbook.parts", "r");
    ck_assert_ptr_nonnull(file);
    size_t size = fread(parts, 1, sizeof parts, file);
    fclose(file);
    Loaded loaded = load_bytes("w.xlsx", parts, size, READ);
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    ck_assert_str_eq(loaded.outline, "2.1 5 1.234 1.234 pays; 2.2 5 2.468 2.468 2.1:FS+0");
    ck_assert_str_eq(loaded.instance->activities[0].name, "基礎");
    instance_free(loaded.instance);
}

/* Styles 1 and 2 show dates, and the others only seem to. */
#define STYLES                                                                                     \
    "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-409]d\\-mmm\\-yy;@'/>"             \
    "<numFmt numFmtId='165' formatCode='[Red]0\\d &quot;days&quot;'/></numFmts>"                   \
    "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/>"                  \
    "<xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>"
#define STYLED(style, number) "<c s='" #style "'><v>" #number "</v></c>"
#define BOUND_HEADERS TEXT("id") TEXT("predecessors") TEXT("duration") TEXT("cost")
/* The styles take the place of the second sheet. */
#define STYLED_BOOK(properties, header, cell, styles)                                              \
    "<workbook><workbookPr " properties "/><sheet name='One' r:id='a'/></workbook>====\n"          \
    "<r><Relationship Id='a' Type='/worksheet' Target='worksheets/sheet1.xml'/>"                   \
    "<Relationship Id='b' Type='/styles' Target='worksheets/sheet2.xml'/></r>====\n====\n"         \
    "<worksheet><row>" BOUND_HEADERS                                                               \
    TEXT(header) "</row><row>" TEXT("A") "<c/>" STYLED(1, 2) NUMBER(5) cell                        \
        "</row></worksheet>====\n" styles
#define BOUND(properties, cell) STYLED_BOOK(properties, "start_after", cell, STYLES)
#define DATED READ "start_date 2027-02-01"

static const struct {
    const char *parts;
    const char *moment;
} bound_cases[] = {
    {BOUND("", STYLED(1, 46447)), "2027-03-01"},
    {BOUND("date1904='false'", STYLED(2, 46447.75)), "2027-03-01"},
    {BOUND("date1904='1'", STYLED(1, 44985)), "2027-03-01"},
    {BOUND("", "<c t='d'><v>2027-03-01T00:00:00</v></c>"), "2027-03-01"},
    {BOUND("", STYLED(3, 70)), "70"},
    {BOUND("", STYLED(99, 70)), "70"},
};

START_TEST(date_cells_are_dates) {
    char text[DATE_TEXT_SIZE];
    Loaded loaded = load_text("w.xlsx", bound_cases[_i].parts, DATED);
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    ck_assert_str_eq(loaded.outline, "A 2 5 5");
    Moment moment = loaded.instance->activities[0].constraints[START_AFTER].moment;
    ck_assert_str_eq(moment_to_text(moment, text), bound_cases[_i].moment);
    instance_free(loaded.instance);
}

static const ReadCase serials_cases[] = {
    {BOUND("", NUMBER(46447)), DATED, NULL, "w.xlsx:2: start_after 46447 may be a spreadsheet's"},
    {BOUND("", STYLED(1, 5)), DATED, NULL, "is the number 5 formatted as a date"},
    {BOUND("", STYLED(1, 1e12)), DATED, NULL, "formatted as a date"},
    {BOUND("", STYLED(1, 46447)), READ, "A 2 5 5", "--start-date makes it count"},
    {STYLED_BOOK("", "start_by", STYLED(1, 46447), "<broken"), DATED, NULL,
     "may be a spreadsheet's"},
    {STYLED_BOOK("", "Remark", STYLED(1, 46447), "<broken"), READ, "A 2 5 5", NULL},
    {STYLED_BOOK("", "term:start_date", STYLED(1, 46447), STYLES), READ, "A 2 5 5", NULL},
    {STYLED_BOOK("", "term:due", STYLED(1, 46447), STYLES), READ, "A 2 5 5",
     "w.xlsx:2: due is formatted as a date, but is read as period 46447"},
};
READ_TEST(serials, "w.xlsx")

/* A sheet as text: "|" parts the cells, and a row may begin with its attributes in braces. A number
 * may end in "@" and a style; "=" is a formula, with any result after it. */
typedef struct {
    const char *cells;
    const char *beside; /* elements of the sheet other than rows */
    const char *second; /* a sheet, which takes the place of the styles */
    const char *outline;
    const char *message;
} ShownCase;

static const char shown_styles[] =
    "<s><numFmts><numFmt numFmtId='164' formatCode='0.0\\ &quot;Wochen&quot;'/>"
    "<numFmt numFmtId='165' formatCode='#,##0\\ [$CHF-807];\\-0'/>"
    "<numFmt numFmtId='166' formatCode='_-&quot;£&quot;* #,##0_-'/>"
    "<numFmt numFmtId='167' formatCode='0&quot; m&quot;'/>"
    "<numFmt numFmtId='168' formatCode='&quot;£&quot;0&quot;/day&quot;'/></numFmts>"
    "<fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf numFmtId='164'/>"
    "<xf numFmtId='46'/><xf numFmtId='10'/><xf numFmtId='16'/><xf numFmtId='165'/>"
    "<xf numFmtId='166'/><xf numFmtId='167'/><xf fontId='1'/><xf><alignment indent='1'/></xf>"
    "<xf numFmtId='168'/></cellXfs></s>";

static void put_cell(char *text, FILE *stream) {
    char *style = text;
    text = strsep(&style, "@");
    double number = 0;
    fprintf(stream, "<c s='%s'", style == NULL ? "0" : style);
    if (text[0] == '=' || text_to_number(text, &number)) {
        fprintf(stream, ">%s<v>%s</v></c>", text[0] == '=' ? "<f/>" : "", text + (text[0] == '='));
    } else {
        fprintf(stream, " t='inlineStr'><is><t>%s</t></is></c>", text);
    }
}

static void put_sheet(const char *cells, const char *beside, FILE *stream) {
    char *copy = strdup(cells);
    fputs("<worksheet>", stream);
    for (char *rest = copy; rest != NULL;) {
        char *row = strsep(&rest, "\n");
        fprintf(stream, "<row %s>", row[0] == '{' ? strsep(&row, "}") + 1 : "");
        while (row != NULL) {
            put_cell(strsep(&row, "|"), stream);
        }
        fputs("</row>", stream);
    }
    fprintf(stream, "%s</worksheet>====\n", beside == NULL ? "" : beside);
    free(copy);
}

static void check_shown_case(const ShownCase *shown, const char *properties) {
    char parts[16384] = "";
    FILE *stream = fmemopen(parts, sizeof parts - 1, "w");
    fprintf(stream,
            "<w><sheet name='One' r:id='a'/>%s%s</w>====\n<r><Relationship Id='a' "
            "Type='/worksheet' Target='../xl/./worksheets/sheet1.xml'/><Relationship Id='b' "
            "Type='/%s' Target='/xl/worksheets/sheet2.xml'/></r>====\n====\n",
            shown->second == NULL ? "" : "<sheet name='Two' r:id='b'/>", properties,
            shown->second == NULL ? "styles" : "worksheet");
    put_sheet(shown->cells, shown->beside, stream);
    if (shown->second == NULL) {
        fputs(shown_styles, stream);
    } else {
        put_sheet(shown->second, NULL, stream);
    }
    fclose(stream);
    check_read_case("w.xlsx", &(ReadCase){parts, READ, shown->outline, shown->message});
}

#define GERMAN "Nr|Dauer|Vorgänger|Kosten"
#define MERGED(range) "<mergeCell ref='" range "'/>"
#define PHASE(attributes, style)                                                                   \
    "N°|Nom|Durée|Prédécesseurs|Coût\n1|Permis|5||7\n2|Gros œuvre|9|1|\n" attributes               \
    "3|Fouille" style "|2||5\n" attributes "4|Dalle" style "|3|3|6"
#define PHASED "1 5 7 7; 3 2 5 5 1:FS+0; 4 3 6 6 1:FS+0 3:FS+0"
#define P6_TASKS(links, first, second)                                                             \
    "task_code|wbs_id|task_name|target_drtn_hr_cnt|target_cost" links "\n"                         \
    "Aktivite No|İKY|Ad|Orijinal Süre(d)|Maliyet\nA10|P.1|Kazı|2|5" first                          \
    "\nA20|P.1|Beton|3|6" second
#define P6_LINKS(row)                                                                              \
    "pred_task_id|task_id|pred_type|PREDTASK__task_name|lag_hr_cnt\n"                              \
    "Öncül|Ardıl|İlişki|(*)Ad|Gecikme(h)\n" row

static const ShownCase shown_cases[] = {
    {GERMAN "\n1|1.4@1||5\n2|1.5@2|1|6", .outline = "1 7 5 5; 2 5 6 6 1:FS+0", "4.5 to 5"},
    {GERMAN "\n1|120@7||5", .outline = "1 120 5 5", "shows as \"120 m\", which is no unit"},
    {GERMAN "\n1|0.5@3||5", .message = "duration \"50%\" is not a time"},
    {GERMAN "|Zeitabstand\n1|8||5\n2|3|1|6|-0.25@3", .outline = "1 8 5 5; 2 3 6 6 1:FS-2"},
    {GERMAN "|Zeitabstand\n1|8||5\n2|3|1|6|46054@4",
     .message = ":3: the lag is the date 2026-02-01"},
    {GERMAN "\n1|8||5\n2|3|46054@4|6", .message = "format the cell as text"},
    {GERMAN "\n94|8||5\n100|3||6\n101|1|94100|7", .message = "format the cell as text"},
    {GERMAN "\n1|8||46054@4", .message = "\"Kosten\" shows as a date"},
    {GERMAN "|Wert\n1|2||5@5|6@6", .message = "both CHF and £"},
    {GERMAN " (GBP)\n1|2||5@6", .outline = "1 2 5 5"},
    {GERMAN "\n1|2||5@10", .outline = "1 2 5 5", "formatted as a rate"},
    {GERMAN "\n1|2||5\n2|3|1|6\n3|||7\n4|1||8", MERGED("B3:B4") MERGED("C3:C5"),
     .outline = "1 2 5 5; 2 3 6 6 1:FS+0; 3 3 7 7 1:FS+0; 4 1 8 8 1:FS+0"},
    {GERMAN "\n1|2||5\n2|3|1|", MERGED("D2:D3"), .outline = "1 2 5 5; 2 3 0 0 1:FS+0",
     "a merged cell of \"Kosten\" counts once"},
    {"ID|Days|Predecessor|||Cost\n||ID|Type|Lag\nA|2||||5\nB|3|A|SS|1|6",
     MERGED("A1:A2") MERGED("B1:B2") MERGED("C1:E1") MERGED("F1:F2"),
     .outline = "A 2 5 5; B 3 6 6 A:SS+1"},
    {"Nr|Dauer|Vorgänger|||Kosten\n1|2||||5\n2|3||||6\n3|1||||7\n4|1|1|2|3|8",
     .outline = "1 2 5 5; 2 3 6 6; 3 1 7 7; 4 1 8 8 1:FS+0 2:FS+0 3:FS+0"},
    {GERMAN "\n1|2||5\n{hidden='true'}2|3|1|6", .outline = "1 2 5 5; 2 3 6 6 1:FS+0",
     "w.xlsx:3: hidden rows"},
    {GERMAN "\n1@8|2||5", .outline = "1 2 5 5", "struck-out rows"},
    {GERMAN "\n1|2||5", "<col min='4' max='9' hidden='1'/>", .outline = "1 2 5 5",
     "\"Kosten\" is hidden"},
    {GERMAN "\n1|=||5", .message = "the duration, cell B2, is a formula with no saved result"},
    {GERMAN "\n1|2|=|5", .message = "the predecessors, cell C2, is a formula"},
    {GERMAN "\n1|=0||5", .outline = "1 0 5 5", "every formula of the sheet gives 0"},
    {GERMAN "\nB_x00E4_r_x005F_x0041_|2||5", .outline = "Bär_x0041_ 2 5 5"},
    {PHASE("{outlineLevel='1' hidden='1'}", ""), .outline = PHASED},
    {PHASE("", "@9"), .outline = PHASED},
    {P6_TASKS("", "", ""), NULL, P6_LINKS("A10|A20|PR_SS|Kazı|16"), "A10 2 5 5; A20 3 6 6 A10:SS+2",
     "one of 2"},
    {P6_TASKS("|pred_list", "", "|A10"), NULL, P6_LINKS("A10|A20|FF|Kazı|0"),
     "A10 2 5 5; A20 3 6 6 A10:FF+0", "one of 2"},
    {P6_TASKS("", "", ""), NULL, P6_LINKS("A10|A99|FS|Kazı|0"), NULL,
     "w.xlsx, sheet \"Two\":3: \"A99\" in \"task_id\" is not a task's id"},
    {"Task|Depends on\nB|A", NULL, "Task|Days|Cost\nA|2|5\nB|3|6", "A 2 5 5; B 3 6 6 A:FS+0",
     "\"Two\""},
};

START_TEST(a_cell_means_what_it_shows) {
    check_shown_case(&shown_cases[_i], "");
}

static const ShownCase uncalculated_cases[] = {
    {GERMAN "\n1|=0||5", .message = "cell B2, is a formula with no saved result"},
    {GERMAN "\n1|=0||=5", .outline = "1 0 5 5"},
    {GERMAN "\n1|||=0\n1.1|2||5\nSumme|||=0", .outline = "1.1 2 5 5", "totals"},
};

START_TEST(a_placeholder_is_no_result) {
    check_shown_case(&uncalculated_cases[_i], "<calcPr fullCalcOnLoad='1'/>");
}

START_TEST(a_broken_archive_is_named) {
    check_read_case("w.csv", &(ReadCase){"PK\3\4 and no more", "", NULL, "damaged or cut short"});
}

void add_tests(TCase *tests) {
    ADD_READ_TEST(tests, workbooks);
    tcase_add_test(tests, shared_strings_formulas_and_numbers_are_read);
    tcase_add_loop_test(tests, date_cells_are_dates, 0, COUNT_OF(bound_cases));
    ADD_READ_TEST(tests, serials);
    tcase_add_loop_test(tests, a_cell_means_what_it_shows, 0, COUNT_OF(shown_cases));
    tcase_add_loop_test(tests, a_placeholder_is_no_result, 0, COUNT_OF(uncalculated_cases));
    tcase_add_test(tests, a_broken_archive_is_named);
}
