# shellcheck shell=bash
# For tests of batch folders. Source tests/support/shell.sh first.

# untimed FOLDER prints the merged results without their timings.
untimed() {
    sed 's/,"seconds":[^,}]*//' "$1/results.jsonl"
}

# untimed_summary FOLDER prints its summary without the timings. They are counted from the end, as a
# level may hold commas.
untimed_summary() {
    local after
    after=$(sed -n '1s/.*,max_seconds//p' "$1/summary.csv" | tr -cd , | wc -c)
    sed -E "s/(,[^,]*){2}((,[^,]*){$after})\$/\\2/" "$1/summary.csv"
}

# expect_same_results FOLDER WANTED_FOLDER
expect_same_results() {
    [[ -s $2/results.jsonl ]] || fail "$2 has no results"
    cmp <(untimed "$1") <(untimed "$2") || fail "the results of $1 are not those of $2"
    cmp <(untimed_summary "$1") <(untimed_summary "$2") ||
        fail "the summary of $1 is not that of $2"
}

# stored JOURNAL prints the number of its results, less the torn ones that were mended.
stored() {
    local count
    count=$(grep -sa '^[0-9a-f]* result ' "$1" | grep -avc ' mend {}$') || count=0
    echo "$count"
}

# await COMMAND... repeats it until it succeeds. Only a hang reaches the limit.
await() {
    local deadline=$((SECONDS + 200))
    until "$@"; do
        ((SECONDS < deadline)) || fail "waited in vain for: $*"
        sleep 0.005
    done
}

# has_stored COUNT JOURNAL
has_stored() {
    (($(stored "$2") >= $1))
}

# csv_column NAME FILE prints a column of a CSV file that has no commas before it within cells.
csv_column() {
    awk -F, -v name="$1" 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) column = i }
        NR > 1 && column { printf "%s%s", (NR > 2 ? " " : ""), $column }' "$2"
}

# checksums FOLDER prints what tells whether any of its files has changed.
checksums() {
    find "$1" -type f -exec cksum {} + | sort
}
