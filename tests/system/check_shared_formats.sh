#!/usr/bin/env bash
# Public benchmark files, task tables and real projects give their task counts and critical paths.
# lane: side
source tests/support/shell.sh

shared=${MAXNPV_SHARED:-../shared}
[[ -d $shared/formats && -d $shared/real ]] || exit 77
checked=0

# expect_network FILE TASKS CRITICAL_PATH OPTION... leaves the warnings in $scratch/warnings.
expect_network() {
    "$MAXNPV" convert "$1" "${@:4}" --to json >"$scratch/a.json" 2>"$scratch/warnings" ||
        fail "$(cat "$scratch/warnings")"
    "$MAXNPV" solve "$scratch/a.json" --deadline 0 --format json >"$scratch/result"
    expect_equal "$1 $(jq '.tasks | length' "$scratch/a.json") $(jq .critical_path "$scratch/result")" "$1 $2 $3"
    "$MAXNPV" convert "$scratch/a.json" --to csv | "$MAXNPV" convert - --to json >"$scratch/copy.json"
    expect_equal "$(cat "$scratch/copy.json")" "$(cat "$scratch/a.json")"
    checked=$((checked + 1))
}

while IFS=, read -r name tasks path _ note; do
    file=$shared/formats/$name
    options=(--draw-costs)
    case $name in
    theatre_crash_costs.csv)
        expect_status 0 "$MAXNPV" inspect "$file"
        expect_text "$scratch/out" 'duration "Most Likely"'
        ;;
    C2011-12_input_sheet.xlsx)
        expect_status 1 "$MAXNPV" convert "$file" --to json
        expect_text "$scratch/err" '"Total Cost", is empty'
        IFS=, read -r _ tasks path _ < <(grep ^C2011-12 "$shared/real/expected.csv")
        options=(--column 'cost=Fixed Cost' --markup 20% --slack 0 --discount-rate 0)
        ;;
    esac
    expect_network "$file" "$tasks" "$path" "${options[@]}"
    case $note in
    *"header counts"*) expect_text "$scratch/warnings" "the header counts" ;;
    *"shortest modes"*) [[ $name == m11_1.mm ]] || expect_text "$scratch/warnings" "shortest mode" ;;
    esac
done < <(tail -n +2 "$shared/formats/expected.csv" | tr -d '\r')

terms=(--slack 20 --discount-rate 0.0004 --advance 0.05 --progress 0.95 --retention 0.05
    --retention-period 250 --financing overdraft --financing-rate 0.0005 --payment-interval 20
    --payment-delay 20)
while IFS=, read -r name tasks path earliest_npv _; do
    expect_network "$shared/real/$name.csv" "$tasks" "$path" "${terms[@]}"
    "$MAXNPV" solve "$scratch/a.json" --time-limit 0.01 --format json >"$scratch/result"
    jq -e --argjson wanted "$earliest_npv" '.earliest_npv - $wanted | fabs < 0.0051' \
        "$scratch/result" >/dev/null || fail "$name: the earliest schedule is not worth $earliest_npv"
done < <(tail -n +2 "$shared/real/expected.csv")

instances=$(find "$shared"/{formats,real}/ -type f ! -name expected.csv ! -name risk.csv ! -name '*.md' | wc -l)
expect_equal $checked "$instances"
echo "$checked files give their task counts and critical paths"
