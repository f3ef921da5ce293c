#!/usr/bin/env bash
# shellcheck source=tests/support/shell.sh
source tests/support/shell.sh

sweep=("$MAXNPV" sweep data/paper-example.json)

expect_json() {
    jq -se "$1" "$scratch/out" >/dev/null || fail "not $1: $(head -c 2000 "$scratch/out")"
}

# Every optimum of the paper's Table 5.
expect_status 0 "${sweep[@]}" --format csv --vary financing_rate=2%:10%:1% \
    --vary progress=0.7:0.9:0.025 --vary advance=0:0.2:0.025 --vary retention=0.06:0.14:0.01 \
    --vary retention-period=40:120:10 --vary discount_rate=0.006:0.014:0.001
expect_text "$scratch/out" term,value,npv,status,
matches=$(paste -d, data/paper-table5.csv "$scratch/out" |
    awk -F, '$1 == $5 && $2 "" == $6 "" && ($4 - $7) ^ 2 < 1e-8 && $8 == "optimal"' | wc -l)
expect_equal "$matches $(wc -l <"$scratch/out")" "54 55"

# Invalid and infeasible points are marked, and left out of the fit.
varied=(--vary advance=-0.1:0.8:0.3 --vary deadline=36:38 --vary "financing=raised,overdraft")
expect_status 0 "${sweep[@]}" "${varied[@]}" --format json --threads 3
expect_json 'map(.value) == [-0.1, 0.2, 0.5, 0.8, 36, 37, 38, "raised", "overdraft"]'
expect_json 'map(.status[:3]) == ["err", "opt", "opt", "err", "inf", "opt", "opt", "opt", "opt"]'
expect_json '.[3].npv == null and (.[3].message | test("must not exceed progress"))'
expect_json '(.[0].slope - (.[2].npv - .[1].npv) / 0.3 | fabs) < 1e-6'
expect_json '(.[8].npv + 670.6655 | fabs) < 1e-4 and .[8].slope == null'
"${sweep[@]}" "${varied[@]}" --format json --threads 1 | cmp - "$scratch/out"

expect_status 0 "${sweep[@]}" "${varied[@]}" --vary discount_rate=0.014:0.006:-0.004
expect_text "$scratch/out" "invalid"
grep -qE '^  discount_rate +-19[0-9]{4} .* exponential$' "$scratch/out" || fail "$(cat "$scratch/out")"

# Other options hold at every point, and the varied term wins over its own option.
expect_status 0 "${sweep[@]}" --financing-rate 0 --advance 0.2 --vary advance=0.1 --format json
expect_json '(.[0].npv - 2139.0233 | fabs) < 1e-4'

expect_json '.[0] | has("finish_date") | not'

# Each point's finish is dated from its own start.
echo '{"start_date": "2027-03-01", "slack": 4, "discount_rate": 0.01,
    "tasks": [{"id": "A", "duration": 3, "cost": 6, "value": 9}]}' >"$scratch/dated.json"
dated=("$MAXNPV" sweep "$scratch/dated.json" --vary deadline=2027-02-23:2027-03-09:7
    --vary "start_date=2027-12-30,2027-03-01" --vary "accrual=lump,even")
expect_status 0 "${dated[@]}" --format json
expect_json 'map(.value) == ["2027-02-23", "2027-03-02", "2027-03-09", "2027-12-30", "2027-03-01",
    "lump", "even"]'
expect_json 'all(has("finish_date")) and
    map(.finish_date)[:5] == [null, null, "2027-03-03", "2028-01-01", "2027-03-03"]'
expect_status 0 "${dated[@]}" --format csv
expect_text "$scratch/out" ",message,finish_date"
expect_status 0 "${dated[@]}" --report "$scratch/dated.html"
grep -qE '^  2027-12-30 .* optimal +2028-01-01 ' "$scratch/out" || fail "$(cat "$scratch/out")"
expect_text "$scratch/dated.html" ">1 Mar</text>"
expect_text "$scratch/dated.html" ">Jul</text>"

expect_status 2 "${sweep[@]}"
expect_text "$scratch/err" "nothing is varied"
expect_status 2 "${sweep[@]}" --vary advanse=0:1:0.5
expect_text "$scratch/err" 'did you mean "advance"'
expect_status 2 "${sweep[@]}" --vary advance=1:0:0.5

# The objective holds at each point, and a method that refuses the instance spoils only the points.
crews=(tests/cli/crews.json --vary "advance=0,0.1")
expect_status 0 "$MAXNPV" sweep "${crews[@]}" --format json
expect_equal "$(jq .finish "$scratch/out" | xargs)" "7 7"
expect_status 0 "$MAXNPV" sweep "${crews[@]}" --format json --objective finish
expect_equal "$(jq .finish "$scratch/out" | xargs)" "5 5"
expect_status 0 "$MAXNPV" sweep "${crews[@]}" --objective finish
expect_text "$scratch/out" "NPV at the earliest finish"
expect_status 0 "$MAXNPV" sweep "${crews[@]}" --method paper --format json
expect_equal "$(jq -c '[.status, has("finish_date")]' "$scratch/out" | xargs)" "[error,false] [error,false]"
