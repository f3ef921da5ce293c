#!/usr/bin/env bash
# The cash table, against the result that it belongs to.
source tests/support/shell.sh

house=(data/house.csv --terms data/house-terms.json --start-date 2027-03-01 --payment-day 25
    --periods-per-year 365 --payment-interval 0 --payment-delay 0 --own-capital 0 --advance 0)
"$MAXNPV" solve "${house[@]}" --format json >"$scratch/result.json"
expect_status 0 "$MAXNPV" evaluate "${house[@]}" --schedule "$scratch/result.json" --format cash

# expect_rows FILTER holds for the rows as objects, with the result in $result.
expect_rows() {
    jq -Rse --argjson result "$(cat "$scratch/result.json")" '
        def near(other): (. - other | fabs) < 1e-6;
        def worth(amount): map(amount * (-$result.terms.discount_rate * .period | exp)) | add;
        rtrimstr("\n") / "\n" | map(. / ",") | .[0] as $names | .[1:]
        | map([$names, map(tonumber? // .)] | transpose | map({(.[0]): .[1]}) | add) | '"$1" \
        "$scratch/out" >/dev/null || fail "not $1: $(head -c 2000 "$scratch/out")"
}
# shellcheck disable=SC2016 # the dollars are jq's
{
    expect_rows 'map(.period) == [range($result.deadline + 1)]'
    expect_rows '.[0].date == "2027-02-28" and .[-1].date == $result.deadline_date'
    expect_rows 'map(select(.receipts > 0).date) | .[0] == "2027-03-25" and .[-1] == $result.finish_date'
    expect_rows 'worth(.financing) | near($result.parts.financing) and . > 0'
    expect_rows 'worth(.receipts - .costs - .financing) + $result.parts.retention | near($result.npv)'
    expect_rows '.[-1].balance as $last | map(.receipts - .costs) | add | near($last)'
    expect_rows 'map(.debt) | max | near($result.peak_debt)'
}

# Instances follow each other under one header, with or without dates or a schedule.
jq -c '., (.name = "tight" | .deadline = 5), .' data/paper-example.json >"$scratch/three.jsonl"
expect_status 0 "$MAXNPV" solve "$scratch/three.jsonl" --format cash
expect_equal "$(cut -d, -f1,2,4 "$scratch/out" | uniq -c | xargs)" \
    "1 instance,status,date 43 paper-example,optimal, 1 tight,infeasible, 43 paper-example,optimal,"
