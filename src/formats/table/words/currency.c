#include "formats/table/words/currency.h"

#include "base/memory.h"
#include "formats/sheet/words.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

/* Each with its other names. Not any three letters: "MIO" or "1.2 mln" must not pass as one. */
static const char *const currencies[] = {
    "USD|$|US$",
    "EUR|€|euro|euros",
    "GBP|£",
    "JPY|¥|￥|円",
    "CNY|RMB|¥|￥|元",
    "CHF|Fr.",
    "CAD|$|C$",
    "AUD|$|A$",
    "NZD|$|NZ$",
    "HKD|$|HK$",
    "SGD|$|S$",
    "MXN|$",
    "BRL|R$",
    "INR|₹|Rs|Rs.",
    "RUB|₽|руб|руб.|р.",
    "SEK|kr|kr.",
    "NOK|kr|kr.",
    "DKK|kr|kr.",
    "PLN|zł",
    "CZK|Kč",
    "HUF|Ft",
    "ZAR|R",
    "KRW|₩",
    "TRY|₺",
    "ILS|₪",
    "IDR|Rp",
    "MYR|RM",
    "NGN|₦",
    "VND|₫",
    "THB|฿",
    "AED",
    "SAR",
    "EGP",
    "ARS|$",
    "CLP|$",
    "COP|$",
    "TWD|$",
    "PHP|₱",
    "UAH|₴",
    "RON",
    "BGN",
    "PKR|Rs|Rs.",
    "KES",
    "QAR",
    "KWD",
};

size_t currency_length(const char *text) {
    size_t longest = 0;
    for (size_t k = 0; k < COUNT_OF(currencies); k++) {
        size_t length = words_prefix(currencies[k], text);
        longest = length > longest ? length : longest;
    }
    return longest;
}

static bool is_letter(char byte) {
    return isalpha((unsigned char)byte) || strchr("\xC3\xC4\xC5\xD0\xD1", byte) != NULL;
}

/* Letters must be a word of three or more, but for a scale before them, as in "kEUR". */
static bool stands_alone(const char *text, const char *at, size_t length) {
    if (!isalpha((unsigned char)*at)) {
        return true;
    }
    const char *word = at > text && strchr("kKmMT", at[-1]) != NULL ? at - 1 : at;
    bool is_short = length < 3 && at[length - 1] != '$';
    return !is_short && (word == text || !isalpha((unsigned char)word[-1])) &&
           (at[length] == '\0' || !is_letter(at[length]));
}

const char *currency_find(const char *text, char currency[CURRENCY_SIZE]) {
    for (const char *at = text; *at != '\0'; at++) {
        size_t length = currency_length(at);
        if (length > 0 && stands_alone(text, at, length)) {
            snprintf(currency, CURRENCY_SIZE, "%.*s", (int)length, at);
            return at;
        }
    }
    return NULL;
}

bool currencies_agree(const char *first, const char *second) {
    bool agree = first[0] == '\0' || second[0] == '\0' || strcasecmp(first, second) == 0;
    for (size_t k = 0; !agree && k < COUNT_OF(currencies); k++) {
        agree = words_include(currencies[k], first) && words_include(currencies[k], second);
    }
    return agree;
}
