# shellcheck shell=bash disable=SC2154,SC2016
# What the parts of the benchmark share. scripts/bench sets their variables.

maxnpv() {
    "$build/maxnpv" "$@" --quiet
}

describe_machine() {
    echo "$("$build/maxnpv" --version); $(nproc) processors;" \
        "$(sed -n '/^model name/{s/.*: //p;q}' /proc/cpuinfo); seed $seed"
}

# amount FULL QUICK
amount() {
    if $quick; then echo "$2"; else echo "$1"; fi
}

# holds EXPRESSION
holds() {
    jq --null-input --exit-status "$1" >/dev/null
}

# record MEASURE CASE EXPRESSION notes a measurement. Its expression is jq's, and waits for summarise.
record() {
    printf '%s,%s,%s,%s\n' "$part" "$1" "${2//,/;}" "$3" >>"$out/pending"
}

# record_each MEASURE FILTER reads results, and records what the jq filter gives for each.
record_each() {
    jq -r --arg part "$part" --arg measure "$1" \
        "[\$part, \$measure, (.name | gsub(\",\"; \";\")), ($2)] | join(\",\")" >>"$out/pending"
}

# record_against_scalar LABEL UNIT reads lines "case,engine,time", where the scalar engine comes first.
record_against_scalar() {
    local name engine time scalar
    while IFS=, read -r name engine time; do
        record "$1$engine: $2" "$name" "$time"
        if [[ $engine == *scalar ]]; then
            scalar=$time
        else
            record "$1$engine: times as fast as scalar" "$name" "$scalar / $time"
        fi
    done
}

# fresh_batch PROGRAM FOLDER INPUT... OPTION... solves into $out/FOLDER, and does not merge it.
fresh_batch() {
    rm -rf "${out:?}/$2"
    "$1" batch "${@:3}" --out "$out/$2" --shard 0/1 >/dev/null
}

# results_of FOLDER
results_of() {
    maxnpv merge "$out/$1" >/dev/null
    cat "$out/$1/results.jsonl"
}

# show_comparison HEADING COMPARE-ARGUMENT... keeps its tables and warnings, to follow the part's summary.
show_comparison() {
    {
        printf '\n%s\n' "$1"
        "$build/maxnpv" compare "${@:2}" 2>&1 | sed '/^Solved is proven/,$d'
    } >>"$out/comparisons"
}

# seconds_of COMMAND... prints the wall time, and leaves the output in $out/last.
seconds_of() {
    local started=${EPOCHREALTIME/./} microseconds
    "$@" >"$out/last"
    microseconds=$((${EPOCHREALTIME/./} - started))
    printf '%d.%06d\n' $((microseconds / 1000000)) $((microseconds % 1000000))
}

# processor_seconds_of COMMAND... prints them as a sum, and leaves the output in $out/last.
processor_seconds_of() {
    local TIMEFORMAT='%U + %S'
    { time "$@" >"$out/last" 2>&3; } 3>&2 2>&1
}

# measure_large LABEL SOLVE-OPTION..., on $out/one.json
measure_large() {
    local seconds
    seconds=$(seconds_of "$(type -P time)" -f %M -o "$out/memory" \
        "$build/maxnpv" solve "$out/one.json" "${@:2}" --format json --quiet)
    record_each "$1: s" "$seconds" <"$out/last"
    record_each "$1: MB" "$(cat "$out/memory") / 1024" <"$out/last"
    record_each "$1: gap in % of the price" "100 * .gap / .terms.price" <"$out/last"
    record_each "$1: gain on earliest in % of the price" \
        "100 * (.npv - .earliest_npv) / .terms.price" <"$out/last"
}

# paper_sample SIZE COUNT prints one setting of the paper's design on each of COUNT networks.
paper_sample() {
    local network lines=
    for ((network = 0; network < $2; network++)); do
        lines+="$((729 * network + (277 * network + 364) % 729 + 1))p;"
    done
    maxnpv generate --design paper --size "$1" --count "$2" --seed "$seed" | sed -n "$lines"
}

# Works out all pending expressions in one run of jq, which is slow to start. True counts as 1.
evaluate_pending() {
    cut -d, -f4 "$out/pending" | sed 's/^$/null/; s/.*/(&),/; 1s/^/(/; $s/$/ empty)/' >"$out/pending.jq"
    echo '| if . == true then 1 elif . == false then 0 else . // "" end' >>"$out/pending.jq"
    jq --null-input --raw-output --from-file "$out/pending.jq" | paste -d, <(cut -d, -f1-3 "$out/pending") -
}

# summarise PART adds its measurements to the file, and prints each measure's means and spread.
summarise() {
    printf '\n%-62s %5s %9s %9s %9s %9s %9s\n' "$1" cases geo.mean mean median least most
    [[ -s $out/pending ]] || return 0
    evaluate_pending | tee -a "$out/measurements.csv" | jq --raw-input --null-input --raw-output \
        -L "$root/scripts/study" 'include "layout";
        def mean: add / length;
        reduce (inputs | split(",") | select(.[3] != "")) as $row ({}; .[$row[1]] += [$row[3] | tonumber])
        | to_entries[] | .key as $measure | .value | sort
        | [$measure, length,
           (if .[0] > 0 then map(log) | mean | exp else null end, mean,
            ([.[(length - 1) / 2 | floor], .[length / 2 | floor]] | mean), .[0], .[-1] | significant(4))]
        | row([-60, 5, 9, 9, 9, 9, 9])'
    cat "$out/comparisons"
}

# Builds the commit of --against, once for all parts.
build_other() {
    [[ -n ${has_other-} ]] || build_commit "$against" "$out/other" maxnpv
    has_other=true
}
