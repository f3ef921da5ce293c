#!/usr/bin/env bash
# batch --trace: its rows agree with the results, change none of them, and last as they do.
source tests/support/shell.sh
source tests/support/batch.sh
site=$PWD/tests/solve/site.json
cd "$scratch"

"$MAXNPV" generate --size 8,30 --count 2 --slack 10 >plain.jsonl
"$MAXNPV" generate --size 12 --count 2 --capacity-resources 2 --resource-strength 0.2 >crews.jsonl

# expect_of FOLDER FILTER holds for each result, which gets its rows as .rows and .points.
expect_of() {
    jq -es --rawfile runs "$1/runs.csv" --rawfile trace "$1/trace.csv" '
        def objects: split("\n")[:-1] | map(split(",")) | .[0] as $names | .[1:]
            | map([$names, map(if . == "" then null else tonumber? // . end)] | transpose
                  | map({key: .[0], value: .[1]}) | from_entries);
        def rises(f): map(f | values) | . == sort;
        def ends_as_result: . as $result | .points
            | (.[-1] | [.npv, .bound, .objective_bound, .moves, .nodes])
              == ($result | [.npv, .bound, .objective_bound, .moves, .nodes])
            and rises(.seconds) and rises(.moves) and rises(.nodes) and all(.name == $result.name);
        ($runs | objects) as $runs | ($trace | objects) as $trace
        | to_entries | map((.key + 1) as $row | .value
            + {rows: ($runs | map(select(.row == $row))), points: ($trace | map(select(.row == $row)))})
        | all(ends_as_result and ('"$2"'))' "$1/results.jsonl" >/dev/null || fail "$1: not $2: $(head -n 40 "$1/trace.csv")"
}

# traced FOLDER ARGUMENT... solves with and without traces.
traced() {
    expect_status 0 "$MAXNPV" batch "${@:2}" --out "$1-untraced"
    expect_status 0 "$MAXNPV" batch "${@:2}" --out "$1" --trace
    expect_same_results "$1" "$1-untraced"
}

climbs='(.points | rises(.npv) and rises(.bound | values | -.))'
runs_add_up='(.rows | map(.run)) == [range(.runs.count) + 1] and (.rows | map(.npv) | [min, max]) == [.runs.worst, .runs.best]
    and (.rows | map(.moves) | add) == .moves and all(.rows[]; .seconds > 0)'
traced exact plain.jsonl --method exact --yardstick
expect_of exact "$climbs and (.points | length) > 2 and .points[-2].npv == .npv"
expect_equal "$(head -qn 1 exact/{runs,trace}.csv | paste -sd' ')" \
    'name,run,npv,moves,seconds,hash,row name,seconds,npv,bound,moves,nodes,objective_value,objective_bound,hash,row'
[[ ! -e exact-untraced/trace.csv && ! -e exact-untraced/runs.csv ]] || fail "traces that nobody asked for"
annealing=(plain.jsonl --method anneal --runs 3 --effort 0.1)
traced anneal "${annealing[@]}"
expect_of anneal "$climbs and $runs_add_up"
traced paper plain.jsonl --method paper --runs 17 --steps 5
expect_of paper "$climbs and $runs_add_up"
traced chosen crews.jsonl --payment-count 1 --effort 0.01
expect_of chosen "$climbs and (.points | length) > 1"
traced finish crews.jsonl "$site" --objective finish --effort 0.01
expect_of finish '(.points | rises(.objective_value | values | -.) and rises(.objective_bound))
    and .points[-2].objective_value == .finish'
traced debt crews.jsonl --objective peak-debt --effort 0.01
expect_of debt '(.points | rises(.objective_value | values | -.)) and .points[0].objective_value > .peak_debt
    and .points[-1].objective_value == .peak_debt'

# The primal integral, worked out again from the rows.
expect_status 0 "$MAXNPV" compare exact paper --format instances --charts charts
jq -en --rawfile trace paper/trace.csv --rawfile exact exact/trace.csv --rawfile compared out '
    def last_of($text): $text | split("\n")[1:-1] | map(split(",") | select(.[-1] == "4") | .[1:3] | map(tonumber? // null));
    last_of($trace) as $points | last_of($exact)[-1] as [$ended, $best] | ([$ended, $points[-1][0]] | max) as $horizon
    | [[[0, null]] + $points, $points + [[$horizon]]] | transpose
    | map((.[1][0] - .[0][0]) * (if .[0][1] == null then 1 else ($best - .[0][1]) / $best end)) | add
    | . - ($compared | split("\n")[-2] | split(",")[12] | tonumber) | fabs < 1e-9' >/dev/null ||
    fail "another primal integral: $(cat out)"
expect_text charts/gap-over-time.svg 'Mean primal gap'
expect_text charts/primal-integral.svg paper

# Shards, one of which was killed in the middle of its last result, give the same runs.
untimed_runs() {
    cut -d, -f1-4,6- "$1/runs.csv"
}
for shard in 0 1; do
    expect_status 0 "$MAXNPV" batch "${annealing[@]}" --trace --out shards --shard $shard/2
done
head -n -2 shards/shard-1.journal | head -c -20 >torn
mv torn shards/shard-1.journal
expect_status 3 "$MAXNPV" merge shards --partial
expect_equal "$(wc -l <shards/partial-runs.csv)" 10
expect_status 1 "$MAXNPV" batch "${annealing[@]}" --out shards --shard 1/2
expect_text err 'trace was true and is now false'
expect_status 0 "$MAXNPV" batch "${annealing[@]}" --trace --out shards --shard 1/2 --threads 1
expect_status 0 "$MAXNPV" merge shards
cmp <(untimed_runs shards) <(untimed_runs anneal)
expect_of shards "$climbs and $runs_add_up"
[[ ! -e shards/partial-trace.csv ]] || fail "a partial trace is left over"

# Names that look like a trace are left alone, and a bad instance has no rows.
head -n 1 plain.jsonl | jq -c '.name = "=,\"trace\":{" | .factors.trace = "x"' >odd.jsonl
echo '{}' >>odd.jsonl
expect_status 1 "$MAXNPV" batch odd.jsonl --out odd --trace --method anneal --runs 1
expect_equal "$(jq -sc 'map([.factors.trace, has("trace")])' odd/results.jsonl)" '[["x",false],[null,false]]'
expect_equal "$(tail -n +2 odd/runs.csv | cut -d, -f1-3)" "\"'=,\"\"trace\"\":{\",1"
