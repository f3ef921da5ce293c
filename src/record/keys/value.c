#include "record/keys/value.h"

#include "base/text.h"

#include <math.h>

/* Readers that hold numbers as doubles would round a larger seed. */
static const uint64_t largest_exact_whole = (uint64_t)1 << 53;

Value value_absent(void) {
    return (Value){.kind = VALUE_ABSENT, .number = NAN};
}

Value value_of_number(ValueKind kind, double number) {
    return (Value){.kind = kind, .number = isfinite(number) ? number : NAN};
}

Value value_of_text(const char *text) {
    return (Value){.kind = VALUE_TEXT, .number = NAN, .text = text};
}

Value value_of_level(const char *level) {
    double number = 0;
    /* Adding 0 turns -0 into 0, so that the two are one level. */
    return level != NULL && text_to_number(level, &number)
               ? value_of_number(VALUE_NUMBER, number + 0.0)
               : value_of_text(level);
}

Value value_of_param(const Param *param, const void *values) {
    if (param->kind == PARAM_SEED) {
        uint64_t seed = *(const uint64_t *)((const char *)values + param->offset);
        if (seed <= largest_exact_whole) {
            return value_of_number(VALUE_WHOLE, (double)seed);
        }
    }
    if (param->kind == PARAM_SEED || param_is_word(param, values)) {
        Value value = {.kind = VALUE_WORD, .number = NAN};
        param_format(param, values, value.word);
        return value;
    }
    bool is_whole = param->kind == PARAM_WHOLE || param->kind == PARAM_MOMENT;
    ValueKind kind = is_whole ? VALUE_WHOLE : VALUE_NUMBER;
    return value_of_number(param->kind == PARAM_SWITCH ? VALUE_SWITCH : kind,
                           param_number(param, values));
}

const char *value_text(const Value *value) {
    return value->kind == VALUE_WORD ? value->word : value->text;
}
