#!/usr/bin/env bash
# Every command has help whose examples run.
source tests/support/shell.sh
PATH=$(dirname "$MAXNPV"):$PATH

expect_status 0 maxnpv --version
grep -qxE 'maxnpv [0-9]+\.[0-9]+\.[0-9]+' "$scratch/out" || fail "version: $(cat "$scratch/out")"

cp data/paper-example.json "$scratch/project.json"
cp data/footbridge.xer "$scratch/site.xer"
cp data/footbridge-terms.json "$scratch/contract.json"
cd "$scratch"
maxnpv solve project.json --format json >plan.json
maxnpv solve site.xer --terms contract.json --format plan >site.csv
maxnpv generate --count 3 >instances.jsonl
maxnpv --help >overview

for command in solve evaluate batch merge compare generate sweep frontier convert inspect; do
    expect_text overview "  $command "
    maxnpv "$command" --no-such-option -h >help.txt
    expect_text help.txt "Usage: maxnpv $command"
    expect_equal "$(maxnpv help "$command")" "$(cat help.txt)"
    # The paper's design is too large for a quick test; the generator's own tests cover it.
    grep "^  maxnpv $command " help.txt | grep -v -- '--design paper' >examples ||
        fail "$command has no example"
    expect_status 0 bash -e examples
done
