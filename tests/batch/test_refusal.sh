#!/usr/bin/env bash
# A folder of other input or settings is refused, with the difference named, and left as it is.
source tests/support/shell.sh
source tests/support/batch.sh
input=$scratch/input.jsonl
folder=$scratch/folder

"$MAXNPV" generate --size 6 --count 8 >"$input"
sed '3s/"duration":[0-9]*/"duration":17/' "$input" >"$scratch/changed.jsonl"
head -n 7 "$input" >"$scratch/shorter.jsonl"
cat "$input" "$input" >"$scratch/longer.jsonl"

# expect_refused TEXT ARGUMENT...
expect_refused() {
    local before
    before=$(checksums "$folder")
    expect_status 1 "$MAXNPV" batch --out "$folder" "${@:2}"
    expect_text "$scratch/err" "$1"
    expect_equal "$(checksums "$folder")" "$before"
}

expect_other_inputs_refused() {
    expect_refused "other input: instance 3" "$scratch/changed.jsonl" "$@"
    expect_refused "8 instances, not 7" "$scratch/shorter.jsonl" "$@"
    expect_refused "8 instances, not 16" "$scratch/longer.jsonl" "$@"
    expect_refused "other input: instance 3" - "$@" < <(cat "$scratch/changed.jsonl")
    expect_refused "8 instances, not 7" - "$@" < <(cat "$scratch/shorter.jsonl")
    expect_refused "8 instances, not 16" - "$@" < <(cat "$scratch/longer.jsonl")
}

expect_status 0 "$MAXNPV" batch "$input" --out "$folder" --runs 2
expect_other_inputs_refused --runs 2
expect_refused "runs was 2 and is now 3" "$input" --runs 3
expect_refused "runs was 2 and is now not set" "$input"
expect_refused "method was auto and is now exact" "$input" --runs 2 --method exact
expect_refused "advance was not set and is now 0" "$input" --runs 2 --advance 0
expect_refused "encoding was not set" "$input" --runs 2 --encoding latin1
echo '{"advance": 0.2}' >"$scratch/terms.json"
expect_refused "terms_file_hash was not set" "$input" --runs 2 --terms "$scratch/terms.json"
expect_refused "1 shard, not 2" "$input" --runs 2 --shard 1/2

# What does not bear on results may change, and so may the place of the input.
mv "$input" "$scratch/moved.jsonl"
input=$scratch/moved.jsonl
before=$(cksum "$folder"/{*.journal,results.jsonl})
expect_status 0 "$MAXNPV" batch "$input" --out "$folder" --runs 2 --method auto --threads 3 \
    --kernel portable --no-pin --group-by size
expect_equal "$(cksum "$folder"/{*.journal,results.jsonl})" "$before"

# A new shard is held to the input of the others, whether they read a file or a pipe.
folder=$scratch/sharded
expect_status 0 "$MAXNPV" batch - --out "$folder" --shard 0/2 < <(cat "$input")
expect_refused "their text or their order differs" "$scratch/changed.jsonl" --shard 1/2
expect_status 1 "$MAXNPV" batch - --out "$folder" --shard 1/2 < <(cat "$scratch/longer.jsonl")
expect_status 3 "$MAXNPV" merge "$folder"

# A wrong pipe must not fill the gap before the place where it is found out.
folder=$scratch/gap
expect_status 0 "$MAXNPV" batch - --out "$folder" < <(cat "$input")
sed -i '/^[^ ]* result 0 /d; /^[^ ]* end /d' "$folder/shard-0.journal"
expect_status 1 "$MAXNPV" batch - --out "$folder" < <(tac "$input")
expect_equal "$(stored "$folder/shard-0.journal")" 7
expect_status 0 "$MAXNPV" batch - --out "$folder" < <(cat "$input")
expect_equal "$(jq .name "$folder/results.jsonl")" "$(jq .name "$input")"

for name in results.csv manifest; do
    folder=$scratch/own-$name
    mkdir "$folder"
    echo "someone's own" >"$folder/$name"
    expect_refused "$folder/$name" "$input"
done

# A batch's own results are not input, even where its folder lies within the input's.
mkdir "$scratch/inputs"
cp "$input" "$scratch/inputs"
for _ in first again; do
    expect_status 0 "$MAXNPV" batch "$scratch/inputs" --out "$scratch/inputs/deep/results"
    expect_equal "$(wc -l <"$scratch/inputs/deep/results/results.jsonl")" 8
done
