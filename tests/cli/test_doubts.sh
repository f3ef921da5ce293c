#!/usr/bin/env bash
# What is valid but most likely a mistake gets a warning, and what is right gets none.
source tests/support/shell.sh
example=data/paper-example.json
house=(data/house.csv --slack 10)

# warns TEXT ARGUMENT...
warns() {
    expect_status 0 "$MAXNPV" solve "${@:2}"
    expect_text "$scratch/err" "$1"
    expect_equal "$(grep -cv 'read as: ' "$scratch/err")" 1
}

is_silent() {
    expect_status 0 "$MAXNPV" solve "$@"
    expect_equal "$(grep -v 'read as: ' "$scratch/err")" ""
}

warns "8 is 800% for each period" "$example" "$example" --discount-rate 8
expect_text "$scratch/err" "--discount-rate-per-year 8% --periods-per-year 260"
warns "in period 42, counts as 1.5; if 10% a year" "$example" --discount-rate 10%
warns "--discount-rate-per-year 10% --periods-per-year 260" "${house[@]}" --discount-rate 10%
warns "--discount-rate-per-year 3% --periods-per-year 52" "${house[@]}" --discount-rate 3% --periods-per-year 52
warns "discount_rate_per_year 10 is 1000%; if 10% is meant" "${house[@]}" \
    --discount-rate-per-year 10 --periods-per-year 260
warns "financing_rate_per_year 12 is 1200%" data/house.csv \
    --terms <(jq '.financing_rate_per_year = 12' data/house-terms.json)
warns "or 3120% in a year of 260" "${house[@]}" --discount-rate 0.0004 --financing overdraft --financing-rate 12%
warns "a fee of 600%" "$example" --financing-rate 6
warns "markup 20 is 2000%" "${house[@]}" --discount-rate 0.0004 --column value= --markup 20
expect_status 2 "$MAXNPV" solve "$example" --advance 10
expect_text "$scratch/err" "as in 10%"

is_silent "$example" --discount-rate 0.014 --financing-rate 0.1 --financing overdraft --slack 300 --effort 0.01
is_silent "${house[@]}" --discount-rate 0.014 --financing-rate 0.1
is_silent data/house.csv --terms data/house-terms.json
is_silent "${house[@]}" --discount-rate-per-year 150% --periods-per-year 260
is_silent "${house[@]}" --discount-rate 3% --periods-per-year 4
is_silent "$example" --discount-rate 8 --quiet
"$MAXNPV" generate --design paper --count 1 --size 40 >"$scratch/study.jsonl"
expect_status 0 "$MAXNPV" convert "$scratch/study.jsonl" --to json
expect_equal "$(cat "$scratch/err")" ""

warns "only the last, --deadline, counts" "$example" --slack 3 --deadline 50
warns "only the last, --slack, counts" "$example" --deadline=50 --slack=3
is_silent "$example" --slack 3 --slack 4
warns "the report is HTML, whatever it is called; name it $scratch/plan.html" "$example" \
    --report "$scratch/plan.pdf"
is_silent "$example" --report "$scratch/plan.HTM"
warns "only called feasible" "$example" --bonus 1e15
expect_text "$scratch/out" "paper-example: feasible"

expect_status 2 "$MAXNPV" solve "$example" --frobnicate
expect_equal "$(head -n 1 "$scratch/err")" "maxnpv: unknown option --frobnicate"
expect_status 1 "$MAXNPV" solve "$example" --terms <(echo '{"frobnicate": 1}')
! grep "did you mean" "$scratch/err" || fail "a far name was suggested"
