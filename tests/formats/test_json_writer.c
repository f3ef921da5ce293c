#include "support/suite.h"

#include "formats/json/writer.h"

#include <jansson.h>
#include <math.h>

START_TEST(a_line_is_short_exact_and_free_of_control_characters) {
    JsonWriter json = {0};
    json_begin_object(&json, NULL);
    json_put_number(&json, "share", 0.1);
    json_put_number(&json, "third", 1.0 / 3);
    json_put_number(&json, "none", NAN);
    json_put_text(&json, "a\"b", "\\\n\x1b\x7f\xc2\x9b\xc2\xa3");
    json_put_text(&json, "path", "a\xff");
    json_begin_array(&json, "list");
    json_put_switch(&json, NULL, true);
    json_put_whole(&json, NULL, -2);
    json_begin_object(&json, NULL);
    json_end_object(&json);
    json_end_array(&json);
    json_end_object(&json);
    ck_assert_str_eq(json.line.text, "{\"share\":0.1,\"third\":0.3333333333333333,\"none\":null,"
                                     "\"a\\\"b\":\"\\\\\\u000a\\u001b\\u007f\\u009b\xc2\xa3\","
                                     "\"path\":\"a?\",\"list\":[true,-2,{}]}");
    json_t *again = json_loads(json.line.text, 0, NULL);
    ck_assert_double_eq(json_number_value(json_object_get(again, "third")), 1.0 / 3);
    ck_assert_str_eq(json_string_value(json_object_get(again, "a\"b")),
                     "\\\n\x1b\x7f\xc2\x9b\xc2\xa3");
    json_decref(again);
    buffer_release(&json.line);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_line_is_short_exact_and_free_of_control_characters);
}
