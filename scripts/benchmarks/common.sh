# shellcheck shell=bash disable=SC2154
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

# record MEASURE CASE EXPRESSION
record() {
    printf '%s,%s,%s,%s\n' "$part" "$1" "${2//,/;}" "$(awk "BEGIN { print ($3) }")" \
        >>"$out/measurements.csv"
}

# record_each MEASURE FILTER reads results, and records what the jq filter gives for each.
record_each() {
    jq -r --arg part "$part" --arg measure "$1" \
        "[\$part, \$measure, (.name | gsub(\",\"; \";\")), ($2)] | join(\",\")" \
        >>"$out/measurements.csv"
}

# record_against_scalar LABEL UNIT reads lines "case,engine,time", where "scalar" comes first.
record_against_scalar() {
    awk -F, -v OFS=, -v part="$part" -v label="$1" -v unit="$2" '
        $2 == "scalar" { scalar = $3 }
        { print part, label $2 ": " unit, $1, $3 }
        $2 != "scalar" { print part, label $2 ": times as fast as scalar", $1, scalar / $3 }' \
        >>"$out/measurements.csv"
}

# seconds_of COMMAND... prints the wall time, and leaves the output in $out/last.
seconds_of() {
    local started=$EPOCHREALTIME
    "$@" >"$out/last"
    awk "BEGIN { print $EPOCHREALTIME - $started }"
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
    maxnpv generate --design paper --size "$1" --count "$2" --seed "$seed" |
        awk '(NR - 1) % 729 == (int((NR - 1) / 729) * 277 + 364) % 729'
}

# summarise PART prints each measure's means and spread.
summarise() {
    printf '\n%-62s %5s %9s %9s %9s %9s %9s\n' "$1" cases geo.mean mean median least most
    awk -F, -v part="$1" '$1 == part { if (!($2 in rank)) rank[$2] = NR; print rank[$2] "," $2 "," $4 }' \
        "$out/measurements.csv" | sort -t, -k1,1n -k3,3g | awk -F, '
        function flush() {
            if (n > 0)
                printf "  %-60s %5d %9s %9.4g %9.4g %9.4g %9.4g\n", measure, n,
                    (v[1] > 0 ? sprintf("%.4g", exp(logs / n)) : "-"), sum / n,
                    (v[int((n + 1) / 2)] + v[int(n / 2) + 1]) / 2, v[1], v[n]
            n = logs = sum = 0
        }
        $2 != measure { flush(); measure = $2 }
        { v[++n] = $3; sum += $3; if ($3 > 0) logs += log($3) }
        END { flush() }'
}
