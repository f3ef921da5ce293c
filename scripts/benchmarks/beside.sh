# shellcheck shell=bash disable=SC2154
# This build against that of another commit, on the same instances.

other() {
    "$out/other/build/maxnpv" "$@" --quiet
}

# beside LABEL COMMAND... times both builds in turns, and swaps who starts so that drift cancels.
# Their last outputs stay in $out/ours and $out/theirs.
beside() {
    local label=$1 repeat side ours theirs sides=(theirs ours)
    shift
    for repeat in $(seq "$(amount 4 1)"); do
        for side in "${sides[@]}"; do
            case $side in
            ours) ours=$(seconds_of maxnpv "$@") ;;
            theirs) theirs=$(seconds_of other "$@") ;;
            esac
            mv "$out/last" "$out/$side"
        done
        sides=("${sides[1]}" "${sides[0]}")
        record "$label: s" "$repeat" "$ours"
        record "$label: time over that of $against" "$repeat" "$ours / $theirs"
    done
}

# solve_beside LABEL OPTION... also counts the results that differ in more than their time.
solve_beside() {
    beside "$1" solve "${@:2}" --format json
    record "$1: results that differ" all "$(paste -d '\n' "$out/ours" "$out/theirs" |
        sed 's/"seconds":[^,}]*//' | awk 'NR % 2 { ours = $0; next } { n += $0 != ours } END { print n }')"
}

# record_gaps LABEL gives the mean gap of a run in the last outputs, from the optima in $out/optima.
record_gaps() {
    local side
    for side in ours theirs; do
        record "$1: mean gap of a run in % of the price" "$side" "$(jq --slurp --slurpfile optima "$out/optima" \
            '[., $optima] | transpose | map(100 * (.[1].npv - .[0].runs.mean) / .[0].terms.price) | add / length' \
            "$out/$side")"
    done
}

bench_beside() {
    local design=(--design paper --count "$(amount 10 1)" --size "$(amount 10,20,30,40 10)" --seed "$seed")
    build_commit "$against" "$out/other" maxnpv
    beside "writing the study" generate "${design[@]}"
    mv "$out/ours" "$out/study.jsonl"
    solve_beside "the study's proofs" "$out/study.jsonl" --method exact
    awk 'NR % 10 == 0' "$out/study.jsonl" >"$out/many.jsonl"
    awk 'NR % 10 == 0' "$out/ours" >"$out/optima"
    solve_beside "our annealer" "$out/many.jsonl" --method anneal --runs 4
    record_gaps "our annealer"
    solve_beside "the published annealer" "$out/many.jsonl" --method paper --runs 1
    awk 'NR % 700 == 0' "$out/study.jsonl" >"$out/few.jsonl"
    solve_beside "100 runs of the published annealer" "$out/few.jsonl" --method paper --runs 100
    [[ -z $input ]] || solve_beside "your instances" "$input"
}
