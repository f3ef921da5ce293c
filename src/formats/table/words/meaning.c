/* A header is a word of the vocabulary. Other words may stand beside it, as in "Planned task cost",
 * and a remark may follow, as in "Cost (k€)" or "Duration in weeks". */
#include "formats/table/words/meaning.h"

#include "base/memory.h"
#include "formats/sheet/words.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_REMARK = 20, LONGEST_HEADER = 2 * KEY_SIZE };

static const char word_gaps[] = " ,;-_()[]";
static const Meaning unknown = {.role = ROLE_COUNT};

static bool is_money(const Meaning *meaning) {
    return meaning->role >= ROLE_COST && meaning->role <= ROLE_UNIT_VALUE;
}

static bool is_time(const Meaning *meaning) {
    Hint hint = meaning->hint;
    return meaning->role == ROLE_DURATION || meaning->role == ROLE_LAG || hint == HINT_DELAY ||
           hint == HINT_LEAD || hint == HINT_WAIT || hint == HINT_ACTUAL ||
           hint == HINT_REMAINING || hint_is_estimate(hint);
}

/* As in "Predecessor 2". */
static bool may_be_numbered(const Meaning *meaning) {
    return role_lists_links(meaning->role) || meaning->role == ROLE_LINK_TYPE ||
           meaning->role == ROLE_LAG || meaning->hint == HINT_TYPE;
}

static Meaning look_up_word(KeyPart part) {
    Word header = vocabulary_find(TOPIC_HEADER, part, ENGLISH);
    Word hint = vocabulary_find(TOPIC_HINT, part, ENGLISH);
    Meaning meaning = {.role = header.sense == NO_SENSE ? ROLE_COUNT : (Role)header.sense,
                       .fit = header.fit,
                       .hint = hint.sense == NO_SENSE ? HINT_NONE : (Hint)hint.sense,
                       .language = header.sense == NO_SENSE ? hint.language : header.language};
    if (meaning.role == ROLE_DURATION) {
        Measure measure = measure_of_key(part, meaning.language);
        meaning.measure = measure_is_time(measure) ? measure : meaning.measure;
    }
    return meaning;
}

static bool may_stand_beside(Topic topic, const Meaning *meaning) {
    if (topic == TOPIC_QUALIFIER) {
        return is_money(meaning) || meaning->role == ROLE_DURATION || meaning->hint == HINT_START ||
               meaning->hint == HINT_FINISH;
    }
    return topic == TOPIC_OWNER ? meaning_is_known(meaning) : role_lists_links(meaning->role);
}

typedef Meaning LookUp(KeyPart part);

/* Takes one word off either end. Only an English "task" in front leaves the fit as it is. */
static Meaning look_up_beside(KeyPart part, LookUp *look_up_rest) {
    static const Topic topics[] = {TOPIC_OWNER, TOPIC_QUALIFIER, TOPIC_REFERENCE};
    Meaning meaning = look_up_word(part);
    for (size_t k = 0; !meaning_is_known(&meaning) && k < COUNT_OF(topics); k++) {
        KeyPart rest;
        for (WordWalk walk = {.topic = topics[k]}; vocabulary_next_affix(&walk, part, &rest);) {
            Meaning inner = look_up_rest(rest);
            bool keeps_fit = k == 0 && walk.language == ENGLISH && rest.key > part.key;
            if (may_stand_beside(topics[k], &inner)) {
                inner.fit = keeps_fit || inner.fit < FIT_FAINT ? inner.fit : FIT_FAINT;
                return inner;
            }
        }
    }
    return meaning;
}

static Meaning look_up_beside_one(KeyPart part) {
    return look_up_beside(part, look_up_word);
}

static Meaning look_up(KeyPart part) {
    return look_up_beside(part, look_up_beside_one);
}

static void set_basis(Meaning *meaning, Basis basis) {
    bool is_cost = meaning->role == ROLE_COST || meaning->role == ROLE_UNIT_COST;
    meaning->role = is_cost ? ROLE_UNIT_COST : ROLE_UNIT_VALUE;
    if (basis == BASIS_OTHER) {
        meaning->role = ROLE_COUNT;
        meaning->hint = HINT_RATE;
    }
}

/* The readers of a remark say whether they understand it. */

static bool read_basis(Meaning *meaning, KeyPart remark) {
    int basis = vocabulary_find(TOPIC_BASIS, remark, ENGLISH).sense;
    const char *slash = memchr(remark.key, '/', remark.length);
    KeyPart per = slash != NULL ? key_part(slash + 1) : vocabulary_skip(TOPIC_PER, remark);
    if (memchr(remark.key, '%', remark.length) != NULL) {
        basis = BASIS_OTHER;
    } else if (per.key != remark.key && (slash != NULL || strncmp(remark.key, "proj", 4) != 0)) {
        bool is_of_time = measure_of_key(per, meaning->language).unit != UNIT_UNKNOWN;
        basis = is_of_time ? BASIS_OTHER : BASIS_UNIT;
    }
    if (basis != NO_SENSE) {
        set_basis(meaning, (Basis)basis);
    }
    return basis != NO_SENSE;
}

/* A currency may stand at either end of what else it says. */
static KeyPart without_currency(KeyPart remark, const Meaning *meaning) {
    char key[KEY_SIZE];
    size_t length = strlen(key_of(meaning->currency, key));
    if (length > remark.length) {
        return remark;
    }
    size_t left = remark.length - length;
    if (memcmp(remark.key, key, length) == 0) {
        return (KeyPart){remark.key + length, left};
    }
    return memcmp(remark.key + left, key, length) == 0 ? (KeyPart){remark.key, left} : remark;
}

static bool read_money_remark(Meaning *meaning, KeyPart remark) {
    KeyPart rest = without_currency(remark, meaning);
    if (rest.length == 0 || vocabulary_find(TOPIC_IN, rest, ENGLISH).sense != NO_SENSE) {
        return true;
    }
    KeyPart amount = vocabulary_skip(TOPIC_IN, rest);
    int scale = vocabulary_find(TOPIC_SCALE, amount, meaning->language).sense;
    meaning->scale = scale == NO_SENSE ? meaning->scale : scale;
    return scale != NO_SENSE || read_basis(meaning, rest);
}

static bool read_time_remark(Meaning *meaning, KeyPart remark) {
    Measure measure = measure_of_key(remark, meaning->language);
    if (measure.unit == UNIT_UNKNOWN) {
        KeyPart unit =
            remark.key[0] == '/' ? key_part(remark.key + 1) : vocabulary_skip(TOPIC_IN, remark);
        measure = measure_of_key(unit, meaning->language);
    }
    meaning->measure = measure_is_time(measure) ? measure : meaning->measure;
    return measure.unit != UNIT_UNKNOWN;
}

static bool read_link_type(Meaning *meaning, KeyPart remark) {
    int type = vocabulary_find(TOPIC_LINK_TYPE, remark, meaning->language).sense;
    if (type == NO_SENSE || !role_lists_links(meaning->role)) {
        return false;
    }
    meaning->has_link_type = true;
    meaning->link_type = (LinkType)type;
    return true;
}

static bool read_tail(Meaning *meaning, KeyPart tail) {
    if ((may_be_numbered(meaning) && strspn(tail.key, "0123456789") == tail.length) ||
        read_link_type(meaning, tail)) {
        return true;
    }
    return is_money(meaning) ? read_money_remark(meaning, tail)
                             : is_time(meaning) && read_time_remark(meaning, tail);
}

/* As in "Unit cost", "Einzelpreis" and "SS Predecessors". */
static Meaning look_up_with_head(KeyPart part) {
    Meaning meaning = look_up(part);
    for (size_t cut = 2; !meaning_is_known(&meaning) && cut < part.length && cut < LONGEST_REMARK;
         cut++) {
        KeyPart head = {part.key, cut};
        int basis = vocabulary_find(TOPIC_BASIS, head, ENGLISH).sense;
        if (basis == NO_SENSE &&
            vocabulary_find(TOPIC_LINK_TYPE, head, ENGLISH).sense == NO_SENSE) {
            continue;
        }
        meaning = look_up((KeyPart){part.key + cut, part.length - cut});
        meaning.fit = FIT_FAINT;
        if (basis != NO_SENSE && is_money(&meaning)) {
            set_basis(&meaning, (Basis)basis);
        } else if (!read_link_type(&meaning, head)) {
            meaning = unknown;
        }
    }
    return meaning;
}

/* The longest word whose tail is understood. */
static Meaning look_up_with_tail(KeyPart whole, const char *currency) {
    for (size_t tail = 0; tail < whole.length && tail <= LONGEST_REMARK; tail++) {
        KeyPart part = {whole.key, whole.length - tail};
        Meaning meaning =
            tail == 0 || currency[0] != '\0' ? look_up_with_head(part) : look_up(part);
        memcpy(meaning.currency, currency, CURRENCY_SIZE);
        if (meaning_is_known(&meaning) &&
            (tail == 0 || read_tail(&meaning, (KeyPart){whole.key + part.length, tail}))) {
            return meaning;
        }
    }
    return unknown;
}

/* Moves `*rest` past the next word; false at the end. */
static bool next_word(const char **rest, char key[KEY_SIZE]) {
    *rest += strspn(*rest, word_gaps);
    size_t length = strcspn(*rest, word_gaps);
    key_of_part(*rest, length, key);
    *rest += length;
    return length > 0;
}

static void read_single_words(Meaning *meaning, const char *header) {
    char key[KEY_SIZE];
    while (next_word(&header, key)) {
        int hint = vocabulary_find(TOPIC_HINT_WORD, key_part(key), ENGLISH).sense;
        meaning->hint = hint == NO_SENSE ? meaning->hint : (Hint)hint;
        meaning->mentions_time |= look_up_word(key_part(key)).role == ROLE_DURATION;
    }
}

/* One unit among other words, as in "est., wks". A number or a fraction may change its size. */
static bool read_time_words(Meaning *meaning, const char *remark) {
    Meaning found = *meaning;
    int units = 0;
    bool is_plain = strpbrk(remark, "0123456789") == NULL && strcasestr(remark, "half") == NULL;
    bool only_qualifies = true;
    for (char key[KEY_SIZE]; next_word(&remark, key);) {
        KeyPart part = key_part(key);
        bool is_unit = part.length > 1 && read_time_remark(&found, part);
        units += is_unit;
        found.measure.elapsed |= vocabulary_find(TOPIC_ELAPSED, part, ENGLISH).sense == EITHER_SIDE;
        only_qualifies &=
            part.length == 0 || vocabulary_find(TOPIC_QUALIFIER, part, ENGLISH).sense != NO_SENSE;
    }
    if (units == 1 && is_plain) {
        *meaning = found;
    }
    return (units == 1 && is_plain) || only_qualifies;
}

/* A header of any meaning keeps its unit, since --column may give it a role. */
static void read_remark(Meaning *meaning, const char *remark) {
    char key[KEY_SIZE];
    const char *wide_end = strstr(remark, "）");
    KeyPart part = key_part(
        key_of_part(remark, wide_end != NULL ? (size_t)(wide_end - remark) : strlen(remark), key));
    if (is_money(meaning)) {
        read_money_remark(meaning, part);
    } else if (!read_link_type(meaning, part) && !read_time_remark(meaning, part)) {
        meaning->has_odd_remark = !read_time_words(meaning, remark);
    }
}

/* Where the remark in brackets begins, after its bracket; the end of the text without one. */
static const char *find_remark(const char *text, size_t *length) {
    const char *wide = strstr(text, "（");
    *length = wide != NULL ? (size_t)(wide - text) : strcspn(text, "([");
    return text + *length + words_prefix("(|[|（", text + *length);
}

Meaning meaning_of_header(const char *header) {
    if (isdigit((unsigned char)header[0]) || strnlen(header, LONGEST_HEADER) == LONGEST_HEADER) {
        return unknown;
    }
    /* P6 marks so what it does not take back. */
    header += words_prefix("(*)", header);
    char key[KEY_SIZE];
    char currency[CURRENCY_SIZE] = "";
    size_t length = 0;
    const char *remark = find_remark(header, &length);
    currency_find(header, currency);
    Meaning meaning = look_up_with_tail(key_part(key_of_part(header, length, key)), currency);
    memcpy(meaning.currency, currency, CURRENCY_SIZE);
    if (!meaning_is_known(&meaning)) {
        read_single_words(&meaning, header);
    }
    read_remark(&meaning, remark);
    /* "Length (m)" is no time. */
    if (meaning.role == ROLE_DURATION && meaning.fit == FIT_DOUBTFUL && meaning.has_odd_remark &&
        strcmp(key, "length") == 0) {
        meaning.role = ROLE_COUNT;
    }
    return meaning;
}

void meaning_add_remark(Meaning *meaning, const char *text) {
    size_t length = 0;
    const char *remark = find_remark(text + words_prefix("(*)", text), &length);
    if (strnlen(text, KEY_SIZE) < KEY_SIZE && !words_mean_none(text)) {
        currency_find(text, meaning->currency);
        read_remark(meaning, remark[0] != '\0' ? remark : text);
    }
}
