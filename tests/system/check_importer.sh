#!/usr/bin/env bash
# GNOME Planner's importer finds the plan in a new MS Project file, and in a patched one.
# packages: planner-data xsltproc libxml2-utils
# lane: side
source tests/support/shell.sh

importer=$(dpkg -L planner-data | grep '/msp2planner.xsl$')

# imported XPATH prints the values of the attributes that it selects.
imported() {
    xmllint --xpath "$1" "$scratch/imported" | sed 's/^[^"]*"//; s/"$//'
}

# check INPUT TERMS
check() {
    "$MAXNPV" convert "$1" --terms "$2" --to json --quiet >"$scratch/instance"
    "$MAXNPV" solve "$1" --terms "$2" --format plan --write "$scratch/plan.xml" --quiet >"$scratch/plan.csv"
    xsltproc --nonet "$importer" "$scratch/plan.xml" >"$scratch/imported"
    local leaf='//task[not(task)]'
    expect_equal "$(imported "$leaf/@name")" "$(jq -r '.tasks[].name' "$scratch/instance")"
    expect_equal "$(imported "$leaf/@end" | cut -c1-8)" \
        "$(awk -F, 'NR > 1 { print $(NF - 9) }' "$scratch/plan.csv" | tr -d -)"
    expect_equal "$(imported "${leaf}[@type != 'milestone']/@start" | cut -c1-8)" \
        "$(awk -F, 'NR > 1 && $(NF - 21) > 0 { print $(NF - 10) }' "$scratch/plan.csv" | tr -d -)"
    expect_equal "$(imported //predecessor/@type | wc -l)" "$(jq '[.tasks[].predecessors[]] | length' "$scratch/instance")"
    [[ $(imported "//constraint[@type = 'start-no-earlier-than']/@time") ]] || fail "$1: nothing is held"
}

check data/house.csv data/house-dated-terms.json
check data/footbridge.xer data/footbridge-terms.json
check data/footbridge.xml data/footbridge-terms.json
echo "the importer has the names, dates, links and holds of all three files"
