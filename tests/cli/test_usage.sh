#!/usr/bin/env bash
# How the command line is read, and what wrong usage is told.
source tests/support/shell.sh
example=$PWD/data/paper-example.json

# refused MESSAGE ARGUMENT...
refused() {
    expect_status 2 "$MAXNPV" "${@:2}"
    expect_text "$scratch/err" "$1"
    [[ ! -s $scratch/out ]] || fail "wrong usage wrote to standard output: ${*:2}"
}

refused "Usage: maxnpv COMMAND"
refused 'did you mean "solve"?' slove "$example"
refused 'did you mean "evaluate"?' eval "$example"
refused 'did you mean "solve plan.json"?' plan.json
refused "a command must come before" --threads 2 solve "$example"
refused "did you mean --threads?" solve "$example" --thraeds 2
refused "did you mean --threads?" solve "$example" -threads 2
refused "did you mean --discount-rate?" solve "$example" --discount=1%
refused "did you mean --format?" solve "$example" --formt json
refused "--shard is an option of batch, not of solve" solve "$example" --shard 0/2
refused "not of merge" merge results --slack 3
refused "--runs needs a value" solve "$example" --runs
refused "--out needs a value" batch "$example" --out --quiet
refused "--out must be DIR" batch "$example" --out=
refused "--format must be text|json|csv," sweep "$example" --format plan
refused "advance must be between 0 and 1" solve "$example" --advance 120%
refused "threads must be" solve "$example" --threads 0
refused "missing INPUT" solve --quiet
refused "batch needs --out" batch "$example"
refused "evaluate needs --schedule" evaluate "$example"
refused "convert needs --to" convert "$example"
refused "takes only options" generate 10
refused "takes one DIR" merge first second
refused "cannot both come from standard input" evaluate - --schedule -
refused "unknown option --?[31m" solve "$example" $'--\e[31m'

slack_of() {
    "$MAXNPV" convert "$@" | jq .slack
}
expect_equal "$(slack_of "$example" --to json --slack 7)" 7
expect_equal "$(slack_of --slack=7 --to=json "$example")" 7
expect_equal "$(slack_of --slack 3 "$example" --slack 7 --to json)" 7
expect_equal "$(slack_of - --to json --slack 7 <"$example")" 7
expect_equal "$("$MAXNPV" convert "$example" --to json --own_capital 5 | jq .own_capital)" 5
cd "$scratch"
cp "$example" ./--help
expect_equal "$(slack_of --to json --slack 7 -- --help)" 7

has_yardstick() {
    "$MAXNPV" solve "$example" --format json "$@" | jq .settings.yardstick
}
expect_equal "$(has_yardstick --yardstick)" true
expect_equal "$(has_yardstick --yardstick --yardstick=false)" false
