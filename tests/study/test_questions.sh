#!/usr/bin/env bash
# The contractor's other questions, from the command line.
source tests/support/shell.sh
PATH=$(dirname "$MAXNPV"):$PATH

cp data/paper-example.json "$scratch/it's a plan.json"
jq '.payment_interval = 0' data/house-terms.json >"$scratch/terms.json"
cp data/house.csv "$scratch"
cp data/house.csv "$scratch/it's a house.csv"
cd "$scratch"
house=(house.csv --terms terms.json --quiet)

# Each printed command gives its point, whatever the file is called.
for against in peak-debt finish; do
    maxnpv frontier "it's a house.csv" --terms terms.json --against $against --points=4 \
        --payment-count 1 --payment-interval 20 --quiet --format json --report frontier.html >points.jsonl
    (($(wc -l <points.jsonl) > 1)) || fail "one point against $against"
    while read -r point; do
        keys='[.npv, .peak_debt, .finish, .schedule, .chosen_payments]'
        expect_equal "$(eval "$(jq -r .command <<<"$point") --quiet --format json" | jq -c "$keys")" \
            "$(jq -c "$keys" <<<"$point")"
    done <points.jsonl
    expect_text frontier.html "Earliest starts"
done

expect_status 0 maxnpv frontier "${house[@]}" --payment-count 2 --format csv
expect_text out "point,peak_debt,npv,finish,status,"
expect_status 0 maxnpv frontier "${house[@]}" --payment-count 2
expect_text out "maxnpv frontier house.csv --terms terms.json --payment-count 2 --point 1"
expect_status 0 maxnpv frontier "${house[@]}" --credit-limit 5
expect_text out "infeasible: no schedule keeps to the credit limit of 5"

for wrong in "--point 99" "--point 0" "--point 1x" "--format plan" "--points 1" "--method paper" \
    "--objective finish"; do
    read -ra words <<<"$wrong"
    expect_status 2 maxnpv frontier "${house[@]}" "${words[@]}"
done
expect_status 1 maxnpv frontier "${house[@]}" --spread 0.9,1,1.3
expect_text err "--spread none"

# The credit to ask for is the lowest peak debt.
lowest=$(maxnpv solve "${house[@]}" --payment-count 2 --objective peak-debt --format json | jq .peak_debt)
expect_status 0 maxnpv solve "${house[@]}" --payment-count 2 --credit-limit 5 --format json
jq -e "(.lowest_peak_debt - $lowest | fabs) < 1e-6" out >/dev/null || fail "not $lowest: $(cat out)"
expect_status 0 maxnpv solve "${house[@]}" --payment-count 2 --credit-limit 5
expect_text out "the lowest peak debt possible"

# Chosen payments come back from a result and from a plan, of tasks and of arcs.
for input in house.csv "it's a plan.json"; do
    chosen=("$input" --terms terms.json --payment-count 2 --quiet)
    maxnpv solve "${chosen[@]}" --format json >result.json
    maxnpv solve "${chosen[@]}" --format plan >plan.csv
    keys='[.npv, .chosen_payments, .terms.payment_events, .hash]'
    expect_equal "$(jq '.chosen_payments | length' result.json)" 2
    sed '1s/chosen_payment/Chosen Payment/' plan.csv >retyped.csv
    for schedule in result.json plan.csv retyped.csv; do
        expect_status 0 maxnpv evaluate "${chosen[@]}" --schedule $schedule --format json
        expect_equal "$(jq -c "$keys" out)" "$(jq -c "$keys" result.json)"
        expect_status 1 maxnpv evaluate "${chosen[@]}" --schedule $schedule --payment-count 1
        grep -qE "$schedule:[0-9]+: the chosen payment at .* payment_count of 1" err || fail "$(cat err)"
    done
done
jq .schedule result.json >bare.json
expect_status 0 maxnpv evaluate "${chosen[@]}" --quiet=false --schedule bare.json
expect_text err "names no chosen payments"
for wrong in '["nobody"]' '"3"' '[null]'; do
    jq -c ".chosen_payments = $wrong" result.json >wrong.json
    expect_status 1 maxnpv evaluate "${chosen[@]}" --schedule wrong.json
    expect_text err "wrong.json:1: "
done
sed '2s/,[a-z]*$/,perhaps/' plan.csv >wrong.csv
expect_status 1 maxnpv evaluate "${chosen[@]}" --schedule wrong.csv
expect_text err 'wrong.csv:2: chosen_payment must be true, false or empty, not "perhaps"'

# A plan for uncertain durations keeps the payments that were chosen for it.
maxnpv solve "${house[@]}" --payment-count 2 --spread 0.9,1,1.3 --effort 0.01 --samples 200 \
    --format json >result.json
expect_status 0 maxnpv evaluate "${house[@]}" --payment-count 2 --spread 0.9,1,1.3 --samples 200 \
    --schedule result.json --format json
keys='[.npv, .risk.mean_npv, (.chosen_payments | length)]'
expect_equal "$(jq -c "$keys" out)" "$(jq -c "$keys | .[2] = 2" result.json)"

# Each further payment gains, and costs a patient client less than that.
maxnpv sweep "${house[@]}" --vary payment_count=0:3:1 --client-discount-rate 0.0001 --format json |
    jq -es '.[0] as $first | .[0].joint_gain == 0 and ([.[].npv] | . == unique)
            and all(.[1:][]; .joint_gain > 0 and .client_cost_change > 0
                    and (.npv - $first.npv - .client_cost + $first.client_cost - .joint_gain | fabs) < 1e-6)' \
        >/dev/null || fail "the sweep of payment_count"

expect_status 0 maxnpv solve "${house[@]}" --client-discount-rate-per-year 5% --format json
jq -e '(.terms.client_discount_rate * 260 | exp) - 1.05 | fabs < 1e-12' out >/dev/null || fail "$(cat out)"
expect_status 2 maxnpv solve "${house[@]}" --client-discount-rate-per-year 5% --client-discount-rate 0
expect_status 0 maxnpv solve "${house[@]}" --client-discount-rate 5% --quiet=false
expect_text err "give --client-discount-rate-per-year 5%"
