#!/usr/bin/env bash
# All that the last release offered is still here: commands, options and their choices, keys,
# columns and symbols, and a compatible ABI. The release is built from its commit.
# packages: abigail-tools git jq
# lane: side
source tests/support/shell.sh
source scripts/setup.sh
export LC_ALL=C
example=$PWD/data/paper-example.json

# Each choice of an option gets a line of its own, so that more can be added.
list_options() {
    local command
    for command in $("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
        "$1" "$command" --help | awk -v command="$command" '/^  --[a-z]/ {
            print "option", command, $1, ($0 ~ /^  [^ ]+ [^ ]/ ? "VALUE" : "switch")
            for (k = split($2, choices, "|"); $2 ~ /\|/ && k > 0; k--) {
                print "choice", command, $1, choices[k]
            }
        }'
    done
}

# keys OUTPUT reads JSON, and lists each path with its type; columns OUTPUT reads CSV.
keys() {
    jq -r --arg output "$1" 'paths(. != null) as $path | select($path | all(type == "string"))
        | "key \($output) \($path | join(".")) \(getpath($path) | type)"'
}

columns() {
    sed -n "1s/^/column $1 /; 1s/,/\\ncolumn $1 /gp"
}

list_outputs() {
    local maxnpv=$1 folder sweep=(sweep "$example" --vary 'deadline=36,42,43,44')
    folder=$(mktemp -d -p "$scratch")
    {
        "$maxnpv" solve "$example" --format json --yardstick --credit-limit 9000
        "$maxnpv" solve "$example" --format json --credit-limit 0
        "$maxnpv" solve "$example" --format json --method paper
    } | tee "$folder/results.json" | keys solve
    head -n 1 "$folder/results.json" |
        "$maxnpv" evaluate "$example" --schedule - --format json | keys evaluate
    "$maxnpv" solve "$example" --format csv | columns solve
    "$maxnpv" solve "$example" --format plan | columns plan
    "$maxnpv" "${sweep[@]}" --format json | keys sweep
    "$maxnpv" "${sweep[@]}" --format csv | columns sweep
    "$maxnpv" convert "$example" --to csv | columns convert
    "$maxnpv" generate --design paper --count 1 --size 10 | keys generate
    "$maxnpv" batch "$example" --out "$folder/batch" --yardstick >/dev/null
    keys results.jsonl <"$folder/batch/results.jsonl"
    for file in results.csv summary.csv shards.csv; do
        columns "$file" <"$folder/batch/$file"
    done
    find "$folder/batch" -type f -printf 'file %f\n'
}

# list_interface BUILD
list_interface() {
    {
        list_options "$1/maxnpv"
        list_outputs "$1/maxnpv"
        nm -D --defined-only --format=just-symbols "$1/libmaxnpv.so" | sed 's/^/symbol /'
    } | sort -u
}

# abi_is_kept OLD NEW, each with its include/ and build/. What the header hides may change.
abi_is_kept() {
    abidiff --no-added-syms --drop-private-types --fail-no-debug-info \
        --headers-dir1 "$1/include" --headers-dir2 "$2/include" \
        "$1/build/libmaxnpv.so" "$2/build/libmaxnpv.so"
}

old=$scratch/old
new=$scratch/new
build_commit "$release" "$old" all -DCMAKE_C_FLAGS=-g "$unoptimised"
mkdir "$new"
cp -r CMakeLists.txt include scripts src "$new"
root=$new configure "$new/build" -DCMAKE_C_FLAGS=-g "$unoptimised"
compile "$new/build" all

list_interface "$old/build" >"$scratch/old.txt"
list_interface "$new/build" >"$scratch/new.txt"
for entry in "option solve --slack VALUE" "choice solve --method paper" "key solve runs.cv number" \
    "column shards.csv binding" "symbol maxnpv_solve"; do
    expect_text "$scratch/old.txt" "$entry"
done
lost=$(comm -23 "$scratch/old.txt" "$scratch/new.txt")
[[ -z $lost ]] || fail "these were released in $release, and are gone:"$'\n'"$lost"
abi_is_kept "$old" "$new" || fail "the ABI differs from that of $release"

# The comparison must be able to fail: a longer message changes a struct that callers allocate.
sed -i 's/char message\[2048\]/char message[4096]/' "$new/include/maxnpv.h"
compile "$new/build" maxnpv_shared
expect_status 4 abi_is_kept "$old" "$new"
expect_text "$scratch/out" maxnpv_error
echo "all $(wc -l <"$scratch/old.txt") names of $release are kept, and so is its ABI"
