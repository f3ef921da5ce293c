#!/usr/bin/env bash
# But for timings, results do not depend on threads, kernel or the order of the input.
source tests/support/shell.sh
input=$scratch/input.jsonl

{
    "$MAXNPV" generate --size 8,25 --count 3 --form arcs --factor financing=raised,overdraft
    "$MAXNPV" generate --size 12 --count 3 --form tasks --payment-interval 10
} >"$input"
shuf --random-source="$input" "$input" >"$scratch/shuffled.jsonl"
! cmp -s "$input" "$scratch/shuffled.jsonl" || fail "the input is not shuffled"

kernels=()
for kernel in portable avx2 avx512; do
    if "$MAXNPV" solve data/paper-example.json --kernel "$kernel" &>/dev/null; then
        kernels+=("$kernel")
    fi
done
expect_equal "${kernels[0]}" portable

untimed_solve() {
    "$MAXNPV" solve "$@" --format json | jq -c 'del(.seconds)'
}

for method in "auto --yardstick" exact "anneal --runs 4 --effort 0.1" "paper --runs 3 --steps 20" \
    "paper --runs 35 --steps 10" "paper --runs 45 --steps 10"; do
    read -ra options <<<"--method $method"
    untimed_solve "$input" "${options[@]}" --threads 1 >"$scratch/wanted"
    expect_equal "$(jq .name "$scratch/wanted")" "$(jq .name "$input")"
    for variant in --threads={2,5} "${kernels[@]/#/--kernel=}"; do
        untimed_solve "$input" "${options[@]}" "$variant" | cmp - "$scratch/wanted" ||
            fail "$variant changes the results of $method"
    done
    untimed_solve "$scratch/shuffled.jsonl" "${options[@]}" | sort | cmp - <(sort "$scratch/wanted") ||
        fail "the order of the input changes the results of $method"
    # An instance alone has all the other workers for helpers.
    sed -n 12p "$input" | untimed_solve - "${options[@]}" --threads 5 |
        cmp - <(sed -n 12p "$scratch/wanted") || fail "helpers change the result of $method"
    "$MAXNPV" batch "$input" "${options[@]}" --out "$scratch/$method" >/dev/null
    jq -c 'del(.seconds)' "$scratch/$method/results.jsonl" | cmp - "$scratch/wanted" ||
        fail "batch and solve differ for $method"
done
