#include "formats/table/words/amount.h"

#include "base/text.h"
#include "formats/sheet/words.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#define DIGITS "0123456789"

enum { FIGURE_SIZE = 64 };

static const char *skip_currency(const char *text, char currency[CURRENCY_SIZE]) {
    text += words_space(text);
    size_t length = *text == '\0' || isdigit((unsigned char)*text) || currency[0] != '\0'
                        ? 0
                        : currency_length(text);
    if (length > 0) {
        snprintf(currency, CURRENCY_SIZE, "%.*s", (int)length, text);
    }
    return text + length + words_space(text + length);
}

/* The length of the separator of thousands at `text`, if digits follow it. */
static size_t group_separator(const char *text, char group) {
    size_t length = *text == group ? 1 : words_space(text);
    length = length > 0 ? length : words_prefix("'|’", text);
    return isdigit((unsigned char)text[length]) ? length : 0;
}

/* Copies the digits before the decimal mark. Groups have three, or two in India but for the last.
 * NULL where they do not. */
static const char *copy_whole_part(const char *text, char group, char *figure) {
    size_t run = strspn(text, DIGITS);
    bool may_group = run > 0 && run <= 3 && text[0] != '0';
    for (bool first = true;; first = false) {
        strncat(figure, text, run);
        text += run;
        size_t separator = group_separator(text, group);
        if (separator == 0) {
            return first || run == 3 ? text : NULL;
        }
        text += separator;
        run = strspn(text, DIGITS);
        if (!may_group || run < 2 || run > 3) {
            return NULL;
        }
    }
}

static double read_figure(const char *text, char mark, char currency[CURRENCY_SIZE]) {
    char figure[FIGURE_SIZE] = "";
    text = copy_whole_part(text, mark == '.' ? ',' : '.', figure);
    if (text == NULL) {
        return NAN;
    }
    size_t used = strlen(figure);
    if (*text == mark) {
        figure[used++] = '.';
        text += text[1] == '-' ? 2 : 1;
    }
    size_t length = strspn(text, DIGITS);
    if (tolower((unsigned char)text[length]) == 'e' && strspn(text + length + 1, DIGITS "+-") > 0) {
        length += 1 + strspn(text + length + 1, DIGITS "+-");
    }
    snprintf(figure + used, sizeof figure - used, "%.*s", (int)length, text);
    double number = NAN;
    return *skip_currency(text + length, currency) == '\0' && text_to_number(figure, &number)
               ? number
               : NAN;
}

/* No price has three decimals where its currency's own notation reads them as thousands. */
static void prefer_thousands(Amount *amount) {
    if (amount->with_point > amount->with_comma &&
        words_include("$|US$|£|¥|￥|₹|元", amount->currency)) {
        amount->with_comma = NAN;
    } else if (amount->with_comma > amount->with_point && strcmp(amount->currency, "€") == 0) {
        amount->with_point = NAN;
    }
}

Amount amount_parse(const char *text) {
    Amount amount = {NAN, NAN, ""};
    if (strlen(text) >= FIGURE_SIZE - 1) {
        return amount;
    }
    text = skip_currency(text + (text[0] == '+'), amount.currency);
    size_t dash = words_prefix("-|–|—", text);
    if (dash > 0 && *skip_currency(text + dash, amount.currency) == '\0') {
        return (Amount){0, 0, ""};
    }
    Amount other = amount;
    amount.with_point = read_figure(text, '.', amount.currency);
    amount.with_comma = read_figure(text, ',', other.currency);
    if (isnan(amount.with_point)) {
        memcpy(amount.currency, other.currency, CURRENCY_SIZE);
    }
    prefer_thousands(&amount);
    return amount;
}

double amount_guess(const char *text) {
    Amount amount = amount_parse(text);
    return isnan(amount.with_point) ? amount.with_comma : amount.with_point;
}
