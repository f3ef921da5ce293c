#!/usr/bin/env bash
# Each limit of docs/planners.md, under a 1 GB memory cap: a file at the limit is read, and one just
# past it is refused by name.
# lane: side
source tests/support/shell.sh

capped() {
    (ulimit -v $((1024 * 1024)) && exec timeout 120 "$MAXNPV" convert "$scratch/big" --draw-costs --to json)
}

# holds_at LIMIT MAKER calls the maker with the limit, and with one more.
holds_at() {
    "$2" "$1" >"$scratch/big"
    expect_status 0 capped
    "$2" $(($1 + 1)) >"$scratch/big"
    expect_status 1 capped
    expect_text "$scratch/err" " $1 "
}

# xer TASKS takes further tables from standard input. A comma stands for a tab.
xer() {
    {
        printf 'ERMHDR,8\n%%T,PROJECT\n%%F,proj_id,plan_start_date\n%%R,1,2027-03-01\n'
        printf '%%T,TASK\n%%F,proj_id,remain_drtn_hr_cnt,task_id,task_code\n'
        seq "$1" | sed 's/.*/%R,1,8,&,&/'
        cat
        echo %E
    } | tr , '\t'
}

# xml takes the calendar's content from standard input, and has 10 elements of its own.
xml() {
    printf '<Project><StartDate>2027-03-01</StartDate><CalendarUID>1</CalendarUID><Calendars><Calendar><UID>1</UID>'
    cat
    echo '</Calendar></Calendars><Tasks><Task><UID>1</UID><Duration>PT8H</Duration></Task></Tasks></Project>'
}

repeat() {
    awk -v text="$1" -v count="$2" 'BEGIN { while (count-- > 0) print text }'
}

# exception TYPE FIRST DAYS
exception() {
    echo "<Exception><TimePeriod><FromDate>$2</FromDate><ToDate>$(date -uI -d "$2 + $(($3 - 1)) days")</ToDate>" \
        "</TimePeriod><Type>$1</Type><DayWorking>0</DayWorking></Exception>"
}

activities() { xer "$1" </dev/null; }
rows() { { printf '%%T,PROJCOST\n%%F,task_id\n' && repeat %R,1 $(($1 - 2)); } | xer 1; }
wbs_levels() { { printf '%%T,PROJWBS\n%%F,proj_id,wbs_id,parent_wbs_id\n' && seq "$1" | awk '{ print "%R,1," $1 "," $1 - 1 }'; } | xer 1; }
elements() { repeat '<a/>' $(($1 - 10)) | xml; }
levels() { { repeat '<a>' $(($1 - 3)) && repeat '</a>' $(($1 - 3)); } | xml; }
exceptions() { echo "<Exceptions>$(repeat "$(exception 1 1950-01-01 20000)" 49)$(exception 1 1950-01-01 $(($1 - 980000)))</Exceptions>" | xml; }

holds_at 200000 activities
holds_at 1048576 rows
holds_at 64 wbs_levels
holds_at 4000000 elements
holds_at 64 levels
holds_at 1000000 exceptions

echo "<Exceptions>$(repeat "$(exception 2 1950-01-01 300000)" 70)</Exceptions>" | xml >"$scratch/big"
expect_status 1 capped
expect_text "$scratch/err" "limit of 20000000 days"
echo "every limit holds under 1 GB"
