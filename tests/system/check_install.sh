#!/usr/bin/env bash
# Builds a clone as a user who is not root, installs it with CMake and from the Debian package,
# and uses each installation as the manual says.
# packages: git dpkg-dev file groff-base g++
source tests/support/shell.sh
source tests/support/markdown.sh
data=$PWD/data
example=$data/paper-example.json
manual=$PWD/docs/library.md

as_user() {
    if ((EUID == 0)); then
        setpriv --reuid=nobody --regid=nogroup --clear-groups env HOME="$scratch/user" "$@"
    else
        "$@"
    fi
}

build_clone() {
    git clone --quiet "file://$PWD" "$scratch/user/clone"
    if ((EUID == 0)); then
        chmod a+x "$scratch"
        chown -R nobody "$scratch/user"
    fi
    cd "$scratch/user/clone"
    expect_status 0 as_user cmake -B build "$unoptimised"
    expect_status 0 as_user cmake --build build --parallel "$(nproc)"
    ! grep -q '^CHECK_' build/CMakeCache.txt || fail "a plain build looks for Check"
    expect_status 0 as_user cmake --install build --prefix "$scratch/user/prefix"
    expect_status 0 as_user cpack --config build/CPackConfig.cmake -B "$scratch/user"
    # What is installed must not lean on the sources or on the build.
    cd "$scratch"
    rm -rf "$scratch/user/clone"
}

private_dpkg() {
    PATH=$PATH:/usr/sbin:/sbin dpkg --root="$scratch/root" --force-not-root --log=/dev/null "$@" \
        &>"$scratch/dpkg.log" || fail "dpkg $*: $(tail "$scratch/dpkg.log")"
}

# Into a private root, whose database lists this machine's packages so that dpkg checks Depends.
install_package() {
    local package=("$scratch"/user/maxnpv_*.deb) library
    dpkg-deb --field "${package[0]}" Depends >"$scratch/depends"
    for library in libjansson4 libhwloc15 libgomp1 libzip libexpat1 libcsv3; do
        expect_text "$scratch/depends" "$library"
    done
    mkdir -p "$scratch"/root/var/lib/dpkg/{info,updates}
    cp /var/lib/dpkg/status "$scratch/root/var/lib/dpkg"
    cp /var/lib/dpkg/info/format "$scratch/root/var/lib/dpkg/info"
    private_dpkg --unpack "${package[0]}"
    # The script only runs ldconfig, which the private root lacks.
    expect_text "$scratch/root/var/lib/dpkg/info/maxnpv.postinst" ldconfig
    rm "$scratch/root/var/lib/dpkg/info/maxnpv.postinst"
    private_dpkg --configure maxnpv
}

check_symbols() {
    local declared
    declared=$(grep -oE 'maxnpv_[a-z_]+\(' <(grep MAXNPV_API "$1/include/maxnpv.h") | tr -d '(' | sort)
    expect_equal "$(nm -D --defined-only --format=just-symbols "$2/libmaxnpv.so" | sort)" "$declared"
    expect_equal "$(nm -g --defined-only --format=just-symbols "$2/libmaxnpv.a" | sort)" "$declared"
    readelf --dynamic "$2/libmaxnpv.so" >"$scratch/dynamic"
    expect_text "$scratch/dynamic" "soname: [libmaxnpv.so.1]"
    # No global state, and no use of the standard streams or of exit.
    expect_equal "$(objdump -t "$2/libmaxnpv.a" | grep -E ' O \.(data|bss)\s' | grep -v gomp)" ""
    expect_equal "$(nm -u "$2/libmaxnpv.a" | grep -wE 'stdout|stderr|printf|puts|exit|abort|signal')" ""
}

check_c_example() {
    local PKG_CONFIG_PATH=$2/pkgconfig LD_LIBRARY_PATH=$2 CMAKE_PREFIX_PATH=$1 program
    export PKG_CONFIG_PATH LD_LIBRARY_PATH CMAKE_PREFIX_PATH
    code_blocks c "$manual" >example.c
    code_blocks cmake "$manual" | sed '/^include(FetchContent)/,$d' >CMakeLists.txt
    code_blocks bash "$manual" | grep -E '^(cc |cmake -B example)' >commands
    expect_status 0 bash -e commands
    sed -i 's/maxnpv::maxnpv/maxnpv::static/' CMakeLists.txt
    expect_status 0 cmake -B static-build
    expect_status 0 cmake --build static-build
    for program in ./example ./example-static example-build/example static-build/example; do
        expect_equal "$("$program")" "$(code_blocks text "$manual")"
    done
    ! readelf --dynamic example-static static-build/example | grep libmaxnpv ||
        fail "a static build needs the shared library"
    c++ -fsyntax-only -Wall -Wextra -Werror -x c++ "$1/include/maxnpv.h"
}

check_installation() {
    local prefix=$1 libraries
    libraries=$(dirname "$(find "$prefix" -name libmaxnpv.a)")
    cd "$(mktemp -d -p "$scratch")"
    "$prefix/bin/maxnpv" generate --count 5 >instances.jsonl
    expect_status 0 "$prefix/bin/maxnpv" batch "$example" instances.jsonl --out results
    expect_equal "$(wc -l <results/results.jsonl)" 6
    expect_text results/results.csv 1967.525
    expect_status 0 "$prefix/bin/maxnpv" solve "$data/footbridge.xer" --terms "$data/footbridge-terms.json"
    expect_text "$scratch/out" ": optimal"
    expect_status 0 groff -man -ww -Tascii -P-cbou "$prefix/share/man/man1/maxnpv.1"
    expect_text "$scratch/out" "--discount-rate RATE"
    expect_equal "$(cat "$scratch/err")" ""
    bash -n "$prefix/share/bash-completion/completions/maxnpv"
    check_symbols "$prefix" "$libraries"
    check_c_example "$prefix" "$libraries"
}

build_clone
check_installation "$scratch/user/prefix"
rm -rf "$scratch/user/prefix"
install_package
check_installation "$scratch/root/usr"
