#!/usr/bin/env bash
# Tables that are easy to misread give their tasks, critical path and total cost; or, where
# expected.csv allows that, an error or a warning that names the cause.
# lane: side
source tests/support/shell.sh

tables=${1:-tests/formats/tables}
read_right=0
named=0

# Leaves the messages in $scratch/messages, without the note, which names every column.
figures_of() {
    local status=0
    "$MAXNPV" convert "$@" --to json >"$scratch/a.json" 2>"$scratch/err" || status=$?
    grep -v 'read as: ' "$scratch/err" | sed "s#$1##" >"$scratch/messages" || true
    if ((status == 0)); then
        "$MAXNPV" solve "$scratch/a.json" --time-limit 0.01 --format json --quiet >"$scratch/result"
        jq -r --slurpfile result "$scratch/result" \
            '.tasks | "\(length) \($result[0].critical_path) \(map(.cost) | add)"' "$scratch/a.json"
    else
        echo "exit $status"
    fi
}

while IFS=, read -r name options tasks path cost otherwise cause; do
    read -ra words <<<"$options"
    figures=$(figures_of "$tables/$name" "${words[@]}")
    if [[ $figures == "$tasks $path $cost" ]]; then
        read_right=$((read_right + 1))
        continue
    fi
    [[ $otherwise == warning || ($otherwise == error && $figures == "exit 1") ]] ||
        fail "$name gives \"$figures\", not \"$tasks $path $cost\": $(cat "$scratch/err")"
    expect_text "$scratch/messages" "${cause//\"/}"
    named=$((named + 1))
done < <(tail -n +2 "$tables/expected.csv")

expect_equal $((read_right + named)) "$(find "$tables" -type f ! -name expected.csv | wc -l)"
echo "$read_right tables are read right, and $named get an error or a warning that names the cause"
