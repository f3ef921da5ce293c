#!/usr/bin/env bash
# Dates and calendars in terms files and options.
source tests/support/shell.sh

table=$scratch/t.csv
printf 'id,duration,predecessors,cost,value,Calendar\nA,2,,1,1,\nB,1,A,1,1,Night shift\n' >"$table"

# convert STATUS INPUT TERMS OPTION...
convert() {
    printf '{"slack": 5, "discount_rate": 0,\n%b}' "$3" >"$scratch/terms.json"
    expect_status "$1" "$MAXNPV" convert "$2" --to json --terms "$scratch/terms.json" "${@:4}"
}

# refuses STATUS TERMS MESSAGE OPTION...
refuses() {
    convert "$1" "$table" "$2" "${@:4}"
    expect_text "$scratch/err" "$3"
}

start='"start_date": "1 March 2027"'
refuses 1 "$start" 't.csv:3: task "B": unknown calendar "Night shift"'

# Both ways that the message advises work.
expect_text "$scratch/err" "--calendar 'Night shift' --weekdays mon-fri"
convert 0 "$table" "$start" --calendar 'Night shift' --weekdays mon-fri --holidays $'March 5, 2027\n8.3.2027'
expect_equal "$(jq -c '.calendars[.tasks[1].calendar] | [(.weekdays | length), .holidays]' "$scratch/out")" \
    '[5,["2027-03-05","2027-03-08"]]'
convert 0 "$table" "$start"', "calendars": {"Night shift": {"weekdays": "sat-sun"}}'
expect_equal "$(jq -c '[.calendar, .calendars[].weekdays]' "$scratch/out")" '[null,["sat","sun"]]'

convert 0 "$table" '"payment_dates": ["9;4..5", "2..7", 3, "6..8", 0]'
expect_equal "$(jq -c .payment_dates "$scratch/out")" '[0,2,3,4,5,6,7,8,9]'

refuses 1 "$start"',\n"calendar": "days"' 'terms.json:3: unknown calendar "days"'
refuses 1 "$start"',\n"calendar": "days"' 't.csv: unknown calendar "nights"' --calendar nights
refuses 1 '"calendars": {\n"a": {"weekdays": []}}' 'terms.json:3: calendar "a": it has no working day'
refuses 1 '"start_date": "2027-02-29"' 'terms.json:2: start_date is "2027-02-29", a date that does not exist'
refuses 1 '"holidays": [\n"31.6.2027"]' 'terms.json:3: holidays is "31.6.2027", a date that does not exist'
refuses 1 '"due": "2027-04-01"' 'terms.json:2: due is a date (2027-04-01), so the project needs a start_date'
refuses 1 '"weekdays": "mon-fri"' 'terms.json:2: a calendar needs a start_date'
refuses 1 "$start" 'calendar "default" has no working day' --weekdays ''
refuses 2 "$start" 'write it as 2027-04-03 or 2027-03-04' --start-date 03/04/2027
refuses 2 "$start" 'a date that does not exist' --holidays 2027-03-01,2027-02-30
refuses 2 "$start" 'weekdays must be days' --weekdays 5
convert 1 data/paper-example.json "$start"
expect_text "$scratch/err" "terms.json:2: start_date is for tasks"
