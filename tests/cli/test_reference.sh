#!/usr/bin/env bash
# The manual's option reference, the manual page and the completion follow the option tables.
source tests/support/shell.sh
reference=$MAXNPV-reference

diff <(sed '1,/^<!-- scripts\/update-reference/d' docs/commands.md) <("$reference" markdown) ||
    fail "docs/commands.md is out of date: run scripts/update-reference"

"$reference" man | sed 's/\\-/-/g' >"$scratch/man"
for command in solve evaluate batch merge generate sweep convert; do
    for flag in $("$MAXNPV" "$command" --help | awk '/^  --/ { print $1 }'); do
        expect_text "$scratch/man" "$flag"
    done
done

# shellcheck source=/dev/null
source <("$reference" bash)
completions() {
    COMP_WORDS=(maxnpv "$@")
    COMP_CWORD=$#
    _maxnpv
    echo "${COMPREPLY[*]}"
}
expect_equal "$(completions s)" "solve sweep"
expect_equal "$(completions batch in.jsonl --sh)" --shard
expect_equal "$(completions solve in.json --sh)" ""
expect_equal "$(completions solve --method a)" "auto anneal"
expect_equal "$(completions convert --to = l)" lp
expect_equal "$(completions convert --to =)" "json csv lp"
expect_equal "$(completions solve --report "")" ""
