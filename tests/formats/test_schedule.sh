#!/usr/bin/env bash
# The schedule file of `evaluate`.
source tests/support/shell.sh

evaluate() {
    "$MAXNPV" evaluate tests/formats/samples/tasks.json --schedule "$1" --format json
}

refuses() {
    echo "$1" >"$scratch/schedule.json"
    expect_status 1 evaluate "$scratch/schedule.json"
    expect_text "$scratch/err" "$2"
}

echo '{"3": 7, "A": 0, "B": 6.0}' | evaluate - >"$scratch/result.json"
expect_equal "$(jq -c '[.status, .finish, .schedule]' "$scratch/result.json")" \
    '["feasible",11,{"A":0,"B":6,"3":7}]'
expect_equal "$(jq . "$scratch/result.json" | evaluate - | jq .npv)" "$(jq .npv "$scratch/result.json")"

refuses '{"A": 0}' 'missing the time of task "B", "3"'
refuses $'{"A": 0,\n"C": 1}' 'schedule.json:2: unknown id "C"'
refuses $'{"runs": {"a": 1},\n"schedule": {"A": 0,\n"B": 5.5}}' \
    'schedule.json:3: the time of "B" must be a whole number, not 5.5'
refuses '{"A": 0, "A": 1}' "duplicate"
refuses '{"status": "infeasible", "schedule": null}' 'no schedule: its status is "infeasible"'
refuses '[0, 5, 6]' "expected a JSON object"

# The table of --format plan, as written and as spreadsheets save it.
cat >"$scratch/site.json" <<'END'
{"name": "site", "slack": 9, "discount_rate": 0.01, "tasks": [
 {"id": "007", "name": "Dig; \"deep\"", "duration": 2, "cost": 5, "value": 9},
 {"id": "1.50", "duration": 1, "cost": 5, "value": 9, "predecessors": ["007"]},
 {"id": "-é", "duration": 3, "cost": 5, "value": 9}]}
END

# expect_schedule INSTANCE SCHEDULE OPTION... reads the table from standard input.
expect_schedule() {
    cat >"$scratch/plan.csv"
    expect_status 0 "$MAXNPV" evaluate "$1" --schedule "$scratch/plan.csv" --format json "${@:3}"
    expect_equal "$(jq -c '[.schedule[]]' "$scratch/out")" "$2"
}

refuses_plan() {
    cat >"$scratch/plan.csv"
    expect_status 1 "$MAXNPV" evaluate "$1" --schedule "$scratch/plan.csv"
    expect_text "$scratch/err" "$2"
}

site=$scratch/site.json
example=data/paper-example.json
"$MAXNPV" solve "$site" "$example" --format plan >"$scratch/both.csv"
for instance in "$site" "$example"; do
    expect_schedule "$instance" "$("$MAXNPV" solve "$instance" --format json | jq -c '[.schedule[]]')" \
        <"$scratch/both.csv"
    expect_equal "$(cat "$scratch/err")" ""
done

printf 'My plan\r\nStart;ID;finish\r\n4,00;-\xe9;3\r\n\r\n3;1,5;4\r\n1;7;3\r\n8;;\r\n' | expect_schedule "$site" "[1,3,4]"
expect_text "$scratch/err" "plan.csv:3: the starts count; in 1 row"
printf 'id\tstart\n007\t0\n1.5\t2\n-é\t5\n' | iconv -t UTF-16 | expect_schedule "$site" "[0,2,5]"
iconv -t GB18030 "$site" >"$scratch/chinese.json"
for encoding in UTF-8 GB18030; do
    printf 'id,start\n007,0\n1.5,2\n-é,5\n' | iconv -t $encoding |
        expect_schedule "$scratch/chinese.json" "[0,2,5]" --encoding gb18030
done
printf 'id,start\n007,0\n1.5,2.5\n' | refuses_plan "$site" 'plan.csv:3: the start must be a whole number'
printf 'id;start\n007;1,000\n' | refuses_plan "$site" 'no separator of thousands, not "1,000"'
printf 'id,start\n007,\n' | refuses_plan "$site" 'plan.csv:2: the start must be'
printf 'id,start\n007,0\n7,1\n' | refuses_plan "$site" 'plan.csv:3: the schedule has task "007" twice'
printf 'id,start\n007,0\n' | refuses_plan "$site" 'missing the time of task "1.50", "-é"'
printf 'id,start,Start\n007,0,1\n' | refuses_plan "$site" "two columns are called start"
printf 'id,begin\n007,0\n' | refuses_plan "$site" "the columns id and start"
"$MAXNPV" solve "$site" --deadline 1 --format plan | refuses_plan "$site" 'has no schedule of "site"'

# with_start EVENT TIME [ROWS] changes the start of the first arcs from an event of the example.
with_start() {
    grep -v '^site' "$scratch/both.csv" | awk -F, -v OFS=, -v from="$1" -v start="$2" -v rows="${3:-99}" \
        '$5 == from && rows-- > 0 { $8 = start } 1'
}
with_start 2 15 | expect_schedule "$example" "$(jq -c '[.schedule[]]' <("$MAXNPV" solve "$example" --format json | jq '.schedule["2"] = 15'))"
expect_equal "$(jq '.npv * 100 | round' "$scratch/out")" 195936
with_start 1 1 1 | refuses_plan "$example" 'all activities from event "1" start together'

# Starts as dates. A takes Thursday, Friday and Monday.
dated=$scratch/dated.json
cat >"$dated" <<'END'
{"start_date": "2027-03-01", "weekdays": "mon-fri", "slack": 30, "discount_rate": 0.001, "tasks": [
 {"id": "A", "duration": 3, "cost": 5, "value": 9}, {"id": "status", "duration": 1}]}
END
echo '{"A": 3, "status": "15 Mar 2027"}' | expect_schedule "$dated" "[3,14]"
echo '{"A": "3/4/2027"}' | refuses_plan "$dated" 'plan.csv:1: the time of "A" "3/4/2027" is ambiguous'
refuses '{"A": "2027-03-04"}' "so the project needs a start_date"
for plan in 'id,start,finish,start_date,finish_date\nA,3,8,2027-03-04,2027-03-08\nstatus,14,15,,\n' \
    'id;start_date;finish_date\nA;04/03/2027;08/03/2027\nstatus;15/03/2027;\n' \
    'id,start,start_date\nA,,3/4/27\nstatus,3/15/27,\n'; do
    printf '%b' "$plan" | expect_schedule "$dated" "[3,14]"
    expect_equal "$(cat "$scratch/err")" ""
done
printf 'id,start_date\nA,3/4/27\nstatus,3/5/27\n' | expect_schedule "$dated" "[3,4]" --date-order mdy
printf 'id,start_date\nA,3/4/27\nstatus,3/5/27\n' | refuses_plan "$dated" "with --date-order dmy"
printf 'id,start,finish,finish_date\nA,3,6,\nstatus,0,1,2027-03-02\n' | expect_schedule "$dated" "[3,0]"
expect_text "$scratch/err" "plan.csv:2: the starts count; in 2 rows"
printf 'id,start,start_date\nA,3,2027-03-05\n' | refuses_plan "$dated" \
    "plan.csv:2: the start is 3, which is 2027-03-04, but the start_date is 2027-03-05, which is 4; change both"
printf 'id,start_date\nA,46450\n' | refuses_plan "$dated" "plan.csv:2: the plan's start_date must be a date"
printf 'id,start_date\n007,2027-03-04\n' | refuses_plan "$site" "so the project needs a start_date"
printf 'id,start,start_date\n007,0,2027-03-04\n1.5,2,\n-é,5,\n' | expect_schedule "$site" "[0,2,5]"
expect_text "$scratch/err" "plan.csv:2: the column start_date is ignored"
