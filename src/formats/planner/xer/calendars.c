/* A calendar's clndr_data is a tree of nodes "(0||name(attributes)(children))". Below the root are
 * DaysOfWeek and Exceptions, below those are days, and below a day are its shifts. */
#include "base/text.h"
#include "formats/input/limits.h"
#include "formats/planner/xer/xer.h"

#include <string.h>

enum { PART_SIZE = 128 };
enum { ROOT, SECTION, DAY, SHIFT };

typedef struct {
    char name[PART_SIZE];
    char attributes[PART_SIZE]; /* "key|value|key|value" */
} Node;

typedef struct {
    Programme *programme;
    Shifts *shifts;
    const XerRow *row;
    const char *at;
    Node path[SHIFT + 1]; /* the open nodes, by depth */
    ShiftList day;
    bool has_week;
} Walk;

static bool refuse(const Walk *walk, const char *cause, Error *error) {
    return FAIL_AT(error, xer_place(walk->row), "calendar \"%.80s\": clndr_data %s",
                   walk->shifts->name, cause);
}

static bool take_mark(Walk *walk, char mark) {
    walk->at += strspn(walk->at, " \x7F");
    bool found = *walk->at == mark;
    walk->at += found;
    return found;
}

static void take_part(Walk *walk, char part[PART_SIZE]) {
    size_t length = strcspn(walk->at, "()");
    text_trimmed(walk->at, length, part, PART_SIZE);
    walk->at += length;
}

/* What follows a node's first bracket, up to that of its children. */
static bool take_head(Walk *walk, Node *node) {
    walk->at += strspn(walk->at, "0123456789");
    walk->at += strspn(walk->at, "|");
    take_part(walk, node->name);
    bool ok = take_mark(walk, '(');
    take_part(walk, node->attributes);
    return ok && take_mark(walk, ')') && take_mark(walk, '(');
}

/* "" where the node has none of that key. */
static const char *attribute(const Node *node, const char *key, char value[PART_SIZE]) {
    for (const char *at = node->attributes; *at != '\0';) {
        size_t key_length = strcspn(at, "|");
        const char *text = at + key_length + (at[key_length] == '|');
        size_t length = strcspn(text, "|");
        if (key_length == strlen(key) && strncmp(at, key, key_length) == 0) {
            return text_trimmed(text, length, value, PART_SIZE);
        }
        at = text + length + (text[length] == '|');
    }
    return "";
}

/* Some releases write "8:00 AM". */
static bool read_clock(const Node *node, const char *key, int *clock) {
    enum { NOON = DAY_SECONDS / 2 };
    char value[PART_SIZE] = "";
    attribute(node, key, value);
    char *half = strchr(value, ' ');
    if (half == NULL) {
        return clock_parse(value, clock);
    }
    *half++ = '\0';
    bool is_late = strcmp(half, "PM") == 0;
    bool ok = clock_parse(value, clock) && (is_late || strcmp(half, "AM") == 0);
    *clock = *clock % NOON + (is_late ? NOON : 0);
    return ok;
}

static bool add_shift(Walk *walk, Error *error) {
    int from = 0;
    int to = 0;
    if (!read_clock(&walk->path[SHIFT], "s", &from) || !read_clock(&walk->path[SHIFT], "f", &to)) {
        return refuse(walk, "has a shift that is not like s|08:00|f|12:00", error);
    }
    return shift_list_add(&walk->day, from, to) ||
           refuse(walk, "has a day with too many shifts", error);
}

static bool add_weekday(Walk *walk, Workday day, Error *error) {
    const char *name = walk->path[DAY].name;
    if (name[0] < '1' || name[0] > '7' || name[1] != '\0') {
        return refuse(walk, "has a weekday that is not 1 to 7", error);
    }
    /* 1 is Sunday. */
    walk->shifts->week[(name[0] - '1' + DAYS_IN_WEEK - 1) % DAYS_IN_WEEK] = day;
    walk->has_week = true;
    return true;
}

static bool add_exception(Walk *walk, Workday day, Error *error) {
    static const CivilDate day_zero = {1899, 12, 30};
    char value[PART_SIZE];
    double days = 0;
    if (!text_to_number(attribute(&walk->path[DAY], "d", value), &days) || days < 0 ||
        days > LAST_DATE) {
        return refuse(walk, "has an exception whose day is not like d|46447", error);
    }
    return programme_add_exception(walk->programme, walk->shifts,
                                   date_of_civil(day_zero) + (int)days, day, error);
}

static bool close_node(Walk *walk, int depth, Error *error) {
    bool in_week = strcmp(walk->path[SECTION].name, "DaysOfWeek") == 0;
    if (depth < DAY || depth > SHIFT ||
        !(in_week || strcmp(walk->path[SECTION].name, "Exceptions") == 0)) {
        return true;
    }
    if (depth == SHIFT) {
        return add_shift(walk, error);
    }
    Workday day = workday_of(&walk->day, &walk->programme->arena);
    walk->day.count = 0;
    return in_week ? add_weekday(walk, day, error) : add_exception(walk, day, error);
}

static bool read_data(Walk *walk, Error *error) {
    static const char damaged[] = "is damaged: its brackets do not match";
    Node deeper;
    int depth = 0;
    if (take_mark(walk, '\0')) {
        return true;
    }
    do {
        if (take_mark(walk, '(')) {
            if (!take_head(walk, depth <= SHIFT ? &walk->path[depth] : &deeper)) {
                return refuse(walk, damaged, error);
            }
            depth++;
            continue;
        }
        bool ends_children = depth > 0 && take_mark(walk, ')');
        if (!ends_children || !take_mark(walk, ')')) {
            return refuse(walk, damaged, error);
        }
        if (!close_node(walk, --depth, error)) {
            return false;
        }
    } while (depth > 0);
    return true;
}

/* It has its base's exceptions below its own, and its base's week if it has none. */
static bool read_calendar(Xer *xer, const XerRow *row, const Shifts *base, Error *error) {
    Programme *programme = xer->programme;
    const char *name =
        xer_name(xer, row, xer_is(row, "clndr_name", "") ? "clndr_id" : "clndr_name");
    Shifts *shifts = programme_add_calendar(programme, name, row->line, error);
    Walk walk = {programme, shifts, row, .at = xer_cell(row, "clndr_data")};
    if (shifts == NULL ||
        (base != NULL && !programme_inherit_exceptions(programme, shifts, base, error)) ||
        !read_data(&walk, error)) {
        return false;
    }
    if (!walk.has_week && base != NULL) {
        memcpy(shifts->week, base->week, sizeof shifts->week);
    } else if (!walk.has_week) {
        shifts_set_usual_week(shifts);
        doubts_add(&programme->doubts, DOUBT_EMPTY_CALENDAR, name, row->line);
    }
    shifts_complete(shifts);
    xer->calendars[xer_row_number(row)] = shifts;
    return true;
}

static const Shifts *calendar_at(Xer *xer, const XerRow *row, Error *error) {
    const XerRow *chain[MOST_NESTING];
    int count = 0;
    for (; row != NULL && xer->calendars[xer_row_number(row)] == NULL; count++) {
        if (count == MOST_NESTING) {
            (void)FAIL_AT(error, xer_place(row),
                          "the calendar is based on itself, or on too many others");
            return NULL;
        }
        chain[count] = row;
        row = xer_is(row, "base_clndr_id", "")
                  ? NULL
                  : xer_find(row->table, xer_cell(row, "base_clndr_id"));
    }
    const Shifts *shifts = row == NULL ? NULL : xer->calendars[xer_row_number(row)];
    while (count-- > 0) {
        if (!read_calendar(xer, chain[count], shifts, error)) {
            return NULL;
        }
        shifts = xer->calendars[xer_row_number(chain[count])];
    }
    return shifts;
}

const Shifts *xer_calendar_of(Xer *xer, const XerRow *row, Error *error) {
    Programme *programme = xer->programme;
    const XerRow *calendar = xer_find(xer_table(xer, XER_CALENDAR), xer_cell(row, "clndr_id"));
    if (calendar != NULL) {
        return calendar_at(xer, calendar, error);
    }
    if (programme->calendar == NULL) {
        return programme_usual_calendar(programme, "standard", row->line, error);
    }
    if (!xer_is(row, "clndr_id", "")) {
        doubts_add(&programme->doubts, DOUBT_UNKNOWN_CALENDAR, xer_name(xer, row, "clndr_id"),
                   row->line);
    }
    return programme->calendar;
}
