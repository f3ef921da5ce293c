#!/usr/bin/env bash
# Every command of the manual runs as written. Each page's `sh` blocks run in order in a scratch
# copy of the project. Of `bash` blocks, which need a cluster, root or a long time, the maxnpv
# options are checked against --help. Arguments name the pages; the default is all.
# packages: coinor-cbc glpk-utils
# lane: side
source tests/support/shell.sh
source tests/support/markdown.sh
PATH=$(dirname "$MAXNPV"):$PATH

check_fences() {
    awk '/^ *```/ {
             if (!inside && ($1 == "```" || $1 ~ /^```(console|shell)$/)) {
                 print FILENAME ":" FNR ": say what the block is: sh, bash, text, json, ..."
                 failed = 1
             }
             inside = !inside
         }
         END { exit failed }' "$1"
}

run_commands() {
    local copy=$scratch/copy
    rm -rf "$copy"
    mkdir -p "$copy/build"
    cp -r CMakeLists.txt data docs include src tests "$copy"
    # Through these links the scripts use the build at hand.
    ln -s "$PWD/scripts" "$copy/scripts"
    ln -s "$MAXNPV" "$copy/build/maxnpv"
    code_blocks sh "$1" >"$scratch/commands"
    (cd "$copy" && bash -ex "$scratch/commands" </dev/null >/dev/null 2>"$scratch/trace") || {
        tail -n 8 "$scratch/trace"
        return 1
    }
}

# Prints "COMMAND --OPTION" for each option given to maxnpv in a `bash` block.
options_used() {
    code_blocks bash "$1" | sed -e :join -e '/\\$/ { N; s/\\\n//; b join }' | awk '{
        command = ""
        for (i = 1; i <= NF; i++) {
            if ($i ~ /^[|;&#]/) {
                command = ""
            } else if ($i ~ /(^|[^a-z])(maxnpv|scripts\/run)$/ && $(i + 1) ~ /^[a-z]+$/) {
                command = $(++i)
                print command, "--quiet"
            } else if (command != "" && match($i, /^--[a-z-]+/)) {
                print command, substr($i, 1, RLENGTH)
            }
        }
    }'
}

check_options() {
    local command option status=0
    while read -r command option; do
        maxnpv "$command" --help >"$scratch/help"
        grep -qE -- "^  $option( |\$)" "$scratch/help" || {
            echo "maxnpv $command has no option $option"
            status=1
        }
    done < <(options_used "$1")
    return "$status"
}

pages=("$@")
(($# > 0)) || pages=(README.md docs/*.md)
broken=()
for page in "${pages[@]}"; do
    echo "$page"
    for check in check_fences run_commands check_options; do
        "$check" "$page" || broken+=("$page ($check)")
    done
done
((${#broken[@]} == 0)) || fail "${broken[*]}"
