# shellcheck shell=bash disable=SC2154,SC2016
# This build against that of another commit, on the same instances.

other() {
    "$out/other/build/maxnpv" "$@" --quiet
}

# beside LABEL FUNCTION ARGUMENT... times both builds in turns, and swaps who starts so that drift
# cancels. The function gets the program and the side before its arguments.
beside() {
    local label=$1 repeat side ours theirs sides=(theirs ours)
    for repeat in $(seq "$(amount 4 1)"); do
        for side in "${sides[@]}"; do
            rm -rf "${out:?}/$side"
            case $side in
            ours) ours=$(seconds_of "$2" maxnpv ours "${@:3}") ;;
            theirs) theirs=$(seconds_of "$2" other theirs "${@:3}") ;;
            esac
        done
        sides=("${sides[1]}" "${sides[0]}")
        record "$label: s" "$repeat" "$ours"
        record "$label: time over that of $against" "$repeat" "$ours / $theirs"
    done
}

write_instances() {
    "$1" generate "${@:3}" >"$out/$2"
}

# The results that differ in more than their time, and than in keys that the other build lacks.
count_differing() {
    jq --null-input --slurpfile theirs <(results_of theirs) '
        [foreach inputs as $ours (-1; . + 1; $theirs[.] | del(.seconds) | select(any(keys[] as $key | .[$key] != $ours[$key]; .)))]
        | length' <(results_of ours)
}

compare_builds() {
    show_comparison "$1" "$out/theirs" "$out/ours" --label "$against" --label ours
}

# solve_beside LABEL OPTION...
solve_beside() {
    beside "$1" fresh_batch "${@:2}"
    record "$1: results that differ" all "$(count_differing)"
    compare_builds "$1"
}

# record_gaps LABEL gives the mean gap of a run in the last batches, from the optima in $out/optima.
record_gaps() {
    maxnpv compare "$out"/{optima,ours,theirs} --label optima --label ours --label theirs --format json |
        jq 'select(.label != "optima") | .name = .label' |
        record_each "$1: mean gap of a run in % of the price" "100 * .mean_run_gap_share"
}

bench_beside() {
    local design=(--design paper --count "$(amount 10 1)" --size "$(amount 10,20,30,40 10)" --seed "$seed")
    build_other
    beside "writing the study" write_instances "${design[@]}"
    mv "$out/ours" "$out/study.jsonl"
    solve_beside "the study's proofs" "$out/study.jsonl" --method exact
    rm -rf "$out/optima"
    mv "$out/ours" "$out/optima"
    sed -n '0~10p' "$out/study.jsonl" >"$out/many.jsonl"
    solve_beside "our annealer" "$out/many.jsonl" --method anneal --runs 4
    record_gaps "our annealer"
    solve_beside "the published annealer" "$out/many.jsonl" --method paper --runs 1
    sed -n '0~700p' "$out/study.jsonl" >"$out/few.jsonl"
    solve_beside "100 runs of the published annealer" "$out/few.jsonl" --method paper --runs 100
    [[ -z $input ]] || solve_beside "your instances" "$input"
}
