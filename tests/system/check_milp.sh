#!/usr/bin/env bash
# CBC solves exported models and agrees with the proof; GLPK loads them, and solves a few.
# packages: coinor-cbc glpk-utils
# lane: side
source tests/support/shell.sh

count=${MILP_INSTANCES:-80}
site_count=${MILP_SITES:-60}

# shellcheck disable=SC2016 # the dollars are jq's
draws='
def draw($salt; $count): (($seed * 7919 + $salt * 104729 + 1) | sin * 1e6 | fabs | floor) % $count;
def pick($salt): .[draw($salt; length)];'

# Lays a seeded mix of all terms, link types and awkward ids over a generated network.
# shellcheck disable=SC2016
mix='
def awkward: "e1 \\ <= \(.): é\n";
([1, 1, 1, 1e-3, 1e9] | pick(1)) as $unit
| del(.deadline, .slack, .price, .factors)
| (.tasks // .activities)[] |= (.cost *= $unit | .value *= $unit)
| .payment_events = (.payment_events // [] | map(awkward))
| if .tasks then
    .tasks |= [to_entries[] | .key as $k | .value | .id |= awkward
        | .duration = ([0, 1, 2, 3, 4] | pick(100 + $k))
        | .predecessors |= map({id: awkward, type: (["FS", "FS", "SS", "FF", "SF"] | pick(200 + $k)),
                                lag: ([0, 0, 2, -1] | pick(300 + $k))})]
    | if draw(2; 3) == 0 then .tasks[0].predecessors += [{id: .tasks[-1].id, type: "SS", lag: -30}]
      else . end
  else .activities[] |= (.from |= awkward | .to |= awkward) end
| . + {slack: ([0, 3, 6] | pick(3)), discount_rate: ([0, 0.01, 0.05, 0.3] | pick(4)),
       financing: (["raised", "overdraft"] | pick(5)), financing_rate: ([0, 0.02, 0.1] | pick(6)),
       cost_at_start: ([0, 0.5, 1] | pick(7)), advance: ([0, 0.1] | pick(8)),
       progress: ([0.8, 1] | pick(9)), retention: ([0, 0.1] | pick(10)), retention_period: 7.5,
       own_capital: (([0, 15] | pick(11)) * $unit), payment_interval: ([0, 0, 3, 7] | pick(12)),
       payment_delay: ([0, 0, 2] | pick(13)), due: ([0, 8, 20] | pick(14)),
       bonus: (([0, 2] | pick(15)) * $unit), penalty: (([0, 1, 40] | pick(16)) * $unit)}
| if draw(17; 2) == 0 then .credit_limit = ([30.3, 55.3, 80.3] | pick(18)) * $unit else . end
| if draw(20; 3) == 0 then .opening_debt = ([10, 25, 120] | pick(21)) * $unit else . end
| if draw(22; 3) == 0 then .payment_count = ([1, 2] | pick(23)) | .payment_events |= .[:1] else . end
| if draw(19; 20) == 0 then del(.slack) | .deadline = 1 else . end'

# Puts such a mix of tasks on a site, with calendars, constraints, resources and modes.
# shellcheck disable=SC2016
site='
def one_in($count; $salt; change): if draw($salt; $count) == 0 then change else . end;
def demands($salt): {crew: ([0, 1, 2, 2] | pick($salt)), crane: ([0, 0.25, 0.5] | pick($salt + 1)),
                     fuel: ([0, 0, 1] | pick($salt + 2))};
def mode($salt): {duration: ([0, 1, 2, 3] | pick($salt)), cost: (.cost * ([0.8, 1, 1.6] | pick($salt + 1))),
                  demands: demands($salt + 2)};
(.tasks | map(.cost) | add / 50) as $money
| .tasks |= [to_entries[] | (1000 + 50 * .key) as $salt | .value
    | one_in(4; $salt; .calendar = "odd")
    | one_in(4; $salt + 1; .predecessors[].calendar = "odd")
    | one_in(4; $salt + 2; . + ([{start_after: 3}, {finish_after: 6}, {start_by: 7}, {finish_by: 11}] | pick($salt + 3)))
    | if draw($salt + 4; 2) == 0 then .demands = demands($salt + 5)
      else .modes = [mode($salt + 10), mode($salt + 20)] | del(.duration, .cost) end]
| . + {start_date: "2027-03-04", accrual: (["lump", "even"] | pick(30)),
       calendars: {week: {weekdays: ["mon-fri"], holidays: ["2027-03-09"]}, odd: {weekdays: ["mon", "wed-sat"]}},
       overhead: (([0, 0.5] | pick(31)) * $money), payment_day: ([0, 10] | pick(32)),
       payment_dates: ([[], [4, "2027-03-16"]] | pick(33)),
       resources: [{id: "crew", capacity: 3, changes: ([[], [{from: 2, capacity: 1}, {from: 5, capacity: 2}]] | pick(34))},
                   {id: "crane", capacity: 0.75}, {id: "fuel", total: ([1, 3] | pick(35))}]}
| one_in(2; 36; .calendar = "week")
| if .slack then .slack += 3 else . end
| one_in(3; 37; if .discount_rate > 0 then del(.slack, .deadline) else . end)
| one_in(6; 38; del(.resources, .tasks[].demands, .tasks[].modes[]?.demands, .deadline) | .slack = 3)'

# agrees RESULT_FILE OBJECTIVE, to 1e-6 of the price or of the NPV. A project that gains by being put
# off has no bound without a deadline, but both solvers stop at the same horizon.
agrees() {
    jq -e --argjson found "$2" \
        '(.status == "optimal" or (.deadline == null and .bound == null))
         and (.npv - $found | fabs) <= 1e-6 * ([.terms.price, (.npv | fabs)] | max)' \
        "$1" >/dev/null
}

# compare NAME solves $scratch/a.json both ways.
compare() {
    local verdict ours
    "$MAXNPV" solve "$scratch/a.json" --method exact --threads 1 --format json >"$scratch/result"
    "$MAXNPV" convert "$scratch/a.json" --to lp >"$scratch/a.lp"
    glpsol --check --lp "$scratch/a.lp" >"$scratch/log" || fail "$1: $(cat "$scratch/log")"
    rm -f "$scratch/solution"
    cbc "$scratch/a.lp" increment 0 solve solution "$scratch/solution" >"$scratch/log"
    verdict=$(head -1 "$scratch/solution")
    ours=$(jq -c '[.status, .npv]' "$scratch/result")
    if [[ $verdict == *nfeasible* && $ours == '["infeasible",'* ]]; then
        infeasible=$((infeasible + 1))
    elif [[ $verdict == Optimal* ]] && agrees "$scratch/result" "${verdict##* }"; then
        optimal=$((optimal + 1))
    else
        fail "$1: $ours, but CBC says $verdict"
    fi
}

optimal=0
infeasible=0

# It would pay to finish the task and be paid early, but to let the end and its penalty wait.
echo '{"slack": 20, "discount_rate": 0.2, "due": 0, "penalty": 20, "payment_events": ["A"],
       "tasks": [{"id": "A", "duration": 5, "cost": 10, "value": 200}]}' >"$scratch/a.json"
compare "a late end"

forms=(arcs tasks)
for ((seed = 1; seed <= count; seed++)); do
    "$MAXNPV" generate --size 6 --duration-range 1:4 --start-tasks 1:3 --finish-tasks 1:3 \
        --form "${forms[seed % 2]}" --seed $seed | jq --argjson seed $seed "$draws $mix" >"$scratch/a.json"
    compare "seed $seed"
done
((optimal >= count / 2 && infeasible > 0)) || fail "$optimal optimal and $infeasible infeasible"

# A loss leaves a debt, on which no interest runs after the last payment where there is no deadline.
echo '{"discount_rate": 0.01, "financing": "overdraft", "financing_rate": 0.1, "payment_delay": 1,
       "overhead": 2, "resources": [{"id": "crew", "capacity": 2}],
       "tasks": [{"duration": 3, "cost": 90, "value": 20, "demands": {"crew": 1}},
                 {"duration": 4, "cost": 10, "value": 30, "demands": {"crew": 1}}]}' >"$scratch/a.json"
compare "a debt that is left"

# So does an opening debt that the profit cannot repay.
jq '.tasks[0].cost = 9 | .opening_debt = 200' "$scratch/a.json" >"$scratch/b.json"
mv "$scratch/b.json" "$scratch/a.json"
compare "an opening debt that is left"

# No variable is open, and the crew is overloaded.
jq '.deadline = 4 | .tasks[].duration = 4 | .resources[0].capacity = 1' "$scratch/a.json" >"$scratch/b.json"
mv "$scratch/b.json" "$scratch/a.json"
compare "a fixed overload"

plain_optimal=$optimal
for ((seed = 1; seed <= site_count; seed++)); do
    "$MAXNPV" generate --size 4 --duration-range 1:4 --start-tasks 1:3 --finish-tasks 1:3 \
        --form tasks --seed $seed | jq --argjson seed $seed "$draws $mix | $site" >"$scratch/a.json"
    compare "site $seed"
done
((optimal - plain_optimal >= site_count / 2)) || fail "only $((optimal - plain_optimal)) sites are optimal"

"$MAXNPV" solve data/paper-example.json --method exact --format json >"$scratch/result"
"$MAXNPV" convert data/paper-example.json --to lp >"$scratch/a.lp"
glpsol --lp "$scratch/a.lp" -o "$scratch/solution" >"$scratch/log"
agrees "$scratch/result" "$(awk '/^Objective:/ { print $4 }' "$scratch/solution")" ||
    fail "GLPK: $(grep Objective "$scratch/solution")"
echo "CBC agrees on $optimal optima and $infeasible infeasible instances"
