# shellcheck shell=bash disable=SC2154
# `exact` against CBC on the exported model: processor time to a proven optimum, one thread each.

# Where CBC is stopped its time is a lower bound, and so is the ratio.
race_cbc() {
    local name status npv price ours theirs objective TIMEFORMAT='%U + %S'
    maxnpv convert "$out/one.json" --to lp >"$out/one.lp"
    IFS=$'\t' read -r name status npv price ours < <(
        maxnpv solve "$out/one.json" --method exact --threads 1 --time-limit "$cbc_limit" --format json |
            jq -r '[.name, .status, .npv // 0, .terms.price, .seconds] | @tsv')
    theirs=$({ time cbc "$out/one.lp" seconds "$cbc_limit" ratioGap 0 \
        allowableGap "$(awk "BEGIN { print 1e-7 * $price }")" solve >"$out/cbc.log"; } 2>&1)
    record "exact: ms" "$name" "1000 * $ours"
    record "CBC: ms" "$name" "1000 * ($theirs)"
    if grep -q '^Result - Optimal' "$out/cbc.log"; then
        objective=$(sed -n 's/^Objective value: *//p' "$out/cbc.log")
        [[ $status != optimal ]] || awk "BEGIN { exit !(($objective - ($npv))^2 <= (1e-6 * $price)^2) }" ||
            die 1 "$name: CBC proves $objective, but exact $npv"
    elif grep -qi 'problem.* infeasible\|relaxation infeasible\|Pre-processing says infeasible' "$out/cbc.log"; then
        [[ $status != optimal ]] || die 1 "$name: CBC finds no schedule, but exact $npv"
    else
        record "CBC stopped without a proof: ms" "$name" "1000 * ($theirs)"
    fi
    if [[ $status == optimal || $status == infeasible ]]; then
        record "exact is this many times as fast" "$name" "($theirs) / $ours"
    else
        record "exact stopped without a proof: ms" "$name" "1000 * $ours"
    fi
}

bench_cbc() {
    local line
    ensure_packages coinor-cbc
    if [[ -n $input ]]; then
        maxnpv convert "$input" --to json
    elif $quick; then
        paper_sample 20 3
    else
        paper_sample 30 10
        paper_sample 40 10
    fi >"$out/cbc.jsonl"
    while read -r line <&3; do
        echo "$line" >"$out/one.json"
        race_cbc
    done 3<"$out/cbc.jsonl"
}
