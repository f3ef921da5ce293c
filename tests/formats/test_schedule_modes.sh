#!/usr/bin/env bash
# Modes in the schedule file of `evaluate`.
source tests/support/shell.sh

sample=tests/formats/samples/crews.json

# evaluate STATUS SCHEDULE OPTION...
evaluate() {
    printf '%b' "$2" >"$scratch/plan"
    expect_status "$1" "$MAXNPV" evaluate $sample --schedule "$scratch/plan" --format json "${@:3}"
}

# finishes FINISH SCHEDULE
finishes() {
    evaluate 0 "$2"
    expect_equal "$(jq -c '[.status, .finish]' "$scratch/out")" "[\"feasible\",$1]"
}

# refuses SCHEDULE MESSAGE
refuses() {
    evaluate 1 "$1"
    expect_text "$scratch/err" "$2"
}

times='{"dig": 0, "wall": 14, "yard": 0}'
finishes 20 "{\"schedule\": $times, \"modes\": {\"wall\": 1, \"dig\": 1}}"
finishes 18 "{\"modes\": {\"wall\": 2}, \"schedule\": $times}"
finishes 18 'id,duration,start,finish,mode\ndig,4,0,4,1\nwall,4,14,18,2\nyard,2,0,2,\n'
expect_equal "$(cat "$scratch/err")" ""
finishes 20 'id;duration;start;Mode\ndig;4;0;\nwall;4;14;1,00\nyard;2;0;\n'
expect_text "$scratch/err" "plan:3: the starts count"

refuses "$times" 'missing the mode of task "wall", which has 2'
refuses "{\"schedule\": $times, \"modes\": null}" 'missing the mode of task "wall"'
refuses "{\"schedule\": $times,\n\"modes\": [2]}" 'plan:2: modes must be an object'
refuses "{\"schedule\": $times, \"modes\": {\n\"wall\": 0}}" 'plan:2: "wall" has no mode 0, only modes 1 to 2'
refuses "{\"modes\": {\"wall\": 1,\n\"dig\": 2},\n\"schedule\": $times}" 'plan:2: "dig" has no mode 2, only mode 1'
refuses "{\"schedule\": $times, \"modes\": {\"roof\": 1}}" 'unknown id "roof"'
refuses "{\"schedule\": $times, \"modes\": {\"wall\": 1.5}}" 'the mode of "wall" must be a whole number'
refuses 'id,start\ndig,0\nwall,14\nyard,0\n' 'plan:3: the schedule is missing the mode of task "wall"'
refuses 'id,start,mode\ndig,0,\nwall,14,3\nyard,0,\n' 'plan:3: "wall" has no mode 3'
refuses 'id,start,mode\ndig,0,\nwall,14,fast\nyard,0,\n' 'plan:3: the mode must be a number from 1'

# A project without modes has no use for that column.
sample=tests/formats/samples/tasks.json
finishes 11 'id,start,mode\nA,0,Auto\nB,6,2\n3,7,\n'
expect_text "$scratch/err" "plan:3: the column mode is ignored"
