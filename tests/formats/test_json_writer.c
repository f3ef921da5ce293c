#include "support/suite.h"

#include "formats/json/writer.h"

#include <math.h>

START_TEST(a_line_is_short_exact_and_free_of_control_characters) {
    json_t *object = json_object();
    member_add_number(&object, "share", 0.1);
    member_add_number(&object, "third", 1.0 / 3);
    member_add_number(&object, "none", NAN);
    member_add_text(&object, "a\"b", "\\\n\x1b\x7f\xc2\x9b\xc2\xa3");
    member_add_text(&object, "path", "a\xff");
    member_add(&object, "list", json_pack("[b,i,{}]", 1, -2));
    Buffer line = {0};
    json_line_add(&line, object);
    ck_assert_str_eq(line.text, "{\"share\":0.1,\"third\":0.3333333333333333,\"none\":null,"
                                "\"a\\\"b\":\"\\\\\\u000a\\u001b\\u007f\\u009b\xc2\xa3\","
                                "\"path\":\"a?\",\"list\":[true,-2,{}]}");
    json_t *again = json_loads(line.text, 0, NULL);
    ck_assert(json_equal(again, object));
    json_decref(again);
    json_decref(object);
    buffer_release(&line);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_line_is_short_exact_and_free_of_control_characters);
}
