#!/usr/bin/env bash
# Terms files, and rates per year.
source tests/support/shell.sh

house() {
    "$MAXNPV" convert data/house.csv --to json "$@"
}

# holds JQ_CONDITION OPTION...
holds() {
    house "${@:2}" | jq -e "$1" >/dev/null || fail "$*"
}

# refuses STATUS JSON MESSAGE OPTION...
refuses() {
    echo "$2" >"$scratch/terms.json"
    expect_status "$1" house --terms "$scratch/terms.json" "${@:4}"
    expect_text "$scratch/err" "$3"
}

terms=(--terms data/house-terms.json)
holds '(.discount_rate * 260 | exp) - 1.1 | fabs < 1e-12' "${terms[@]}"
holds '.financing_rate == 0.12 / 260 and .payment_interval == 20 and .slack == 15' "${terms[@]}"
holds '.discount_rate == 0.01 and .deadline == 200 and .slack == null' "${terms[@]}" \
    --discount-rate 1% --deadline 200
holds '.financing_rate == 0.12 / 52' "${terms[@]}" --periods-per-year 52
holds '.financing == "raised"' "${terms[@]}" --financing raised --financing-rate 0.01
holds '.payment_events == [4]' --slack 1 --discount-rate 0 --terms <(echo '{"payment_events": [4]}')
holds '.tasks[0].value == 6300' --slack 1 --discount-rate 0 --column value= \
    --terms <(echo '{"markup": "50%"}')

expect_status 1 house
expect_text "$scratch/err" "missing terms: deadline (or slack) and discount_rate; for example"
refuses 1 $'{\n"slack": 1,\n"advanse": 0}' 'terms.json:3: unknown key "advanse"; did you mean "advance"?'
refuses 1 '{"advance": 7}' "terms.json:1: advance must be between 0 and 1"
refuses 1 '{"discount_rate": 0, "discount_rate_per_year": 0}' "not both"
refuses 1 '{"payment_events": [77]}' 'terms.json:1: unknown payment event "77"'
refuses 2 '{}' "not both" --discount-rate 0 --discount-rate-per-year 5%
refuses 2 '{}' "--periods-per-year 260" --discount-rate-per-year 5%
refuses 2 '{}' "markup must be a number" --markup lots
refuses 1 '{"periods_per_year": 52}' "--financing overdraft" --financing-rate-per-year 5%
