#include "record/keys/end_date.h"

#include <math.h>

EndDate end_date_of(const Terms *terms, double time) {
    EndDate date = {.dated = terms_has(terms, TERM_START_DATE)};
    if (date.dated && !isnan(time)) {
        date_to_text(terms_date_of(terms, (int)time, DAY_END), date.text);
    }
    return date;
}
