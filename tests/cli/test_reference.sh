#!/usr/bin/env bash
# The manual's option reference, the manual page and the completion follow the option tables.
source tests/support/shell.sh
reference=$MAXNPV-reference

diff <(sed '1,/^<!-- scripts\/update-reference/d' docs/commands.md) <("$reference" markdown) ||
    fail "docs/commands.md is out of date: run scripts/update-reference"

in_help=$(for command in solve evaluate batch merge compare generate sweep frontier convert inspect; do
    "$MAXNPV" "$command" --help
done | awk '/^  --/ { print $1 }' | sort -u)
in_man=$("$reference" man | awk 'after { gsub(/\\&?/, ""); print $1 } { after = $0 == ".B" }' | sort -u)
expect_equal "$in_man" "$in_help"

# The manual has the headings of --help, and says who takes only a part of one.
headings=$(for command in solve batch compare generate sweep frontier; do
    "$MAXNPV" "$command" --help
done | sed -n '/^Examples:\|^Options:/d; s/^\([A-Z].*\):$/\1/p' | sort -u)
expect_equal "$("$reference" markdown | sed -n '/^### Output/d; s/^### //p' | sort)" "$headings"
expect_equal "$("$reference" markdown | sed -n '/^### Workers/{n;n;p}')" \
    "For solve, evaluate, batch, sweep, frontier. compare takes only --threads."

# shellcheck source=/dev/null
source <("$reference" bash)
completions() {
    COMP_WORDS=(maxnpv "$@")
    COMP_CWORD=$#
    _maxnpv
    echo "${COMPREPLY[*]}"
}
expect_equal "$(completions s)" "solve sweep"
expect_equal "$(completions batch in.jsonl --sha)" --shard
expect_equal "$(completions solve in.json --sha)" ""
expect_equal "$(completions solve --method a)" "auto anneal"
expect_equal "$(completions convert --to = l)" lp
expect_equal "$(completions convert --to =)" "json csv lp"
expect_equal "$(completions solve --report "")" ""
