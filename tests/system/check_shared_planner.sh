#!/usr/bin/env bash
# Public P6 and MS Project files give their stored dates, finishes and costs, and the files that are
# written for their plans have those plans as their earliest schedules.
# lane: side
source tests/support/shell.sh

shared=${MAXNPV_SHARED:-../shared}/planner
[[ -d $shared ]] || exit 77
terms=(--slack 28 --discount-rate 0.0003 --payment-day 25 --effort 0.01 --quiet)

# dates FROM-END prints the ids of a plan with two dates, counted from the end as names hold commas.
dates() {
    awk -F, -v at="$1" 'NR > 1 { print $3 "," $(NF - 6 - at) "," $(NF - 5 - at) }' | sort
}

other_tables() {
    LC_ALL=C awk '/^%T/ { is_patched = /\t(TASK|TASKRSRC)\r?$/ } !is_patched' "$1"
}

last_day() {
    cut -d, -f3 "$1" | sort | tail -n 1
}

check_reading() {
    "$MAXNPV" solve "${input[@]}" --markup 20% --format plan | dates 2 >"$scratch/earliest"
    awk -F, -v file="$file" -v project="$project" '$1 == file && $2 == project { print $3 "," $4 "," $5 }' \
        "$shared/dates.csv" | tr -d '\r' | sort >"$scratch/stored"
    expect_equal "$file $(comm -13 "$scratch/earliest" "$scratch/stored")" "$file "
    [[ -z $finish ]] || expect_equal "$file $(last_day "$scratch/earliest")" "$file $finish"
    [[ -z $cost ]] || "$MAXNPV" solve "${input[@]}" --markup 20% --format cash |
        awk -F, -v wanted="$cost" 'NR == 1 { while ($(++at) != "costs") { } } NR > 1 { sum += $at }
            END { exit (sum - wanted) ^ 2 > 0.0001 }' || fail "$file: the costs are not $cost"
    stored=$((stored + $(wc -l <"$scratch/stored")))
}

check_writing() {
    local copy=$scratch/copy.${file##*.} count misses
    "$MAXNPV" solve "${input[@]}" --draw-costs --format plan --write "$copy" | dates 4 >"$scratch/planned"
    "$MAXNPV" solve "$copy" "${input[@]:1}" --markup 20% --format plan | dates 2 >"$scratch/again"
    count=$(wc -l <"$scratch/planned")
    misses=$(comm -23 "$scratch/planned" "$scratch/again" | wc -l)
    ((100 * misses <= 3 * count)) || fail "$file: $misses of $count land on other days"
    [[ ! $(last_day "$scratch/again") > $(last_day "$scratch/planned") ]] || fail "$file ends later"
    [[ $file == *.xml ]] || cmp <(other_tables "$shared/$file") <(other_tables "$copy")
    planned=$((planned + count))
    landed=$((landed + count - misses))
}

stored=0 planned=0 landed=0
while IFS=, read -r file project _ _ finish cost _; do
    input=("$shared/$file" --project "$project" "${terms[@]}")
    check_reading
    check_writing
done < <(tail -n +2 "$shared/projects.csv")
expect_equal "$stored" "$(tail -n +2 "$shared/dates.csv" | wc -l)"
echo "all $stored stored dates are ours; $landed of $planned tasks land as planned"
