#!/usr/bin/env bash
# shellcheck source=tests/support/shell.sh
source tests/support/shell.sh

# The same seed gives the same bytes, and they read back to the same instances.
for form in tasks arcs; do
    generate=("$MAXNPV" generate --form "$form" --size "8,12" --count 2 --factor "advance=0,0.1")
    "${generate[@]}" --seed 7 >"$scratch/first.jsonl"
    "${generate[@]}" --seed 7 | cmp - "$scratch/first.jsonl"
    ! "${generate[@]}" --seed 8 | cmp -s - "$scratch/first.jsonl" || fail "the seed has no effect"
    "$MAXNPV" convert "$scratch/first.jsonl" --to json | cmp - "$scratch/first.jsonl"
done

# Factor levels reach the results.
expect_status 0 "$MAXNPV" solve "$scratch/first.jsonl" --format json --payment-delay 1
expect_equal "$(jq -sc '.[-1] | [.name, .size, .factors]' "$scratch/out")" \
    '["n12-2-2",12,{"advance":0.1}]'

expect_equal "$("$MAXNPV" generate --payment-events 3,5 | jq -c '.payment_events | map(tostring)')" \
    '["3","5"]'

expect_status 2 "$MAXNPV" generate --size 10000 --complexity 9
expect_text "$scratch/err" "complexity 9 cannot be met"
[[ ! -s $scratch/out ]] || fail "a refused command wrote instances"
