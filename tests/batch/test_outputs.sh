#!/usr/bin/env bash
# What a batch writes: rows, columns, groups and the page.
source tests/support/shell.sh
source tests/support/batch.sh
input=$scratch/input.jsonl
folder=$scratch/folder

jq -c '.name = "=<script>alert(\"项目\")</script> مشروع"' data/paper-example.json >"$scratch/named.json"
{
    jq -c '.name = "tight" | .deadline = 5' data/paper-example.json
    echo '{"name": "<b>bad</b>", "<i>": 1}'
    "$MAXNPV" generate --size 10,6 --count 2 --factor advance=0.2,0 --factor financing=raised,overdraft
} >"$input"
expect_status 1 "$MAXNPV" batch "$input" "$scratch/named.json" --out "$folder" --yardstick \
    --group-by size --group-by advance --group-by discount-rate
expect_text "$scratch/err" "input.jsonl:2"
expect_text "$scratch/err" "1 of 19"
expect_text "$scratch/out" "17 optimal, 1 infeasible, 1 error"
expect_equal "$(head -n 3 "$folder/results.jsonl" | jq -r .status | xargs)" "infeasible error optimal"
expect_equal "$(jq -c keys "$folder/results.jsonl" | sort -u | wc -l)" 1

# Every scalar has its column, also the factors that the first rows lack.
missing=$(jq -r 'del(.schedule, .terms.payment_events) | select(.npv) | paths(type != "object") |
    join(".")' "$folder/results.jsonl" | sort -u |
    comm -23 - <(head -n 1 "$folder/results.csv" | tr , '\n' | sort))
expect_equal "$missing" ""
expect_equal "$(wc -l <"$folder/results.csv")" 20
expect_equal "$(sed -n 4p "$folder/results.csv" | cut -d, -f3)" \
    "$(sed -n '3s/.*,"npv":\([^,]*\),.*/\1/p' "$folder/results.jsonl")"
expect_text "$folder/results.csv" "\"'=<script>"

summary=$folder/summary.csv
expect_equal "$(csv_column level "$summary")" "all 6 10 17  0 0.1 0.2  0.01 "
expect_equal "$(csv_column count "$summary")" "19 8 8 2 1 8 2 8 1 18 1"
# expect_statistic COLUMN FILTER: the whole batch's figure is what jq makes of the rows.
expect_statistic() {
    jq -se --argjson got "$(csv_column "$1" <(head -n 2 "$summary"))" \
        "def mean: add / length; ($2) as \$wanted | (\$got - \$wanted | fabs) <= 1e-12 * \$wanted" \
        "$folder/results.jsonl" >/dev/null || fail "$1 is not $2"
}
expect_statistic mean_npv 'map(.npv // empty) | mean'
expect_statistic ard 'map(.rd // empty) | mean'
expect_statistic mrd 'map(.rd) | max'
expect_statistic max_seconds 'map(.seconds) | max'
expect_statistic optimal_share '17 / 19'

expect_status 2 "$MAXNPV" merge "$folder" --group-by advanse
expect_text "$scratch/err" 'did you mean "advance"'

# A batch finds that out before it solves, though only its last instance has a key.
{
    "$MAXNPV" generate --size 5 --count 2
    "$MAXNPV" generate --size 5 | jq -c '.factors.crew = 2'
} >"$scratch/crews.jsonl"
expect_status 2 "$MAXNPV" batch "$scratch/crews.jsonl" --out "$scratch/crews" --group-by crow
expect_text "$scratch/err" 'did you mean "crew"'
[[ ! -e $scratch/crews ]] || fail "work was done before the key was refused"
expect_status 0 "$MAXNPV" batch "$scratch/crews.jsonl" --out "$scratch/crews" --group-by crew
expect_status 0 "$MAXNPV" batch <(cat "$scratch/crews.jsonl") --out "$scratch/piped-crews" --group-by crew --threads 1
expect_text "$scratch/err" 'so far, cannot group by "crew"'

report=$folder/report.html
for text in "Time per instance" "Mean NPV by advance" "Mean NPV by financing" "Slowest instances" \
    "Failed instances" "&lt;b&gt;bad"; do
    expect_text "$report" "$text"
done
expect_status 0 "$MAXNPV" batch "$scratch/named.json" --out "$scratch/one"
expect_text "$scratch/one/report.html" "&lt;/script&gt; مشروع"
! grep -E '<script>|<b>bad|<i>"' "$report" "$scratch/one/report.html" || fail "a name became markup"
