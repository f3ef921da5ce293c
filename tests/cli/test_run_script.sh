#!/usr/bin/env bash
# scripts/run, on a project of one file so that its builds take no time.
source tests/support/shell.sh
unset MAXNPV_BUILD
project="$scratch/a project"
mkdir -p "$project"/{scripts,src,include}
cp scripts/{run,setup.sh} "$project/scripts"
cd "$scratch"
cat >"$project/CMakeLists.txt" <<'END'
cmake_minimum_required(VERSION 3.18)
project(maxnpv NONE)
add_custom_target(maxnpv COMMAND ${CMAKE_COMMAND} -E copy ../src/program maxnpv)
END

# program TEXT: one that prints TEXT, its arguments and its input, and exits with 7.
program() {
    printf '#!/bin/sh\necho %s "$@"\ncat\nexit 7\n' "$1" >"$project/src/program"
    chmod +x "$project/src/program"
}

# Of a job array's tasks, one builds.
program first
for task in 1 2 3 4; do
    "$project/scripts/run" "$task" <<<input >"out$task" 2>"err$task" &
done
wait
expect_equal "$(cat out? | xargs)" "first 1 input first 2 input first 3 input first 4 input"
expect_equal "$(cat err? | grep -c building)" 1

ln -s "$project/scripts/run" link
expect_status 7 ./link </dev/null
expect_equal "$(cat err)" ""

# A stale program is built again, also after the project has moved.
mv "$project" "$scratch/moved"
project=$scratch/moved
program second
touch -d '1 minute ago' "$project/build/built.stamp"
expect_status 7 "$project/scripts/run" </dev/null
expect_equal "$(cat out)" second

# A failed build does not fall back on the old program.
rm "$project/src/program"
touch -d '1 minute ago' "$project/build/built.stamp"
expect_status 1 "$project/scripts/run" </dev/null
expect_equal "$(cat out)" ""

# Without apt, what is missing is listed.
mkdir bin
ln -s "$(command -v bash)" "$(command -v dirname)" "$(command -v readlink)" \
    "$(command -v mkdir)" "$(command -v flock)" "$(command -v cmake)" bin
PATH=$scratch/bin "$project/scripts/run" 2>err && fail "it ran without a compiler"
expect_text err "install these first (by their Debian names): gcc libc6-dev make pkg-config libjansson-dev"
