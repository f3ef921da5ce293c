#include "formats/table/roles.h"

#include "formats/sheet/words.h"

#include <ctype.h>
#include <string.h>

/* Synonyms are written as header_key gives them, and may follow "task" or "activity". */
static const struct {
    const char *name;
    const char *plain;
    const char *loose;
} roles[ROLE_COUNT] = {
    [ROLE_ID] = {"id", "id|tid|identifier|编号|代号|工作代号|任务编号|标识号",
                 "#|no|nr|num|number|code|key|ref|序号"},
    [ROLE_NAME] = {"name", "name|title|nom|nombre|naam|vorgangsname|名称|任务名称|工作名称",
                   "description|desc|label|bezeichnung"},
    [ROLE_DURATION] = {"duration",
                       "duration|durations|dur|dauer|durée|duree|duración|duracion|duur|工期|"
                       "持续时间",
                       "originalduration|plannedduration|baselineduration|estimatedduration|time|"
                       "length|normaltime|normalduration|expectedtime|optimistic|mostlikely|"
                       "mostprobable|pessimistic"},
    [ROLE_PREDECESSORS] = {"predecessors",
                           "predecessors|predecessor|pred|preds|predecessorid|predecessorids|"
                           "immediatepredecessor|immediatepredecessors|dependson|dependencies|"
                           "dependency|depends|deps|prerequisite|prerequisites|precededby|"
                           "precedingactivity|precedingactivities|predecessortasks|vorgänger|"
                           "prédécesseurs|predecesoras|voorgangers|前置任务|紧前工作",
                           "after|requires|blockedby|precedence|links|predecessordetails"},
    [ROLE_SUCCESSORS] = {"successors",
                         "successors|successor|immediatesuccessors|nachfolger|后续任务|紧后工作",
                         ""},
    [ROLE_LINK_TYPE] = {"link_type",
                        "linktype|relationshiptype|relationtype|dependencytype|"
                        "predecessortype",
                        "relationship|relation"},
    [ROLE_LAG] = {"lag", "lag|lags|lagtime|predecessorlag", ""},
    [ROLE_COST] = {"cost", "cost|costs|totalcost|totalcosts|kosten|coût|cout|costo|coste|成本|费用",
                   "budget|budgetedcost|budgetedtotalcost|plannedcost|estimatedcost|baselinecost|"
                   "directcost|normalcost|expense|expenses"},
    [ROLE_VALUE] = {"value",
                    "value|totalvalue|contractvalue|revenue|wert|erlös|valeur|valor|产值|价值",
                    "price|totalprice|sellingprice|income|billing|earnedvalue|scheduledvalue"},
    [ROLE_PAYMENT] = {"payment",
                      "payment|paymentevent|paymentmilestone|paymentpoint|pays|zahlung|支付",
                      "pay|invoice"},
    [ROLE_FROM] = {"from", "from|fromevent|fromnode|startevent|startnode|inode|tail", "i"},
    [ROLE_TO] = {"to", "to|toevent|tonode|endevent|endnode|finishevent|jnode|head", "j"},
    [ROLE_OUTLINE] = {"outline",
                      "outlinelevel|outline|wbslevel|indentlevel|gliederungsebene|大纲级别",
                      "indent"},
    [ROLE_WBS] = {"wbs", "wbs|wbsid|wbscode|wbsnumber|psp", "outlinenumber"},
    [ROLE_SUMMARY] = {"summary", "summary|issummary|summarytask", ""},
    [ROLE_ACTIVE] = {"active", "active", ""},
    [ROLE_TASK] = {"task", "task|tasks|activity|activities|job|vorgang|tâche|tarea|任务|工作|活动",
                   ""},
    [ROLE_CALENDAR] = {"calendar", "calendar|kalender|calendrier|calendario|日历|任务日历",
                       "calendarname|workcalendar|workingcalendar|vorgangskalender"},
    [ROLE_LINK_CALENDAR] = {"link_calendar", "linkcalendar", "lagcalendar|relationshipcalendar"},
    [ROLE_START_AFTER] = {"start_after", "startafter",
                          "startnoearlierthan|startnotearlierthan|startonorafter|startnotbefore|"
                          "notbefore|noearlierthan|snet|anfangnichtfrüherals"},
    [ROLE_START_BY] = {"start_by", "startby",
                       "startnolaterthan|startnotlaterthan|startonorbefore|muststartby|snlt|"
                       "anfangnichtspäterals"},
    [ROLE_FINISH_AFTER] = {"finish_after", "finishafter",
                           "finishnoearlierthan|finishnotearlierthan|finishonorafter|"
                           "finishnotbefore|fnet|endenichtfrüherals"},
    [ROLE_FINISH_BY] = {"finish_by", "finishby",
                        "finishnolaterthan|finishnotlaterthan|finishonorbefore|mustfinishby|"
                        "completeby|nolaterthan|deadline|fnlt|endenichtspäterals"},
};

enum { LONGEST_UNIT = 16 };

static const char currencies[] = "usd|eur|gbp|chf|cny|rmb|jpy|inr|cad|aud|€|£|¥|元";

const char *role_name(Role role) {
    return roles[role].name;
}

const char *header_key(const char *header, size_t length, char key[HEADER_KEY_SIZE]) {
    size_t used = 0;
    length = length < HEADER_KEY_SIZE ? length : 0;
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)header[i];
        size_t space = words_space(header + i);
        if (space > 0) {
            i += space - 1;
        } else if (isalnum(byte) || byte >= 0x80 || byte == '#' || byte == '/' || byte == '%') {
            /* The capitals of Latin-1, such as Ä, lie 32 below their small letters too. */
            bool accented = used > 0 && key[used - 1] == '\xC3' && byte >= 0x80 && byte < 0x9F;
            key[used++] = (char)(accented ? byte + 32 : tolower(byte));
        }
    }
    key[used] = '\0';
    return key;
}

static Meaning look_up(const char *key, size_t length) {
    size_t prefix = words_prefix("task|activity|job", key);
    for (size_t skipped = 0;; skipped = prefix) {
        for (Role role = 0; role < ROLE_COUNT; role++) {
            if (words_have(roles[role].plain, key + skipped, length - skipped)) {
                return (Meaning){.role = role, .fit = FIT_PLAIN};
            }
            if (words_have(roles[role].loose, key + skipped, length - skipped)) {
                return (Meaning){.role = role, .fit = FIT_LOOSE};
            }
        }
        if (skipped == prefix || prefix >= length) {
            return (Meaning){.role = ROLE_COUNT};
        }
    }
}

static const char *without_in(const char *key) {
    return key + words_prefix("in", key);
}

/* The meaning of a key whose first `length` bytes are a synonym, and whose rest is a unit. */
static Meaning look_up_with_unit(const char *key, size_t length) {
    const char *rest = key + length;
    TimeUnit unit = time_unit_find(without_in(rest));
    bool is_currency =
        words_include(currencies, without_in(rest)) || words_include(currencies, rest);
    bool is_number = rest[strspn(rest, "0123456789")] == '\0';
    if (unit == UNIT_UNKNOWN && !is_currency && !is_number) {
        return (Meaning){.role = ROLE_COUNT};
    }
    Meaning meaning = look_up(key, length);
    bool is_time = meaning.role == ROLE_DURATION || meaning.role == ROLE_LAG;
    bool is_money = meaning.role == ROLE_COST || meaning.role == ROLE_VALUE;
    if ((is_time && unit != UNIT_UNKNOWN) || (is_money && is_currency) ||
        (meaning.role == ROLE_PREDECESSORS && is_number)) {
        meaning.unit = is_time ? unit : UNIT_NONE;
        return meaning;
    }
    return (Meaning){.role = ROLE_COUNT};
}

static Meaning look_up_whole(const char *key) {
    size_t length = strlen(key);
    Meaning meaning = look_up(key, length);
    size_t first_cut = length > LONGEST_UNIT ? length - LONGEST_UNIT : 1;
    for (size_t cut = first_cut; meaning.role == ROLE_COUNT && cut < length; cut++) {
        meaning = look_up_with_unit(key, cut);
    }
    if (meaning.role == ROLE_COUNT &&
        words_include("days|workdays|workingdays|weeks|months", key)) {
        meaning = (Meaning){.role = ROLE_DURATION, .fit = FIT_LOOSE, .unit = time_unit_find(key)};
    }
    return meaning;
}

/* A remark in brackets, as in "Duration (weeks)", may give a unit or make the column a rate. */
Meaning role_of_header(const char *header) {
    const char *wide = strstr(header, "（");
    size_t length = wide != NULL ? (size_t)(wide - header) : strcspn(header, "([");
    const char *remark = header + length + words_prefix("(|[|（", header + length);
    const char *wide_end = strstr(remark, "）");
    char key[HEADER_KEY_SIZE];
    Meaning meaning = look_up_whole(header_key(header, length, key));
    header_key(remark, wide_end != NULL ? (size_t)(wide_end - remark) : strlen(remark), key);
    TimeUnit unit = time_unit_find(without_in(key));
    if (unit != UNIT_UNKNOWN && unit != UNIT_NONE) {
        meaning.unit = unit;
    }
    meaning.elapsed = words_include("calendardays|elapseddays|edays", without_in(key));
    if (meaning.role == ROLE_COST || meaning.role == ROLE_VALUE) {
        meaning.scaled = words_prefix("k|m|000|1000|thousand|万|千", without_in(key)) > 0;
        if (strpbrk(key, "/%") != NULL || strstr(key, "per") != NULL) {
            return (Meaning){.role = ROLE_COUNT};
        }
    }
    return meaning;
}
