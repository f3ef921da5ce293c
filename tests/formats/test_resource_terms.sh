#!/usr/bin/env bash
# Limits of resources in terms files and options.
source tests/support/shell.sh

sample=tests/formats/samples/crews.json

# convert STATUS TERMS OPTION...
convert() {
    printf '{\n%b}' "$2" >"$scratch/terms.json"
    expect_status "$1" "$MAXNPV" convert $sample --to json --terms "$scratch/terms.json" "${@:3}"
}

# gives RESOURCES TERMS OPTION...
gives() {
    convert 0 "${@:2}"
    expect_equal "$(jq -c '[.resources[] | [.id, .capacity, .total, .changes[]?[]]]' "$scratch/out")" "$1"
}

# refuses STATUS MESSAGE TERMS OPTION...
refuses() {
    convert "$1" "${@:3}"
    expect_text "$scratch/err" "$2"
}

crew='"resources": [{"id": "crew", "capacity": 9}]'
gives '[["crew",9,null],["overtime",null,3]]' "$crew"
gives '[["crew",7,null],["overtime",null,0.5]]' "$crew" --capacity crew=1 --capacity 'crew = 7' --total overtime=0.5
gives '[["crew",null,20],["overtime",8,null,3,0,"2027-04-01",5]]' '' --total crew=20 \
    --capacity 'overtime=8; 5 from April 1, 2027; 0 from 3'

convert 0 '"resources": [\n{"id": "crane", "capacity": 1}]'
expect_text "$scratch/err" 'terms.json:3: no task of "crews" demands the resource "crane"'

refuses 1 '--capacity names the resource "crews", which no task demands; did you mean "crew"?' '' --capacity crews=2
refuses 2 'capacity must be ID=AMOUNT' '' --capacity 8
refuses 2 'a capacity is one amount, then any changes' '' --capacity 'crew=5 from 20'
refuses 2 'a capacity is one amount, then any changes' '' --capacity 'crew=8, 5 from 20'
refuses 2 'a total is one amount' '' --total overtime=
refuses 2 'total must be between 0' '' --total overtime=-1
refuses 2 'a capacity or a total, not both' '' --capacity crew=1 --total crew=1
refuses 1 'two changes are from the same time' '' --capacity 'crew=8; 5 from 2; 6 from 2027-03-03'
refuses 1 'terms.json:3: resources[0]: give a capacity or a total' '"resources": [\n{"id": "crew"}]'
refuses 1 'terms.json:3: resource "crew": two changes' \
    '"resources": [\n{"id": "crew", "capacity": 1, "changes": [{"from": 1, "capacity": 2}, {"from": 1, "capacity": 3}]}]'

# A batch folder is tied to them.
batch() {
    expect_status "$1" "$MAXNPV" batch tests/formats/samples/network.sm --out "$scratch/folder" --threads 1 "${@:2}"
}
batch 0 --resources keep --capacity R1=4
batch 0 --resources keep --capacity R1=4
batch 1 --resources keep --capacity R1=5
expect_text "$scratch/err" "capacity was R1=4 and is now R1=5"
batch 1 --capacity R1=4
expect_text "$scratch/err" "resources was keep and is now ignore"
