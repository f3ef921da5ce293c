# shellcheck shell=bash disable=SC2154
# Our annealer against the published one, at the same mean gap on 40 activities.

# gap_and_time OPTION... prints a run's mean gap in percent of the price, and its milliseconds.
gap_and_time() {
    fresh_batch maxnpv annealed "$out/annealers.jsonl" --threads 1 "$@"
    maxnpv compare "$out/optima" "$out/annealed" --format json |
        jq -r --slurp '.[1] | "\(100 * .mean_run_gap_share) \(1000 * .mean_run_seconds)"'
}

# best_paper MOVES prints the gap, time and temperatures that do best for a run of that length.
# The grid is in money: the price of these instances is about 900.
best_paper() {
    local start end cooling
    for start in $(amount "1.5 4 10" 4); do
        for end in $(amount "0.005 0.02 0.08" 0.02); do
            cooling=$(jq --null-input "pow($end / $start; 1 / 100)")
            echo "$(gap_and_time --method paper --kernel portable --runs 2 --steps $(($1 / 100)) \
                --start-temperature "$start" --end-temperature "$end" --cooling "$cooling")" \
                "$start to $end"
        done
    done | sort -g | sed -n 1p
}

# compare_at_gap MOVES finds our least effort, on a ladder, that matches the published annealer.
compare_at_gap() {
    local paper_gap paper_time temperatures effort gap time kernel
    read -r paper_gap paper_time temperatures < <(best_paper "$1")
    record "paper at $1 moves: gap in % of the price" "$temperatures" "$paper_gap"
    record "paper at $1 moves: ms a run" "$temperatures" "$paper_time"
    for effort in 0.01 0.02 0.03 0.05 0.07 0.1 0.15 0.2 0.3 0.5 1 2 4; do
        read -r gap time < <(gap_and_time --method anneal --runs 20 --effort $effort)
        if holds "$gap <= $paper_gap"; then
            for kernel in auto portable; do
                read -r gap time < <(gap_and_time --method anneal --runs 20 --effort $effort --kernel $kernel)
                record "same gap: ours on kernel $kernel is this many times as fast" \
                    "$1 moves; effort $effort" "$paper_time / $time"
            done
            return
        fi
    done
    die 1 "our annealer does not reach the gap of the published one at $1 moves"
}

bench_annealers() {
    local kernel moves gap time
    paper_sample 40 "$(amount 60 8)" >"$out/annealers.jsonl"
    fresh_batch maxnpv optima "$out/annealers.jsonl" --method exact
    for kernel in portable avx2 avx512; do
        if maxnpv solve "$root/data/paper-example.json" --kernel $kernel &>/dev/null; then
            read -r gap time < <(gap_and_time --method anneal --runs 20 --kernel $kernel)
            record "ours at its defaults on $kernel: ms a run" all "$time"
        fi
    done
    record "ours at its defaults: gap in % of the price" all "$gap"
    for moves in $(amount "20000 100000 500000" 20000); do
        compare_at_gap "$moves"
    done
}
