#!/usr/bin/env bash
# What cannot be done is named.
source tests/support/shell.sh

crews=tests/cli/crews.json

# expect_infeasible FILTER TEXT, of the instance as the filter changes it.
expect_infeasible() {
    jq "$1" $crews >"$scratch/changed.json"
    expect_status 0 "$MAXNPV" solve "$scratch/changed.json"
    expect_text "$scratch/out" "crews: infeasible"
    expect_text "$scratch/out" "$2"
}

expect_infeasible '.resources[0].capacity = 2' \
    "task A can never be done: it demands 3 of crew, which has at most 2"
expect_infeasible '.tasks[1].modes[].demands.crew += 3' \
    "task B can never be done: in mode 1 it demands 5 of crew, which has at most 4; in mode 2 it demands 7"
expect_infeasible '.resources[0] = {id: "crew", total: 4}' "the tasks use at least 5 of crew, whose total is 4"
expect_infeasible '.deadline = 2' "the deadline of 2 is before the earliest finish by links alone, 3"
expect_infeasible '.deadline = 4' "to the deadline of 4; the earliest finish is 5"
expect_text "$scratch/out" "Earliest finish found  5  deadline 4"
expect_infeasible '.start_date = "2027-03-01" | .tasks[0].start_after = "2027-03-08"
    | .tasks[1].predecessors = ["A"] | .tasks += [{id: "C", duration: 1, predecessors: ["B"], finish_by: "2027-03-12"}]' \
    "finish_by 2027-03-12 of task C is before its earliest finish, 2027-03-13, which follows from start_after 2027-03-08 of task A through A -> B -> C"

echo '{"schedule": {"A": 0, "B": 2}, "modes": {"A": 1, "B": 1}}' >"$scratch/schedule.json"
expect_status 1 "$MAXNPV" evaluate $crews --schedule "$scratch/schedule.json"
expect_text "$scratch/err" "resource crew has a capacity of 4 in period 2, but 5 is demanded, by A (3), B (2)"
expect_text "$scratch/out" Ledger

expect_status 1 "$MAXNPV" solve $crews --method paper
expect_text "$scratch/err" 'the method "paper" cannot plan with modes'
jq 'del(.tasks[1])' $crews >"$scratch/changed.json"
expect_status 1 "$MAXNPV" solve "$scratch/changed.json" --method paper
expect_text "$scratch/err" 'the method "paper" cannot plan with resources'
