# shellcheck shell=bash disable=SC2154
# The earliest finish on public benchmark files against published values, on one thread each.

declare -A makespan_seconds=([j30]=0.1 [j60]=1 [j120]=2 [mm20]=0.5 [mmlib50]=2 [max20]=1)

# finish_of SET FILE CRITICAL-PATH LOWER-BOUND BEST-KNOWN RESULT
finish_of() {
    local set=$1 name status finish bound seconds
    IFS=, read -r name status finish bound seconds <<<"$6"
    record "$set: processor s" "$name" "$seconds"
    if [[ $5 == infeasible ]]; then
        [[ -z $finish ]] || die 1 "$2 is published as infeasible, but has a schedule"
        record "$set: 1 if proven to have no schedule" "$name" "\"$status\" == \"infeasible\""
        return
    fi
    if [[ $status == infeasible ]] || ((bound > $5 || ${finish:-$5} < ${4:-0})); then
        die 1 "$2: $status, with finish $finish and bound $bound, contradicts the published values"
    fi
    record "$set: 1 if a schedule is found" "$name" "${finish:-0} > 0"
    [[ -n $finish ]] || return 0
    record "$set: 1 if at the best known or better" "$name" "$finish <= $5"
    record "$set: 1 if the finish is proven" "$name" "$finish == $bound"
    [[ -z $3 ]] || record "$set: points above the best known" "$name" "100 * ($finish - $5) / $3"
}

# makespans_of SET reads the published rows of its files.
makespans_of() {
    local file critical_path lower best result files=()
    { echo file,critical_path,lower_bound,best_known && cat; } >"$out/makespans.csv"
    while IFS=, read -r file _; do
        files+=("$published/$file")
    done < <(tail -n +2 "$out/makespans.csv")
    fresh_batch maxnpv finishes "${files[@]}" --resources keep --objective finish --threads 1 \
        --time-limit "${makespan_seconds[$1]:-2}"
    while IFS=, read -r file critical_path lower best <&4 && read -r result <&5; do
        finish_of "$1" "$file" "$critical_path" "$lower" "$best" "$result"
    done 4< <(tail -n +2 "$out/makespans.csv") \
        5< <(results_of finishes | jq -r '[.name, .status, .finish, .objective_bound, .seconds] | join(",")')
    show_comparison "$1 against the published values" "$out/finishes" --label "$1" --best-known "$out/makespans.csv"
}

# Without a folder there is nothing to measure: such files are not ours to ship.
bench_makespan() {
    local set sets rows
    [[ -n $published ]] || return 0
    rows=$(tail -n +2 "$published/makespans.csv" | tr -d '\r')
    mapfile -t sets < <(cut -d/ -f1 <<<"$rows" | sort -u)
    for set in "${sets[@]}"; do
        grep "^$set/" <<<"$rows" | makespans_of "$set"
    done
}
