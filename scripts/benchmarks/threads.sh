# shellcheck shell=bash disable=SC2154
# Throughput on 2, 4, ... and all threads against that on 1.

thread_counts() {
    local count
    for ((count = 2; count < $(nproc); count *= 2)); do
        echo "$count"
    done
    nproc
}

# speed_up LABEL OPTION... times one thread again before each comparison, so that drift cancels.
speed_up() {
    local label=$1 repeat count one many
    shift
    for repeat in $(seq "$(amount 5 1)"); do
        for count in $(thread_counts); do
            one=$(seconds_of maxnpv solve "$@" --format json --threads 1)
            many=$(seconds_of maxnpv solve "$@" --format json --threads "$count")
            record "$label: speed-up on $count threads" "$repeat" "$one / $many"
        done
    done
}

bench_threads() {
    maxnpv generate --design paper --count 1 --size "$(amount 10,20,30,40 20)" --seed "$seed" \
        >"$out/many.jsonl"
    paper_sample 40 1 >"$out/one.json"
    maxnpv generate --size "$(amount 120 60)" --slack 15 --payments-range 6 --seed "$seed" \
        >"$out/hard.json"
    speed_up "many instances by auto" "$out/many.jsonl"
    speed_up "many instances by anneal" "$out/many.jsonl" --method anneal --runs 2
    speed_up "many runs of one instance" "$out/one.json" --method anneal --runs "$(amount 3000 300)"
    speed_up "one hard proof" "$out/hard.json"
}
