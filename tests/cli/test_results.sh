#!/usr/bin/env bash
# What goes to standard output, what to standard error, and the exit status.
source tests/support/shell.sh
example=data/paper-example.json

expect_status 0 "$MAXNPV" solve "$example"
expect_text "$scratch/out" 1967.53
expect_equal "$(cat "$scratch/err")" ""

expect_status 0 "$MAXNPV" solve "$example" --deadline 5 --format json
expect_equal "$(jq -r .status "$scratch/out")" infeasible

expect_status 0 "$MAXNPV" solve "$example" --format plan
expect_equal "$(wc -l <"$scratch/out")" 18

# A bad instance is reported, and those around it are solved.
{
    jq -c . "$example"
    jq -c '.advance = 7' "$example"
    jq -c . "$example"
} >"$scratch/three.jsonl"
expect_status 1 "$MAXNPV" solve "$scratch/three.jsonl" --format json --quiet
expect_equal "$(jq -r .status "$scratch/out" | xargs)" "optimal error optimal"
expect_text "$scratch/err" "three.jsonl:2: "
expect_text "$scratch/err" "1 of 3"
expect_status 1 "$MAXNPV" batch "$scratch/three.jsonl" --out "$scratch/batch"
expect_equal "$(wc -l <"$scratch/batch/results.jsonl")" 3
expect_status 1 "$MAXNPV" solve "$scratch/absent.json"
expect_text "$scratch/err" absent.json

published='{"1":0,"2":15,"3":3,"4":5,"5":13,"6":21,"7":21,"8":33,"9":33,"10":39}'
expect_status 0 "$MAXNPV" evaluate "$example" --schedule - <<<"$published"
expect_text "$scratch/out" 1959.36
expect_status 0 "$MAXNPV" evaluate "$example" --schedule - --financing overdraft <<<"$published"
expect_text "$scratch/out" -720.28
expect_status 1 "$MAXNPV" evaluate "$example" --schedule - --format json <<<"${published/39/33}"
expect_equal "$(jq -r .status "$scratch/out")" infeasible
expect_text "$scratch/err" "the schedule is infeasible"

"$MAXNPV" generate --count 2 >"$scratch/two.jsonl"
expect_equal "$("$MAXNPV" convert "$scratch/two.jsonl" "$example" --to json | wc -l)" 3
for format in csv lp; do
    expect_status 1 "$MAXNPV" convert "$scratch/two.jsonl" --to "$format"
    expect_text "$scratch/err" "more than one instance"
    expect_equal "$(cat "$scratch/out")" ""
    expect_status 2 "$MAXNPV" convert "$example" "$example" --to "$format"
done

expect_status 0 "$MAXNPV" batch "$scratch/two.jsonl" --out "$scratch/half" --shard 0/2
expect_status 3 "$MAXNPV" merge "$scratch/half"
expect_equal "$(cat "$scratch/out")" 1

# A note on drawn money is a warning, which --quiet drops.
printf '3 0\n0 1 2\n4 1 3\n0 0\n' >"$scratch/one.rcp"
expect_status 0 "$MAXNPV" solve "$scratch/one.rcp"
expect_text "$scratch/err" "maxnpv: "
expect_status 0 "$MAXNPV" solve "$scratch/one.rcp" --quiet
expect_equal "$(cat "$scratch/err")" ""

into_full_disk() {
    "$MAXNPV" "$@" >/dev/full
}
echo "$published" >"$scratch/published.json"
while read -ra arguments; do
    expect_status 1 into_full_disk "${arguments[@]}"
    expect_text "$scratch/err" "No space left"
done <<END
--help
solve $example
solve $example --format csv
evaluate $example --schedule $scratch/published.json
batch $example --out $scratch/full
merge $scratch/full
generate
sweep $example --vary slack=0:1:1
convert $example --to json
convert $example --to lp
END
