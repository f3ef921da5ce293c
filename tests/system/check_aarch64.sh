#!/usr/bin/env bash
# Cross-builds for aarch64, runs the core tests under qemu-user, and compares a result with this
# machine's. The arm64 libraries are unpacked into a scratch sysroot through a private apt state.
# packages: gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
source tests/support/shell.sh
source scripts/setup.sh

sysroot=$scratch/sysroot
libraries=$sysroot/usr/lib/aarch64-linux-gnu

private_apt() {
    apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 \
        -o Dir::State="$scratch/apt" -o Dir::State::status="$scratch/apt/status" \
        -o Dir::Cache="$scratch/apt" -o APT::Sandbox::User="$(id -un)" "$@"
}

fetch_libraries() {
    mkdir -p "$scratch"/apt/{lists,archives}/partial "$sysroot"
    touch "$scratch/apt/status"
    # One unreachable source fails the update, yet the others may have all that is needed.
    private_apt update 2>"$scratch/update.log" || true
    private_apt install --download-only -y --no-install-recommends libc6-dev libgomp1 check \
        libjansson-dev libhwloc-dev libxxhash-dev libzip-dev libexpat1-dev libcsv-dev ||
        fail "could not download the arm64 libraries: $(cat "$scratch/update.log")"
    local package link
    for package in "$scratch"/apt/archives/*.deb; do
        dpkg-deb --extract "$package" "$sysroot"
    done
    find "$sysroot" -type l -lname '/*' | while read -r link; do
        ln -sfn "$sysroot$(readlink "$link")" "$link"
    done
}

fetch_libraries
PKG_CONFIG_SYSROOT_DIR=$sysroot PKG_CONFIG_LIBDIR=$libraries/pkgconfig:$sysroot/usr/share/pkgconfig \
    configure "$scratch/build" -DMAXNPV_TESTS=ON -DCMAKE_SYSTEM_NAME=Linux \
    -DCMAKE_SYSTEM_PROCESSOR=aarch64 -DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc \
    -DCMAKE_SYSROOT="$sysroot" -DCMAKE_CROSSCOMPILING_EMULATOR="qemu-aarch64;-L;$sysroot"

mapfile -t core_tests < <(find tests -name 'test_*.c' |
    grep -E '^tests/(base|model|kernel|anneal|exact|api)/' |
    sed 's|tests/\(.*\)/test_\(.*\)\.c|\1_\2|')
compile "$scratch/build" maxnpv "${core_tests[@]}"
# Emulation is fifteen times as slow, and scripts/test has run all the seeds.
export MAXNPV_TEST_FACTOR=0.2
(cd "$scratch/build" && ctest --parallel "$(nproc)" --output-on-failure --no-tests=error \
    -R "^($(IFS='|' && echo "${core_tests[*]}"))\$")

solve_example() {
    "$@" solve data/paper-example.json tests/solve/site.json --format json |
        jq -c '[.status, .schedule, (.npv * 1e6 | round)]'
}
there=$(solve_example qemu-aarch64 -L "$sysroot" "$scratch/build/maxnpv")
expect_equal "$there" "$(solve_example "$MAXNPV")"
