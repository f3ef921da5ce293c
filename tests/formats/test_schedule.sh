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
