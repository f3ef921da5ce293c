# shellcheck shell=bash disable=SC2154
# Large projects on calendars, and with many resources: whole processes on all threads.

monthly_terms=(--accrual even --payments-range 1 --payment-day 25 --payment-delay 30 --slack 28
    --overhead 5 --discount-rate 0.0003 --financing overdraft --financing-rate 0.0004)

# on_calendars GENERATE-OPTION... Half of the tasks work five days a week, a quarter six, the rest seven.
on_calendars() {
    maxnpv generate "$@" --start-date 2027-03-01 --seed "$seed" | jq -c '
        .calendar = "five"
        | .calendars = {five: {weekdays: "mon-fri", holidays: "2027-04-26..2027-04-30"},
                        six: {weekdays: "mon-sat"}, seven: {}}
        | .tasks |= [to_entries[] | .value + [{}, {}, {calendar: "six"}, {calendar: "seven"}][.key % 4]]'
}

bench_site() {
    local size factor options=(--effort "$(amount 1 0.01)")
    ensure_packages time
    for size in $(amount "1000 10000" 100); do
        on_calendars --size "$size" >"$out/one.json"
        measure_large "$size dated tasks with milestones" "${options[@]}"
        on_calendars --size "$size" "${monthly_terms[@]}" >"$out/one.json"
        measure_large "$size dated tasks paid monthly" "${options[@]}"
    done
    size=$(amount 5000 100)
    for factor in $(amount "0.25 1" 1); do
        maxnpv generate --size "$size" --capacity-resources 50 --resource-factor "$factor" \
            --resource-strength 0.05 --discount-rate 0.0001 --seed "$seed" >"$out/one.json"
        measure_large "$size tasks at resource factor $factor" "${options[@]}"
    done
}
