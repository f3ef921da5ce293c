#!/usr/bin/env bash
# Each limit of docs/formats.md, under a 1 GB memory cap: an input at the limit is read, and one
# just past it is refused by name.
# packages: zip
# lane: side
source tests/support/shell.sh
MB=$((1024 * 1024))

capped() {
    (ulimit -v $((1024 * 1024)) && exec timeout 120 "$MAXNPV" convert "$@" --discount-rate 0 --resources keep)
}

# holds_at LIMIT MESSAGE EXTENSION MAKER... calls the maker with the limit, and with one more.
holds_at() {
    local file=$scratch/big.$3
    "${@:4}" "$1" >"$file"
    expect_status 0 capped "$file" --to json --deadline 100000
    "${@:4}" "$(($1 + ${step:-1}))" >"$file"
    expect_status 1 capped "$file" --to json --deadline 100000
    expect_text "$scratch/err" "$2"
}

# repeat TEXT COUNT
repeat() {
    awk -v text="$1" -v count="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

letters() {
    head -c "$2" /dev/zero | tr '\0' "$1"
}

header=ID,Duration,Predecessors,Cost,Value

# table TASKS LINKS: layers of 100 tasks, 50 periods each; all but the first share the links.
table() {
    awk -v tasks="$1" -v links="$2" 'BEGIN {
        print "ID,Name,Duration,Cost,Value,Predecessors"
        for (k = 0; k < tasks; k++) {
            printf "%d,Task %d,10 wks,\"$1,200.50\",\"$1,500\"", k, k
            for (own = k < 100 ? 0 : int(links / (tasks - k)); own > 0; own--) {
                printf ",%dFS-1d", k - k % 100 - 1 - (k + own) % 100
                links--
            }
            print ""
        }
    }'
}

tasks() { table "$1" 1000000; }
links() { table 11000 "$1"; }
task() { echo "{\"tasks\":[{\"id\":1,\"duration\":0},{\"id\":2,$1}]}"; }
duration() { task "\"duration\":$1"; }
lag() { task "\"duration\":0,\"predecessors\":[{\"id\":1,\"lag\":-$1}]"; }
path() { task "\"duration\":1,\"predecessors\":[{\"id\":1,\"lag\":$(($1 - 1))}]"; }
cost() { task "\"duration\":1,\"cost\":$1"; }
cell() { printf '%s,Name\n1,1,,1,1,%s\n' "$header" "$(letters a "$1")"; }
columns() { printf '%s%s\n1,1,,1,1\n' "$header" "$(repeat ,x $(($1 - 5)))"; }

# Remarks below a table are rows of it too.
rows() {
    printf '%s,Remark\n1,1,,1,1\n' "$header"
    repeat ',,,,,x\n' $(($1 - 2))
}

# The header and each full row have 100 cells.
cells() {
    awk -v left="$1" -v header="$header" 'BEGIN {
        for (k = 0; k < 95; k++) rest = rest ",x"
        print header rest
        for (left -= 100; left >= 200; left -= 100) print ++id ",1,-,1,1" rest
        print ++id ",1,-,1,1" substr(rest, 1, 2 * (int(left / 2) - 5))
        print ++id ",1,-,1,1" substr(rest, 1, 2 * (left - int(left / 2) - 5))
    }'
}

# outline COLUMN LEVELS
outline() {
    local level code=1
    echo "$header,$1"
    for ((level = 1; level <= $2; level++)); do
        echo "t$level,1,,1,1,$([[ $1 == WBS ]] && echo "$code" || echo "$level")"
        code+=.1
    done
}

dated() { echo "{\"start_date\":\"2027-03-01\",$1}"; }
calendars() { dated "\"tasks\":[{\"duration\":1}],\"calendars\":{$(seq -s, -f '"c%g":{}' "$1")}"; }
calendar_columns() { printf '%s%s\n1,1,,1,1%s\n' "$header" "$(seq -s '' -f ',term:weekdays:c%g' "$1")" "$(repeat ,mon "$1")"; }
payment_dates() { dated "\"tasks\":[{\"duration\":1}],\"payment_dates\":\"1..$1\""; }
holidays() { dated "\"tasks\":[{\"duration\":1}],\"holidays\":\"2028-01-01..$(date -uI -d "2027-12-31 + $1 days")\""; }

resources() { echo "{\"tasks\":[{\"duration\":1}],\"resources\":[$(seq -s, -f '{"id":%g,"total":1}' "$1")]}"; }
resource_columns() { printf '%s%s\n1,1,,1,1%s\n' "$header" "$(seq -s '' -f ',term:total:r%g' "$1")" "$(repeat ,1 "$1")"; }
patterson() { printf '1 %d\n%s\n1%s 0\n' "$1" "$(repeat '1 ' "$1")" "$(repeat ' 1' "$1")"; }
modes() { task "\"modes\":[$(seq -s, -f '{"duration":%g}' "$1")]"; }
mode_rows() { echo "$header,Mode" && seq -f '1,1,,1,1,%g' "$1"; }
changes() { echo "{\"tasks\":[{\"duration\":1}],\"resources\":[{\"id\":1,\"capacity\":1,\"changes\":[$(seq -s, -f '{"from":%g,"capacity":2}' "$1" -1 1)]}]}"; }
change_rows() { printf '%s,term:capacity:a\n1,1,,1,1,1\n' "$header" && seq -f ',,,,,2 from %g periods' "$1"; }
amount() { echo "{\"tasks\":[{\"duration\":1}],\"resources\":[{\"id\":1,\"total\":$1}]}"; }

# 400 tasks side by side on a calendar; the first has what the others leave.
walked_days() {
    dated "\"weekdays\":\"mon-sat\",\"tasks\":[{\"duration\":$(($1 - 399 * 50000))}$(repeat ',{"duration":50000}' 399)]"
}

# The object, its two members, the task and its two members are six values.
values() {
    printf '{"tasks":[{"id":1,"duration":1}],"payment_events":[1%s]}' "$(repeat ,1 $(($1 - 7)))"
}

# bytes ENDING SIZE
bytes() {
    local text='{"tasks":[{"duration":1}]}'
    printf '{' && letters ' ' $(($2 - ${#text})) && printf '%s%b' "${text:1}" "$1"
}

table_bytes() {
    printf '%s\n1,1,,1,1\n' "$header" >"$scratch/head"
    cat "$scratch/head" && letters '\n' $(($1 - $(wc -c <"$scratch/head")))
}

# workbook SHEETS prints an .xlsx whose first sheet comes from standard input.
workbook() {
    rm -rf "$scratch/book"
    mkdir -p "$scratch/book/xl/_rels"
    cat >"$scratch/book/xl/sheet.xml"
    echo "<workbook>$(seq -f '<sheet name="S" r:id="%g"/>' "$1")</workbook>" >"$scratch/book/xl/workbook.xml"
    echo '<r><Relationship Id="1" Type="/worksheet" Target="sheet.xml"/></r>' \
        >"$scratch/book/xl/_rels/workbook.xml.rels"
    (cd "$scratch/book" && zip -q -1 -r - xl | cat)
}

sheet_rows() {
    printf '<row>%s</row>' "$(printf '<c t="inlineStr"><is><t>%s</t></is></c>' ID Duration Predecessors Cost Value Name)" \
        "$(printf '<c t="inlineStr"><is><t>%s</t></is></c>' 1 1 - 1 1 "$1")"
}

sheets() { echo "<a>$(sheet_rows a)</a>" | workbook "$1"; }
sheet_cell() { echo "<a>$(sheet_rows "$(letters a "$1")")</a>" | workbook 1; }
xml_levels() { echo "<a>$(sheet_rows a)$(repeat '<b>' $(($1 - 1)))$(repeat '</b>' $(($1 - 1)))</a>" | workbook 1; }

unzipped() {
    sheets 1 >/dev/null
    local padding=$(($1 - $(cat "$scratch"/book/xl/{*.xml,_rels/*} | wc -c)))
    {
        echo "<a>$(sheet_rows a)"
        repeat "<b/>$(letters ' ' 996)" $((padding / 1000))
        letters ' ' $((padding % 1000))
        printf '</a>'
    } | workbook 1
}

holds_at 200000 "limit of 200000 activities" csv tasks
holds_at 1000000 "limit of 1000000 links" csv links
holds_at 100000 "between 0 and 100000" json duration
holds_at 100000 "limit of 100000 periods" json lag
holds_at 100000 "limit of 100000 periods" json path
holds_at 500 "limit of 500 calendars" json calendars
holds_at 500 "limit of 500 calendars" csv calendar_columns
holds_at 20000 "limit of 20000 days" json payment_dates
holds_at 20000 "limit of 20000 days" json holidays
holds_at 256 "limit of 256 resources" json resources
holds_at 256 "limit of 256 resources" csv resource_columns
holds_at 256 "limit of 256 resources" rcp patterson
holds_at 32 "limit of 32 modes" json modes
holds_at 32 "limit of 32 modes" csv mode_rows
holds_at 20000 "limit of 20000 changes" json changes
holds_at 20000 "limit of 20000 changes" csv change_rows
holds_at 1000000000000000 "between 0 and 1e+15" json amount
holds_at 20000000 "limit of 20000000 periods" json walked_days
step=128 holds_at 1000000000000000000 "between 0 and 1e+18" json cost
holds_at $((64 * MB)) "limit of 64 MB" json bytes ''
holds_at $((64 * MB)) "limit of 64 MB" jsonl bytes '\r\n{"tasks":[{"duration":2}]}\n'
holds_at $((64 * MB)) "limit of 64 MB" csv table_bytes
holds_at 3000000 "limit of 3000000 JSON values" json values
holds_at 64 "limit of 64 levels" csv outline "Outline Level"
holds_at 64 "limit of 64 levels" csv outline WBS
holds_at 64 "limit of 64" xlsx xml_levels
holds_at 1048576 "limit of 1048576 rows" csv rows
holds_at 16384 "limit of 16384 columns" csv columns
holds_at 8000000 "limit of 8000000 cells" csv cells
holds_at $((4 * MB)) "limit of 4 MB" csv cell
holds_at $((4 * MB)) "limit of 4 MB" xlsx sheet_cell
holds_at 1000 "limit of 1000 sheets" xlsx sheets
holds_at $((256 * MB)) "limit of 256 MB" xlsx unzipped

duration 1 >"$scratch/one.json"
expect_status 0 capped "$scratch/one.json" --to json --slack 99999
expect_status 1 capped "$scratch/one.json" --to json --slack 100000
expect_status 2 capped "$scratch/one.json" --to json --deadline 100001

# No instance is nested this deep or has so many empty objects, so these get as far as their key.
refuses() {
    cat >"$scratch/big.json"
    expect_status 1 capped "$scratch/big.json" --to json
    expect_text "$scratch/err" "$1"
}
echo "{\"a\":$(repeat '[' 63)$(repeat ']' 63)}" | refuses 'unknown key "a"'
echo "{\"a\":$(repeat '[' 64)$(repeat ']' 64)}" | refuses "limit of 64"
{ echo '{"a":[' && repeat '{},' 2999997 && echo '{}]}'; } | refuses 'unknown key "a"'
{ echo '{"a":[' && repeat '{},' 2999998 && echo '{}]}'; } | refuses "limit of 3000000 JSON values"
expect_status 1 capped /dev/zero --to json
expect_text "$scratch/err" "limit of 64 MB"

# What is read also goes through the other format whole.
table 60000 299500 | capped - --slack 10 --to json >"$scratch/large.json"
capped "$scratch/large.json" --to csv >"$scratch/large.csv"
expect_equal "$(wc -l <"$scratch/large.csv") $(grep -o 'FS-1' "$scratch/large.csv" | wc -l)" "60001 299500"

(ulimit -v 400000 && expect_status 1 "$MAXNPV" solve data/paper-example.json --threads 300)
expect_text "$scratch/err" "maxnpv: cannot start 300 threads"
echo "every limit holds under 1 GB"
