#!/usr/bin/env bash
# Quality at a fixed seed and budget repeats, so the figures of the manual are guarded here.
source tests/support/shell.sh

# measure SIZE NETWORKS RUNS prints the annealer's figures on the paper's kind of instance.
measure() {
    "$MAXNPV" generate --size "$1" --count "$2" --form arcs --slack-range 5,10,15 --seed 2009 \
        --factor financing_rate=0.02,0.1 >"$scratch/instances.jsonl"
    "$MAXNPV" solve "$scratch/instances.jsonl" --format json >"$scratch/optima.jsonl"
    "$MAXNPV" solve "$scratch/instances.jsonl" --format json --method anneal --runs "$3" |
        jq --slurp --slurpfile optima "$scratch/optima.jsonl" '
            def mean(f): map(f) | add / length;
            [., $optima] | transpose
            | map(.[0] + {optimum: .[1].npv, proven: (.[1].status == "optimal")}
                | .found = (.npv >= .optimum - 1e-7 * .terms.price))
            | {proven: all(.proven), found: mean(if .found then 1 else 0 end),
               hits: mean(if .found then .runs.at_best / .runs.count else 0 end),
               gap: mean((.optimum - .runs.mean) / .terms.price), acv: mean(.runs.cv)}'
}

expect_figures() {
    jq -e "$2" <<<"$1" >/dev/null || fail "not $2: $1"
}

expect_figures "$(measure 10 20 10)" '.proven and .found == 1 and .acv < 0.00005'
expect_figures "$(measure 40 20 25)" \
    '.proven and .found >= 0.95 and .hits >= 0.5 and .gap < 0.0003 and .acv < 0.0049'

# A proof that is long enough to spread over divers gives the same on any number of threads.
"$MAXNPV" generate --size 60 --slack 15 --seed 4 >"$scratch/hard.json"
for threads in 1 2 5; do
    "$MAXNPV" solve "$scratch/hard.json" --format json --threads $threads |
        jq -c 'del(.seconds)' >"$scratch/$threads.json"
done
expect_figures "$(cat "$scratch/1.json")" '.status == "optimal" and .nodes > 1000'
expect_equal "$(cat "$scratch/2.json")" "$(cat "$scratch/1.json")"
expect_equal "$(cat "$scratch/5.json")" "$(cat "$scratch/1.json")"

# Beyond the dense lag table, and cut short by its budget: a gain on the earliest plan, and a bound
# that holds for the better schedule of a longer search.
for terms in "--payments-range 5" "--payments-range 1 --payment-interval 20"; do
    # shellcheck disable=SC2086
    "$MAXNPV" generate --size 600 $terms >"$scratch/large.json"
    better=$("$MAXNPV" solve "$scratch/large.json" --effort 0.2 --format json | jq .npv)
    expect_figures "$("$MAXNPV" solve "$scratch/large.json" --effort 0.02 --format json)" \
        ".npv > .earliest_npv and .npv < $better and .bound >= $better and .gap < 0.03 * .terms.price"
done
