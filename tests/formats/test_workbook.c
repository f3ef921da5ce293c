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
     "w.xlsx:2: cost \"(a formula with no saved result"},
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

START_TEST(a_broken_archive_is_named) {
    check_read_case("w.csv", &(ReadCase){"PK\3\4 and no more", "", NULL, "damaged or cut short"});
}

void add_tests(TCase *tests) {
    ADD_READ_TEST(tests, workbooks);
    tcase_add_test(tests, shared_strings_formulas_and_numbers_are_read);
    tcase_add_loop_test(tests, date_cells_are_dates, 0, COUNT_OF(bound_cases));
    ADD_READ_TEST(tests, serials);
    tcase_add_test(tests, a_broken_archive_is_named);
}
