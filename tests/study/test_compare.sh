#!/usr/bin/env bash
# compare: pairing, counts, gaps and times that can be worked out by hand, its warnings and its outputs.
source tests/support/shell.sh
source tests/support/batch.sh
samples=$PWD/tests/formats/samples
stored=$PWD/tests/batch/format-1
cd "$scratch"

# instance NAME COST VALUE [DEADLINE]: without discounting, its NPV is the value less the cost.
instance() {
    echo "{\"name\":\"$1\",\"deadline\":${4:-5},\"discount_rate\":0,\"factors\":{\"kind\":\"k$(($2 % 20))\"},
        \"tasks\":[{\"id\":\"}\\\"]\",\"duration\":2,\"cost\":$2,\"value\":$3}]}" | tr -d '\n'
    echo
}

# solve FOLDER OPTION... reads the instances.
solve() {
    "$MAXNPV" batch - --out "$@" --threads 1 --quiet >/dev/null
}

# expect_columns 'NAME...' 'CELLS; ...' ARGUMENT... has the cells of each column in the CSV.
expect_columns() {
    local name cells=
    expect_status 0 "$MAXNPV" compare --format csv "${@:3}"
    for name in $1; do
        cells+="${cells:+; }$(csv_column "$name" out)"
    done
    expect_equal "$cells" "$2"
}

{ instance gain 100 200 && instance loss 210 110 && instance even 100 100 && instance late 110 200 1; } >four.jsonl
solve own <four.jsonl

# A negative NPV, one of 0, and an infeasible instance.
printf '%s\n' name,value,seconds,status gain,50,3,timeout loss,-150,0, even,-1,1, late,,7,infeasible >rival.csv
expect_columns 'folder count optimal solved found at_best timed_out wins ties losses refuted' \
    'own rival.csv; 4 4; 3 0; 4 1; 3 3; 3 0; 0 1; 0 0; 4 1; 0 3; 0 0' own rival.csv
expect_equal "$(csv_column max_gap out); $(csv_column mean_relative_gap out)" '0 50; 0 0.5'
expect_text err 'rival.csv: hit the time limit'
expect_text err 'misses a best known of 0, which gives no relative gap (1 instance: even)'
expect_status 0 "$MAXNPV" compare own rival.csv
grep -qE '^  rival.csv +>2\.75 +>7\.00 +>[0-9.]+ +>[0-9]' out || fail "a stopped run is not marked: $(cat out)"

# Shifted by 1, the times are 4, 1, 2 and 8, and 1 throughout. Two stopped runs tie.
printf '%s\n' instance,npv,time,timed_out gain,100,3,1 loss,-100,3,0 even,,3,0 late,,3,0 >steady.csv
expect_status 0 "$MAXNPV" compare steady.csv rival.csv own --time-shift 1 --format json
jq -es 'def near(x): . - x | fabs < 1e-12; .[1]
    | (.geomean_seconds | near(pow(64; 0.25) - 1)) and (.time_ratio | near((pow(64; 0.25) - 1) / 3))
    and .finished_pairs == 3 and (.finished_time_ratio | near((pow(16; 1 / 3) - 1) / 3))
    and (.mean_primal_gap | near((1 / 2 + 1 / 3 + 1) / 3)) and .time_p == 0.75
    and [.wins, .ties, .losses] == [1, 1, 2]' out >/dev/null || fail "wrong figures: $(cat out)"

# Published values: one is improved on, and two contradict a proof.
printf 'file;best known;time (h)\nset/gain.sm;90,5;long\nset/loss.sm;-80\nlate.sm;3\nunused.sm;infeasible\n' >best.csv
expect_columns 'at_best new_best refuted max_gap' '2; 1; 2; 20' own --best-known best.csv
expect_text err 'contradicts its proof or its bound (2 instances: loss, late)'
expect_text err 'best.csv: has no row'
expect_columns 'at_best' '3' own --best-known best.csv --tolerance 20%

# Folders pair by hash, whatever the order and the names. An error row has only its name.
{ instance renamed 210 110 && instance gain 100 201 && instance even 100 100 && echo '{"name":"late"}'; } |
    solve other || true
expect_columns 'count error ties' '3 3; 0 1; 3 3' own other
expect_text err 'other: lacks instances that others have, or has them under other terms; they are left out (1 instance: gain)'
expect_columns 'status' 'optimal missing optimal optimal optimal optimal infeasible error missing optimal' \
    own other --format instances
solve dearer --overhead 1 <four.jsonl
expect_status 1 "$MAXNPV" compare own dearer
expect_text err 'no instance is in all'

# Repeated instances pair one by one, and a table's row serves for each.
cat four.jsonl four.jsonl | solve twice
expect_columns count '4 4' twice own
expect_columns count '8 8' twice rival.csv
{ instance gain 100 200 && instance gain 100 300; } | solve namesakes
expect_status 1 "$MAXNPV" compare namesakes rival.csv
expect_text err 'rival.csv:2: different instances are called "gain"'
expect_columns 'count ties' '2 2; 2 2' namesakes namesakes/results.csv

# Unmerged and incomplete folders, one of release 1.0, and other conditions.
"$MAXNPV" batch four.jsonl --out half --shard 0/2 --threads 2 --time-limit 50 >/dev/null
expect_columns 'count ties' '2 2; 2 2' own half
for doubt in '1 of 2 shards are missing' 'the numbers of threads differ' 'own has none; half has 50'; do
    expect_text err "$doubt"
done
expect_status 0 "$MAXNPV" compare "$stored/folder" "$stored/folder" --format json
jq -es '.[1] | .count > 0 and .ties == .count and .time_ratio == 1 and .time_p == 1' out >/dev/null ||
    fail "a folder does not equal itself: $(cat out)"

# An earlier finish wins though its NPV is lower, and under a spread the samples' mean counts.
instance dear 210 110 | solve soon --objective finish --discount-rate 0.1
instance dear 210 110 | solve rich --discount-rate 0.1
expect_columns 'objective mean_value losses' 'finish finish; 2 5; 0 1' soon rich
expect_text err 'rich: its objective is npv'
expect_columns 'objective losses refuted' 'npv npv; 0 1; 0 0' rich soon
instance gain 100 200 | solve risky --spread 1,1,2 --discount-rate 0.1 --samples 50 --effort 0.01 --trace
expect_columns mean_value "$(csv_column mean_sampled_npv risky/summary.csv)" risky

# Crossed keys, in merge and in compare.
expect_status 0 "$MAXNPV" merge twice --group-by deadline,kind
expect_equal "$(grep -o '^"deadline,kind","[^"]*",[0-9]*' twice/summary.csv | cut -d, -f3- | paste -sd' ')" \
    '"1, k10",2 "5, k0",4 "5, k10",2'
expect_status 0 "$MAXNPV" compare own rival.csv --group-by kind,deadline --format json
expect_equal "$(jq -sc 'map(select(.folder != "own") | [.level, .losses])' out)" \
    '[["all",3],["k0, 5",2],["k10, 1",0],["k10, 5",1]]'
for command in 'compare own' 'merge own' 'batch four.jsonl --out unused'; do
    # shellcheck disable=SC2086 # the command has several words
    expect_status 2 "$MAXNPV" $command --group-by size,knid
    expect_text err 'did you mean "kind"?'
done

# A label stays text everywhere, and the same command gives the same bytes.
label='=a_b&<i>%\{'
for round in first second; do
    expect_status 0 "$MAXNPV" compare own rival.csv --label "$label" --label rival --group-by kind \
        --format latex --report "$round.html" --charts "$round"
done
diff -r first second
cmp first.html second.html
# shellcheck disable=SC2016 # the dollars are LaTeX's
expect_text out '=a\_b\&$<$i$>$\%\textbackslash{}\{ & 4 & 4 & 3'
for file in first.html first/{profile,solved,gaps,times-2,solved-kind-k10}.svg; do
    expect_text "$file" '=a_b&amp;&lt;i&gt;%'
done
expect_columns label "'$label" own --label "$label"
[[ ! -e first/gap-over-time.svg ]] || fail "a chart of traces that there are not"

# The rival proves one instance of four, and its curve ends at that height.
expect_text first/solved.svg ' 235.5H502"'

# refuse TEXT ROW... has a table of those rows refused.
refuse() {
    printf '%s\n' "${@:2}" >bad.csv
    expect_status 1 "$MAXNPV" compare own bad.csv
    expect_text err "$1"
}
refuse 'bad.csv:2: the value "much" is not a number' name,value gain,much
refuse 'bad.csv:3: "gain" has a row already' name,value gain,1 gain,2
refuse 'bad.csv:2: 3 cells under a header of 2' name,value gain,1,5
refuse 'bad.csv:2: "1.234" may be' 'name;value' 'gain;1.234'
refuse 'bad.csv:2: the status "done" is none of' name,value,status gain,1,done
refuse 'bad.csv:2: the status is "optimal", but there is no value' name,value,status gain,,optimal
refuse 'bad.csv:2: the time is missing' name,value,seconds gain,1,
refuse 'bad.csv:2: the time is below 0' name,value,seconds gain,1,-1
refuse 'bad.csv:1: "time (ms)" may hold times' 'name,value,time (ms)' gain,1,1
refuse 'bad.csv:1: no column is headed "value"' name,makespan gain,1
refuse 'bad.csv:1: the columns "npv" and "value" mean the same' name,npv,value gain,1,1
refuse 'not a table of results' gain,1
expect_status 1 "$MAXNPV" compare own "$samples"
expect_text err 'not the folder of a batch'
expect_status 2 "$MAXNPV" compare rival.csv steady.csv
expect_status 2 "$MAXNPV" compare own other --label one
