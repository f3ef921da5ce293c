#!/usr/bin/env bash
# Folders, pipes, encodings, and bad instances among good ones.
source tests/support/shell.sh
samples=tests/formats/samples

names() {
    "$MAXNPV" convert "$@" --to json | jq -r .name | paste -sd' '
}

# Folders are read in the order of their bytes, with what lies below them.
mkdir -p "$scratch/in/b" "$scratch/in/.git" "$scratch/none"
cp $samples/network.sm "$scratch/in/Z.SM"
cp $samples/network.rcp "$scratch/in/a.rcp"
cp $samples/arcs.jsonl "$scratch/in/b/"
cp $samples/lags.sch "$scratch/in/c.sch"
echo '{"slack": 1}' | tee "$scratch/in/"{.git/x.json,.hidden.json,README.md} >"$scratch/in/terms.json"
expect_equal "$(names "$scratch/in" --terms "$scratch/in/terms.json" 2>"$scratch/err")" "Z a first second c"
expect_text "$scratch/err" "skipped 1 file of no known format, such as README.md"
expect_equal "$(grep -c 'drawn at random' "$scratch/err")" 1
expect_equal "$(grep -c 'resource limits' "$scratch/err")" 1
expect_status 1 "$MAXNPV" convert "$scratch/none" --to json
expect_text "$scratch/err" "no instance files"
expect_status 1 "$MAXNPV" convert "$scratch/absent.json" --to json
expect_text "$scratch/err" "absent.json: No such file"

# Every format is told by its content on standard input, in any Unicode encoding.
for file in "$samples"/*.{json,jsonl,sm,mm,rcp,sch,csv,tsv,txt}; do
    terms=(--slack 1 --discount-rate 0 --to json)
    wanted=$("$MAXNPV" convert "$file" "${terms[@]}" 2>/dev/null | jq -c 'del(.name)')
    for encoding in UTF-8 UTF-16 UTF-16BE UTF-32; do
        got=$(iconv -f UTF-8 -t $encoding "$file" | "$MAXNPV" convert - "${terms[@]}" 2>/dev/null)
        expect_equal "$(jq -c 'del(.name)' <<<"$got")" "$wanted"
    done
done

# Indented instances follow each other, and characters may straddle reads.
expect_equal "$(jq . $samples/arcs.jsonl | names -)" "first second"
expect_equal "$(tr '\n' '\r' <$samples/arcs.jsonl | names -)" "first second"
jq -c '. as $x | range(400) | $x + {name: ("🏗基\(.)")}' $samples/tasks.json >"$scratch/many.jsonl"
for encoding in UTF-16 GB18030; do
    iconv -f UTF-8 -t $encoding "$scratch/many.jsonl" >"$scratch/coded.jsonl"
    expect_equal "$(names "$scratch/coded.jsonl" --encoding $encoding)" "$(names "$scratch/many.jsonl")"
done

# A bad line spoils only itself, and its row has its name and line.
{
    echo '{"tasks": [{"name": "inner"}], "name": "torn", "slack":'
    echo
    head -1 $samples/arcs.jsonl
    printf '\0\0\0\n{"name": "\xff\xfe\xfd"}\n'
    tail -1 $samples/arcs.jsonl
} >"$scratch/mixed.jsonl"
expect_status 1 "$MAXNPV" solve "$scratch/mixed.jsonl" --format json
expect_equal "$(jq -r '"\(.name):\(.status == "error")"' "$scratch/out" | paste -sd' ')" \
    "torn:true first:false mixed:true mixed:true second:false"
expect_text "$scratch/out" "mixed.jsonl:1: invalid JSON"
expect_text "$scratch/out" "mixed.jsonl:4: a zero byte"
expect_text "$scratch/out" "mixed.jsonl:5: the text is not valid UTF-8"
