#!/usr/bin/env bash
# inspect describes every format, with or without terms and money.
source tests/support/shell.sh

# expect_facts FILTER WANTED ARGUMENT...
expect_facts() {
    expect_status 0 "$MAXNPV" inspect "${@:3}" --format json
    expect_equal "$(jq -c "$1" "$scratch/out")" "$2"
    expect_equal "$(cat "$scratch/err")" ""
}

table=$scratch/plan.csv
printf 'Nr;Vorgang;Dauer (Wochen);Vorgänger;Notizen\n1;Aushub;2;;\n2;Rohbau;3;1;nass\n3;\033[2JZaun;1;;\n' >"$table"
expect_facts '[.format, .activities, .links, .critical_path, .total_cost, .unlinked, .missing]' \
    '["table",3,1,25,null,["3"],["costs","values","deadline","discount_rate"]]' "$table"
expect_status 0 "$MAXNPV" inspect "$table"
expect_text "$scratch/out" 'duration "Dauer (Wochen)" in weeks, predecessors "Vorgänger"; ignored "Notizen"'
expect_text "$scratch/out" "Still missing"
grep -qE '^  Tasks with no links +1  3$' "$scratch/out" || fail "the loose task is not named"
! grep -q $'\033' "$scratch/out" || fail "a control character gets through"

expect_facts '[.total_cost, .total_value, .missing]' '[361625,null,["values","deadline","discount_rate"]]' data/footbridge.xer
expect_facts '[.format, .critical_path_date, .missing, .conflict]' '["mspdi","2027-06-04",[],null]' \
    data/footbridge.xml --terms data/footbridge-terms.json
expect_facts '[.missing, (.conflict | test("deadline"))]' '[["values","discount_rate"],true]' \
    data/footbridge.xml --deadline 2027-04-01
expect_facts '[.form, .activities, .critical_path, .total_value, .missing]' '["arcs",17,37,22000,[]]' data/paper-example.json
expect_facts '[.format, .resources > 0, .missing]' '["psplib",true,[]]' tests/formats/samples/network.sm --resources keep

# A table that maxnpv wrote is described too, and each instance of a stream.
"$MAXNPV" convert data/paper-example.json --to csv >"$scratch/own.csv"
expect_facts '.notes[0] | test("read as: 17 arcs")' true "$scratch/own.csv"
expect_equal "$("$MAXNPV" generate --count 3 | "$MAXNPV" inspect - --format json | wc -l)" 3

printf 'ID,Duration,Predecessors\nA,1,B\n' >"$scratch/bad.csv"
expect_status 1 "$MAXNPV" inspect "$scratch/bad.csv"
expect_text "$scratch/err" 'bad.csv:2: unknown predecessor "B"'
