#!/usr/bin/env bash
# Opens each kind of report in headless Chromium, and checks its content and the console.
# packages: chromium jq
# lane: side
# shellcheck source=tests/support/shell.sh
source tests/support/shell.sh

browser=(chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync
    --disable-background-networking --disable-component-update --enable-logging=stderr
    --user-data-dir="$scratch/profile")
if ((EUID == 0)); then
    browser+=(--no-sandbox)
fi

# load FILE [OPTION...] leaves the page, as the browser understood it, in $scratch/dom.
load() {
    "${browser[@]}" "${@:2}" --dump-dom "file://$1" >"$scratch/dom" 2>"$scratch/console"
}

# open_report FILE TEXT...
open_report() {
    load "$1"
    ! grep CONSOLE "$scratch/console" || fail "$1 writes to the console"
    # Text keeps its < as &lt;, but in attributes an older browser writes it as it is.
    sed -E 's/="[^"]*"//g' "$scratch/dom" >"$scratch/elements"
    ! grep -E '<(script|img|link|iframe)' "$scratch/elements" || fail "$1 runs or fetches something"
    for text in '<svg' '</footer>' "${@:2}"; do
        expect_text "$scratch/elements" "$text"
    done
}

# A faulty drawing must show on the console, or its silence would prove nothing.
echo '<svg><rect width="nan"/></svg>' >"$scratch/faulty.html"
load "$scratch/faulty.html"
expect_text "$scratch/console" CONSOLE

"$MAXNPV" solve data/paper-example.json --report "$scratch/example.html" >/dev/null
open_report "$scratch/example.html" 1967.53 optimal earliest-start 'Time (periods)' \
    'Parts of the NPV' Ledger 'final payment' financing_rate

script='<script>console.log("run")</script>'
shown='&lt;script&gt;console.log("run")&lt;/script&gt;'
quotes="\"><img src='x'> & 'more'"
jq -nc --arg script "$script" --arg quotes "$quotes" '{
    name: "</title>\($script) 桥梁 جسر", slack: 4, discount_rate: 0.01, payment_events: [$quotes],
    factors: {($script): $quotes},
    tasks: [{id: $quotes, name: $script, duration: 3, cost: 10, value: 15},
            {id: "基础", name: "浇筑混凝土", duration: 2, cost: 5, value: 9, predecessors: [$quotes]},
            {id: "ب", name: "صب الخرسانة", duration: 4, cost: 7, value: 8}]}' >"$scratch/names.json"

"$MAXNPV" solve "$scratch/names.json" --report "$scratch/names.html" >/dev/null
open_report "$scratch/names.html" "$shown 桥梁 جسر</h1>" 浇筑混凝土 'صب الخرسانة' "&amp; 'more'"

"$MAXNPV" sweep "$scratch/names.json" --vary advance=0:1.5:0.5 --vary slack=0:4 \
    --vary financing=raised,overdraft --vary bonus=0,1 --vary price=1,2 \
    --report "$scratch/sweep.html" >/dev/null
open_report "$scratch/sweep.html" "$shown 桥梁 جسر</h1>" '<figcaption>advance' invalid Slope overdraft

"$MAXNPV" frontier "$scratch/names.json" --payment-count 1 --report "$scratch/frontier.html" >/dev/null
open_report "$scratch/frontier.html" "$shown 桥梁 جسر</h1>" 'Beside the earliest starts' '--point 1'

jq --arg script "$script" '. + {start_date: "2027-03-01", slack: 200, overhead: 0.01,
    calendar: $script, calendars: {($script): {weekdays: ["mon-fri"]}}}
    | .tasks[0] += {calendar: $script, start_after: "2027-03-03"}' "$scratch/names.json" >"$scratch/dated.json"
"$MAXNPV" solve "$scratch/dated.json" --report "$scratch/dated.html" >/dev/null
open_report "$scratch/dated.html" "calendar $shown" '>Apr</text>' '<use' 'Day off' Overhead \
    'start_after 2027-03-03'

jq --arg script "$script" '.resources = [{id: $script, capacity: 1}] | .tasks[].demands = {($script): 1}
    | .tasks[2] |= (.modes = [{duration, cost, demands}, {duration: 2, cost: 8, demands}] | del(.duration, .cost, .demands))' \
    "$scratch/dated.json" >"$scratch/crews.json"
"$MAXNPV" solve "$scratch/crews.json" --time-limit 1 --report "$scratch/crews.html" >/dev/null
open_report "$scratch/crews.html" "<h3>$shown</h3>" "<td>$shown</td>" 'Load of the plan' 'Earliest mode'

"$MAXNPV" generate --size 200 --duration-range 50:150 --payment-interval 20 --discount-rate 0.0004 |
    "$MAXNPV" solve - --method anneal --time-limit 1 --report "$scratch/large.html" >/dev/null
open_report "$scratch/large.html" '>200</bdi>'
expect_equal "$(grep -c 'aria-label="Gantt chart"' "$scratch/dom")" 5

# 4,200 tasks in chains of 20, under up to 7 levels of headings. Every third chain waits 3 days.
jq --arg hostile "</summary></details>$script" '. + {slack: 10, accrual: "even", payment_day: 25,
    payment_events: [], tasks: [range(4200) as $k | ($k / 7 | floor) as $room | {
        id: "T\($k)", name: (if $k % 500 == 0 then $hostile * 4 else "صب الخرسانة \($k)" end),
        duration: (1 + $k % 9), cost: ($k % 3 * $k), value: ($k % 3 * $k * 1.1),
        predecessors: (if $k % 20 > 0 then ["T\($k - 1)"] else [] end),
        outline: [["桥梁", $hostile, "x" * 300][$room % 3], "Tower \($room % 4)", "Floor \($room % 5)",
                  "Zone", "Room \($room)", "Trade", "Part"][:$room % 8]}]}
    | del(.calendar)' "$scratch/dated.json" >"$scratch/outline.json"
jq '{schedule: (reduce (.tasks | to_entries[]) as {key: $k, value: $task} ({};
        (if $k % 20 > 0 then .end elif $k % 60 == 0 then 3 else 0 end) as $start
        | .end = $start + $task.duration | .starts[$task.id] = $start) | .starts)}' \
    "$scratch/outline.json" >"$scratch/starts.json"
jq 'del(.tasks[].outline)' "$scratch/outline.json" >"$scratch/flat.json"
for name in outline flat; do
    "$MAXNPV" evaluate "$scratch/$name.json" --schedule "$scratch/starts.json" \
        --report "$scratch/$name.html" >/dev/null
    (($(wc -c <"$scratch/$name.html") < 4000000)) || fail "$name.html is over 4 MB"
done
open_report "$scratch/outline.html" '1400 of 4200 tasks moved' '<bdi>Other tasks</bdi>' \
    "<bdi>&lt;/summary&gt;&lt;/details&gt;$shown</bdi>"

# A report runs no script, so a page around it takes its measure, and opens its first branch.
cat >"$scratch/measure.html" <<'END'
<iframe src="outline.html" width="1200"></iframe><iframe src="outline.html" width="390"></iframe>
<iframe src="flat.html" width="390"></iframe><pre></pre>
<script>
function measure(frame) {
    const page = frame.contentDocument;
    const root = page.documentElement;
    const height = root.scrollHeight;
    let fold = page.querySelector(".sections > details");
    let innermost;
    for (; fold; fold = fold.querySelector(":scope > details")) {
        innermost = fold;
        if (!fold.open) fold.querySelector("summary").click();
    }
    return {height, overflow: root.scrollWidth - root.clientWidth,
            rows: page.querySelectorAll(".sections tbody tr").length,
            opens: innermost.querySelector("rect").checkVisibility(),
            axis: innermost.querySelector("use").getBBox().width};
}
onload = () => document.querySelector("pre").textContent =
    JSON.stringify([...document.querySelectorAll("iframe")].map(measure));
</script>
END
load "$scratch/measure.html" --allow-file-access-from-files
measures=$(sed -n 's/.*<pre>\(.*\)<.pre>.*/\1/p' "$scratch/dom")
expect_equal "$(jq 'map(select(.height < 10000 and .overflow == 0 and .rows == 4200 and .opens
                              and .axis > 200)) | length' <<<"$measures") of $measures" "3 of $measures"

# On a phone no two labels of an axis collide, no row is tall, and the payments are all in sight.
"$MAXNPV" solve data/house.csv --terms data/house-dated-terms.json --price 12345678 --spread 0.9,1,1.3 \
    --effort 0.01 --report "$scratch/risk.html" --quiet >/dev/null
open_report "$scratch/risk.html" 'Spread of the NPV' 'Balance in 8 of 10 samples'
"$MAXNPV" sweep data/house.csv --terms data/house-terms.json --vary credit_limit=0:1500000:150000 \
    --vary discount_rate=0.00001:0.0001:0.00001 --report "$scratch/limits.html" --quiet >/dev/null
cat >"$scratch/phone.html" <<'END'
<iframe src="risk.html" width="360"></iframe><iframe src="limits.html" width="360"></iframe>
<iframe src="example.html" width="360"></iframe><iframe src="risk.html" width="700"></iframe><pre></pre>
<script>
function faults(frame) {
    const all = (selector, top = frame.contentDocument) => [...top.querySelectorAll(selector)];
    const collides = plot => all("text:not(.title,.y)", plot).map(text => text.getBoundingClientRect())
        .filter(box => box.width > 0).some((box, k, boxes) => k > 0 && box.left < boxes[k - 1].right);
    const payments = all("h2").filter(heading => heading.textContent == "Payments")
        .map(heading => heading.nextElementSibling);
    return [all(".plot").filter(collides).length,
            all("tr").filter(row => frame.width < 640 && row.offsetHeight > 70).length,
            payments.filter(table => table.scrollWidth > table.clientWidth).length].join();
}
onload = () => document.querySelector("pre").textContent =
    [...document.querySelectorAll("iframe")].map(faults).join(" ");
</script>
END
load "$scratch/phone.html" --allow-file-access-from-files
expect_equal "$(sed -n 's/.*<pre>\(.*\)<.pre>.*/\1/p' "$scratch/dom")" "0,0,0 0,0,0 0,0,0 0,0,0"

{
    "$MAXNPV" generate --size 10 --count 3 --factor advance=0,0.1,0.2
    cat "$scratch/names.json"
    jq -c 'del(.slack)' "$scratch/names.json"
} >"$scratch/batch.jsonl"
expect_status 1 "$MAXNPV" batch "$scratch/batch.jsonl" --out "$scratch/batch"
open_report "$scratch/batch/report.html" "$shown 桥梁 جسر" advance 'missing terms'

# A comparison, whose charts must also stand as files of their own.
head -n -1 "$scratch/batch.jsonl" | "$MAXNPV" batch - --out "$scratch/traced" --trace >/dev/null
"$MAXNPV" compare "$scratch/traced" "$scratch/batch" --label "$script" --label "$quotes" --group-by "$script" \
    --report "$scratch/compare.html" --charts "$scratch/charts" --quiet >/dev/null
open_report "$scratch/compare.html" ">$shown</text>" 'Performance profile' 'Gap over time' 'lacks instances'
load "$scratch/charts/profile.svg"
expect_text "$scratch/dom" ">$shown</text>"
! grep -e parsererror -e CONSOLE "$scratch"/{dom,console} || fail "a chart is not SVG by itself"
