# shellcheck shell=bash disable=SC2154
# The classes that are hard to prove, by `auto` on one thread, beside the build of another commit.

hard_terms=(--discount-rate 0.004 --progress 0.8 --retention 0.1 --retention-period 100)
milestone_terms=(--slack-range 15 --advance 0.1 --financing-rate 0.06 "${hard_terms[@]}")
credit_terms=(--slack-range 25 --advance 0 --payments-range 1 --payment-interval 10 --payment-delay 10
    --financing overdraft --financing-rate 0.004 --credit-limit 170 "${hard_terms[@]}")
gap_filter='100 * (.gap // 0) / .terms.price'

# hard_class LABEL reads instances.
hard_class() {
    local options=("$out/hard.jsonl" --threads 1 --effort "$(amount 1 0.01)") side
    cat >"$out/hard.jsonl"
    fresh_batch maxnpv ours "${options[@]}"
    fresh_batch other theirs "${options[@]}"
    compare_builds "$1"
    for side in ours theirs; do
        results_of "$side" >"$out/$side.jsonl"
    done
    jq -c --slurp --slurpfile theirs "$out/theirs.jsonl" '[., $theirs] | transpose[] | .[0] + {theirs: .[1]}' \
        "$out/ours.jsonl" >"$out/both"
    record_each "$1: proven" '.status == "optimal"' <"$out/both"
    record_each "$1: proven by $against" '.theirs.status == "optimal"' <"$out/both"
    record_each "$1: gap in % of the price" "$gap_filter" <"$out/both"
    record_each "$1: gap of $against" ".theirs | $gap_filter" <"$out/both"
    record_each "$1: NPV above that of $against in %" \
        '100 * ((.npv // 0) - (.theirs.npv // 0)) / .terms.price' <"$out/both"
    record_each "$1: s" .seconds <"$out/both"
    record_each "$1: time over that of $against" '.seconds / .theirs.seconds' <"$out/both"
}

# The gap of one instance as the effort grows.
hard_efforts() {
    local effort
    maxnpv generate --size 300 --payments-range 6 --seed "$seed" "${milestone_terms[@]}" >"$out/one.json"
    for effort in $(amount "0.25 1 4" 0.01); do
        maxnpv solve "$out/one.json" --effort "$effort" --format json |
            record_each "300 tasks at an effort of $effort: gap in % of the price" "$gap_filter"
    done
}

bench_hard() {
    local sample=(generate --count "$(amount 4 1)" --seed "$seed") size
    build_other
    if [[ -n $input ]]; then
        maxnpv convert "$input" --to json | hard_class "your instances"
        return
    fi
    maxnpv "${sample[@]}" --size 80 --payments-range 13 "${milestone_terms[@]}" | hard_class milestones
    maxnpv "${sample[@]}" --size 50 "${credit_terms[@]}" | hard_class credit
    maxnpv "${sample[@]}" --size 300 --payments-range 6 "${milestone_terms[@]}" | hard_class wide
    for size in $(amount "1000 10000" ""); do
        maxnpv generate --size "$size" --seed "$seed" | hard_class "$size tasks"
    done
    hard_efforts
}
