#!/usr/bin/env bash
# A report appears whole or not at all, and never in place of data.
source tests/support/shell.sh
mkdir -p "$scratch/work/folder"
cp data/paper-example.json "$scratch/work/project.json"
cd "$scratch/work"
cp project.json folder/inner.json
cp project.json original
ln -s project.json alias.html
"$MAXNPV" solve project.json --format json >plan.json

expect_status 2 "$MAXNPV" solve project.json --report ./project.json
expect_text "$scratch/err" "would replace"
expect_status 2 "$MAXNPV" solve project.json --report alias.html
expect_status 2 "$MAXNPV" solve - --report alias.html <project.json
expect_status 2 "$MAXNPV" solve folder --report folder/inner.json
expect_status 2 "$MAXNPV" evaluate project.json --schedule plan.json --report plan.json
expect_status 2 "$MAXNPV" sweep project.json --vary slack=0:1:1 --report project.json
cmp project.json original
cmp folder/inner.json original
expect_equal "$(jq -r .status plan.json)" optimal

expect_status 1 "$MAXNPV" solve project.json --report absent/report.html
expect_text "$scratch/err" "absent/report.html: cannot write"
expect_status 1 "$MAXNPV" solve project.json --report folder

with_small_files() {
    (ulimit -f 2 && exec "$MAXNPV" "$@" >/dev/null)
}
echo earlier >report.html
expect_status 1 "$MAXNPV" solve absent.json --report report.html
expect_status 1 with_small_files solve project.json --report report.html
expect_status 1 with_small_files sweep project.json --vary slack=0:1:1 --report report.html
expect_equal "$(cat report.html)" earlier

ln -s report.html link.html
expect_status 0 "$MAXNPV" solve project.json --report link.html
[[ -L link.html ]] || fail "the link was replaced"
expect_text report.html "</html>"
"$MAXNPV" solve project.json --report >(cat >piped) >/dev/null
wait $!
expect_text piped "</html>"
expect_equal "$(find . -name '.?*')" ""
