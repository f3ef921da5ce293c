#!/usr/bin/env bash
# Under a 1 GB memory cap, large inputs are read and those past a limit are refused by name.
# packages: zip
source tests/support/shell.sh

capped() {
    (ulimit -v $((1024 * 1024)) && exec timeout 120 "$MAXNPV" convert "$@")
}

# refuses EXTENSION MESSAGE reads the file from standard input.
refuses() {
    cat >"$scratch/big.$1"
    expect_status 1 capped "$scratch/big.$1" --to json
    expect_text "$scratch/err" "$2"
}

repeat() {
    awk -v text="$1" -v count="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

# table TASKS LINKS_A_TASK: layers of 100 tasks, 50 periods each.
table() {
    awk -v tasks="$1" -v links="$2" 'BEGIN {
        print "ID,Name,Duration,Cost,Value,Predecessors"
        for (k = 0; k < tasks; k++) {
            printf "%d,Task %d,10 wks,\"$1,200.50\",\"$1,500\"", k, k
            for (i = 0; k >= 100 && i < links; i++) {
                printf ",%dFS+1d", k - k % 100 - 1 - (k + i) % 100
            }
            print ""
        }
    }'
}

# workbook prints an .xlsx whose one sheet comes from standard input.
workbook() {
    mkdir -p "$scratch/book/xl/_rels"
    cat >"$scratch/book/xl/sheet.xml"
    echo '<workbook><sheet name="A" r:id="a"/></workbook>' >"$scratch/book/xl/workbook.xml"
    echo '<r><Relationship Id="a" Type="/worksheet" Target="sheet.xml"/></r>' \
        >"$scratch/book/xl/_rels/workbook.xml.rels"
    (cd "$scratch/book" && zip -q -1 -r - xl | cat)
}

table 60000 5 | capped - --slack 10 --discount-rate 0 --to json >"$scratch/large.json"
capped "$scratch/large.json" --to csv >"$scratch/large.csv"
expect_equal "$(wc -l <"$scratch/large.csv") $(grep -o 'FS+1' "$scratch/large.csv" | wc -l)" "60001 299500"

table 190000 5 | capped - --slack 10 --discount-rate 0 --to csv >"$scratch/large.csv"
expect_equal "$(wc -l <"$scratch/large.csv")" 190001

table 200001 0 | refuses csv "limit of 200000 activities"
table 11000 100 | refuses csv "limit of 1000000 links"
repeat 'a\n' 1100000 | refuses csv "limit of 1048576 rows"
repeat 'a,' 20000 | refuses csv "limit of 16384 columns"
repeat 'a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a\n' 500000 | refuses csv "limit of 8000000 cells"
repeat aaaaaaaaaa 500000 | refuses csv "limit of 4 MB"
repeat '[' 100000 | refuses json "limit of 64"
{ echo '{"a":['; repeat '{},' 4000000; } | refuses json "limit of 3000000 JSON values"
{ echo '{"a":['; repeat '{},' 1400000; echo '1]}'; } | refuses json 'unknown key "a"'
{ echo '<a>'; repeat "<b/>$(repeat ' ' 996)" 300000; } | workbook | refuses xlsx "limit of 256 MB"
repeat '<a>' 100 | workbook | refuses xlsx "limit of 64"
expect_status 1 capped /dev/zero --to json
expect_text "$scratch/err" "limit of 64 MB"
echo "every limit holds under 1 GB"
