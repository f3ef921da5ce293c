#!/usr/bin/env bash
# --write: what it keeps of its input, and what it refuses.
source tests/support/shell.sh

cp data/footbridge* data/house* "$scratch"
cd "$scratch"
solve() { "$MAXNPV" solve "$1" --terms footbridge-terms.json --quiet "${@:2}"; }
# The plan's columns are counted from the end, as a name may hold commas.
planned() { awk -F, 'NR > 1 { print $(NF - 10), $(NF - 9) }'; }
earliest() { solve "$@" --format plan | awk -F, 'NR > 1 { print $(NF - 8), $(NF - 7) }'; }
other_tables() { awk '/^%T/ { is_patched = /\t(TASK|TASKRSRC)\r?$/ } !is_patched' "$1"; }

for type in xer xml; do
    solve "footbridge.$type" --format plan --write "plan.$type" | planned >wanted
    [[ $(earliest "footbridge.$type") != $(cat wanted) ]] || fail "the plan moves nothing"
    expect_equal "$(earliest "plan.$type")" "$(cat wanted)"
    expect_status 0 "$MAXNPV" solve "plan.$type" --terms footbridge-terms.json --resources keep --write "again.$type"
    expect_equal "$(cat err)" ""
    # From a pipe too, and for a schedule that is given.
    solve - --format json --write "piped.$type" <"footbridge.$type" >result.json
    cmp "piped.$type" "plan.$type"
    "$MAXNPV" evaluate "footbridge.$type" --terms footbridge-terms.json --schedule result.json \
        --write "given.$type" --quiet >/dev/null
    cmp "given.$type" "plan.$type"
    # Milestones keep their dates through a table and through JSON.
    solve "footbridge.$type" --format plan >plan.csv
    "$MAXNPV" convert "footbridge.$type" --terms footbridge-terms.json --to json --quiet >copy.json
    expect_equal "$("$MAXNPV" evaluate copy.json --schedule plan.csv --format plan 2>&1 | planned)" "$(cat wanted)"
    expect_equal "$(jq -c '.tasks[-1] | [.outline, .milestone]' copy.json)" '[["Finishing"],"finish"]'
    # The copy has the encoding and the mark of its input.
    iconv -t UTF-16 "footbridge.$type" >"wide.$type"
    solve "wide.$type" --write "wide-plan.$type" >/dev/null
    iconv -t UTF-16 "plan.$type" | cmp - "wide-plan.$type"
done
cmp <(other_tables footbridge.xer) <(other_tables plan.xer)
LC_ALL=C sed 's/Fabricate/Fabriqu\xe9/' footbridge.xer >latin.xer
solve latin.xer --write latin-plan.xer | grep -q Fabriqué || fail "the name is lost"
LC_ALL=C sed 's/Fabricate/Fabriqu\xe9/' plan.xer | cmp - latin-plan.xer

# A limit gives up its slot to the hold, and stays.
sed -E 's/(A410.*\t40\t40\t\t\t)\t/\1CS_MEOB\t2027-06-30 17:00/' footbridge.xer >limit.xer
solve limit.xer --write limit-plan.xer >/dev/null
expect_text limit-plan.xer $'CS_MSOA\t2027-05-28 08:00\tCS_MEOB\t2027-06-30 17:00'
sed 's|1600000</RemainingCost>|&<ConstraintType>7</ConstraintType><ConstraintDate>2027-06-30T17:00:00</ConstraintDate><LevelingDelay>14400</LevelingDelay>|
    s|<TaskUID>11</TaskUID>.*</Units>|&<TimephasedData><Type>1</Type></TimephasedData>|' footbridge.xml >limit.xml
solve limit.xml --write limit-plan.xml >/dev/null
expect_text limit-plan.xml '>4</ConstraintType><ConstraintDate>2027-05-28T08:00:00</ConstraintDate><Deadline>2027-06-30T17:00:00</Deadline><LevelingDelay>0<'
expect_text limit-plan.xml '<Start>2027-05-28T08:00:00</Start><Units>2</Units></Assignment>'

# A new file, with names that look like markup, a maximal lag and crews.
jq '.tasks[1].name = "</Name> & \u0001 <b>" | .tasks[2].predecessors += [{id: 4, type: "SS", lag: -30}]' copy.json >odd.json
expect_status 0 "$MAXNPV" solve odd.json --format plan --write new.xml
expect_text err "leaves out 1"
expect_equal "$(earliest new.xml)" "$(planned <out)"
expect_equal "$("$MAXNPV" convert new.xml --draw-costs --to json --quiet | jq -r '.tasks[1].name')" "</Name> &   <b>"
solve footbridge.xer --capacity 'crew=6; 9 from 2027-04-01' --resources keep --write crews.xml >/dev/null
expect_equal "$("$MAXNPV" convert crews.xml --draw-costs --resources keep --to json --quiet | jq -c .resources)" \
    '[{"id":"crew","capacity":6,"changes":[{"from":"2027-04-01","capacity":9}]}]'

# refused STATUS MESSAGE ARGUMENT...
refused() {
    expect_status "$1" "$MAXNPV" solve "${@:3}"
    expect_text err "$2"
    [[ $(find . -name '*no.x*' -o -name '.*[0-9a-f]') == "" ]] || fail "a file is left: $*"
}
terms=(--terms footbridge-terms.json)
ln -s footbridge.xer link.xer
refused 2 "would replace link.xer" footbridge.xer "${terms[@]}" --write link.xer
cmp footbridge.xer "$OLDPWD/data/footbridge.xer"
refused 2 "ends in .xer (P6) or .xml" footbridge.xer "${terms[@]}" --write no.xls
refused 2 "one instance" footbridge.xer footbridge.xml "${terms[@]}" --write no.xer
refused 2 "only as a copy" footbridge.xml "${terms[@]}" --write no.xer
refused 2 "add --start-date" house.csv --terms house-terms.json --write no.xml
refused 1 "the status is infeasible" footbridge.xer "${terms[@]}" --deadline 2027-04-01 --write no.xer
refused 1 "--markup 20% or --price MONEY. Also, missing terms: deadline (or slack);" \
    footbridge.xer --discount-rate-per-year 8% --write no.xer
refused 1 "finished activities and summaries are no tasks" footbridge.xer "${terms[@]}" --payment-events A100
printf '\320\317\021\340\0' >site.mpp
refused 1 "Save As with the type XML" site.mpp

# A folder stands for its projects, and not for other XML.
mkdir folder
cp footbridge.x* folder
echo '<?xml version="1.0"?><notes/>' >folder/notes.xml
expect_equal "$(solve folder --format json | wc -l)" 2

# Unpaid work is billed with the first payment, and is a part of the price.
solve footbridge.xer --unpaid-work 1000 --format json >unpaid.json
solve footbridge.xer --format json >paid.json
jq -es '.[0].terms.price - .[1].terms.price - 1000 | fabs < 1e-6' unpaid.json paid.json >/dev/null
solve footbridge.xer --unpaid-work 1000 --format plan | grep -q 'unpaid work.*,1000,950,46,' || fail "it is not paid on 24 April"
