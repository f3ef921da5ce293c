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

START_TEST(a_broken_archive_is_named) {
    check_read_case("w.csv", &(ReadCase){"PK\3\4 and no more", "", NULL, "damaged or cut short"});
}

void add_tests(TCase *tests) {
    ADD_READ_TEST(tests, workbooks);
    tcase_add_test(tests, shared_strings_formulas_and_numbers_are_read);
    tcase_add_test(tests, a_broken_archive_is_named);
}
