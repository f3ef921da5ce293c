# shellcheck shell=bash disable=SC2154
# `exact` against CBC on the exported model: processor time to a proven optimum, one thread each.

# race_cbc RESULT, on $out/one.json, adds CBC's row to $out/cbc.csv. Where CBC is stopped its time is
# a lower bound, and so is the ratio.
race_cbc() {
    local name hash status gap ours theirs verdict=timeout value=
    maxnpv convert "$out/one.json" --to lp >"$out/one.lp"
    IFS=$'\t' read -r name hash status gap ours < <(jq -r '[.name, .hash, .status, 1e-7 * .terms.price, .seconds] | @tsv' <<<"$1")
    theirs=$(processor_seconds_of cbc "$out/one.lp" seconds "$cbc_limit" ratioGap 0 allowableGap "$gap" solve)
    record "exact: ms" "$name" "1000 * $ours"
    record "CBC: ms" "$name" "1000 * ($theirs)"
    if grep -q '^Result - Optimal' "$out/last"; then
        verdict=optimal
    elif grep -qi 'problem.* infeasible\|relaxation infeasible\|Pre-processing says infeasible' "$out/last"; then
        verdict=infeasible
    else
        record "CBC stopped without a proof: ms" "$name" "1000 * ($theirs)"
    fi
    if [[ $status == optimal || $status == infeasible ]]; then
        record "exact is this many times as fast" "$name" "($theirs) / $ours"
    else
        record "exact stopped without a proof: ms" "$name" "1000 * $ours"
    fi
    [[ $verdict == infeasible ]] || value=$(sed -n 's/^Objective value: *//p' "$out/last")
    grep -q "^$hash," "$out/cbc.csv" || jq -r --arg status "$verdict" --arg value "$value" \
        "\"\(.hash),\" + ([.name, \$status, \$value, $theirs] | @csv)" <<<"$1" >>"$out/cbc.csv"
}

bench_cbc() {
    local line result both=("$out/exact" "$out/cbc.csv" --label exact --label CBC --tolerance 1e-6)
    ensure_packages coinor-cbc
    if [[ -n $input ]]; then
        maxnpv convert "$input" --to json
    elif $quick; then
        paper_sample 20 3
    else
        paper_sample 30 10
        paper_sample 40 10
    fi >"$out/cbc.jsonl"
    fresh_batch maxnpv exact "$out/cbc.jsonl" --method exact --threads 1 --time-limit "$cbc_limit"
    echo hash,name,status,value,seconds >"$out/cbc.csv"
    while read -r line <&4 && read -r result <&5; do
        echo "$line" >"$out/one.json"
        race_cbc "$result"
    done 4<"$out/cbc.jsonl" 5< <(results_of exact)
    show_comparison "exact and CBC" "${both[@]}"
    maxnpv compare "${both[@]}" --format json | jq --slurp --exit-status 'all(.refuted == 0)' >/dev/null ||
        die 1 "exact and CBC contradict each other: $(grep contradicts "$out/comparisons")"
}
