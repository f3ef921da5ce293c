# shellcheck shell=bash
# Installs what is missing and builds. Scripts source this, and get:
#   $root, $build               the top of the project; the build folder (MAXNPV_BUILD, or build/)
#   ensure_packages PACKAGE...  installs those of the Debian packages that are missing
#   ensure_program              builds $build/maxnpv, unless it is up to date
#   build_targets TARGET...     builds CMake targets, with the tests and the benchmark in reach
#   $release                    the commit of the last release, which all later ones must honour
#   build_commit COMMIT FOLDER TARGET [CMAKE_OPTION...]
#                               unpacks a commit into FOLDER, and builds it in FOLDER/build
# None of them reads standard input or writes to standard output.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
build=${MAXNPV_BUILD:-$root/build}
# shellcheck disable=SC2034 # for those who source this
release=baf1323

build_packages=(gcc libc6-dev make cmake pkg-config libjansson-dev libhwloc-dev libxxhash-dev
    libzip-dev libexpat1-dev libcsv-dev)
test_packages=(check jq)

setup_fail() {
    echo "maxnpv set-up: $*" >&2
    exit 1
}

have_command() {
    command -v "$1" >/dev/null
}

have_header() {
    "${CC:-cc}" -E -include "$1" -x c /dev/null &>/dev/null
}

# What the build needs is probed by use, so that any system and any way of installing it will do.
# The least versions are those of CMakeLists.txt.
have_package() {
    case $1 in
    gcc) have_command "${CC:-cc}" ;;
    make | pkg-config | jq) have_command "$1" ;;
    cmake) [[ $(cmake --version) =~ ([0-9]+)\.([0-9]+) ]] && ((BASH_REMATCH[1] * 100 + BASH_REMATCH[2] >= 321)) ;;
    libc6-dev) have_header stdio.h ;;
    libcsv-dev) have_header csv.h ;;
    libjansson-dev) pkg-config --exists 'jansson >= 2.11' ;;
    libhwloc-dev) pkg-config --exists 'hwloc >= 2.1' ;;
    libxxhash-dev) pkg-config --exists 'libxxhash >= 0.8' ;;
    libzip-dev) pkg-config --exists 'libzip >= 1.0' ;;
    libexpat1-dev) pkg-config --exists 'expat >= 2.0' ;;
    check) pkg-config --exists check ;;
    *)
        if have_command dpkg-query; then
            [[ $(dpkg-query -W -f '${db:Status-Status}' "$1") == installed* ]]
        else
            have_command "$1"
        fi
        ;;
    esac 2>/dev/null
}

# The two variables keep a package from starting its daemons: tests start their own.
run_apt() {
    local command=(env DEBIAN_FRONTEND=noninteractive SYSTEMD_OFFLINE=1 RUNLEVEL=1
        apt-get -q -o DPkg::Lock::Timeout=600 "$@")
    if ((EUID != 0)); then
        command=(sudo "${command[@]}")
    fi
    "${command[@]}" </dev/null >&2
}

ensure_packages() {
    local package missing=()
    for package in "$@"; do
        have_package "$package" || missing+=("$package")
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    have_command apt-get ||
        setup_fail "install these first (by their Debian names): ${missing[*]}"
    local remedy="as root, run: apt-get install ${missing[*]}"
    ((EUID == 0)) || have_command sudo || setup_fail "packages are missing; $remedy"
    echo "maxnpv set-up: installing ${missing[*]}" >&2
    # One unreachable source fails the update, yet the others may have all that is needed.
    run_apt update || true
    run_apt install -y --no-install-recommends "${missing[@]}" ||
        setup_fail "could not install the packages; $remedy"
}

# Runs a command, and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" </dev/null 2>&1) ||
        setup_fail "this failed: $*"$'\n'"$(grep -v '^\[[ 0-9/%]*\] ' <<<"$output")"
}

# configure FOLDER [CMAKE_OPTION...]
configure() {
    local folder=$1 cache=$1/CMakeCache.txt generator=()
    shift
    # CMake refuses a cache that was moved or copied along with the project.
    if [[ -f $cache ]] &&
        ! [[ $(sed -n 's/^CMAKE_CACHEFILE_DIR:INTERNAL=//p' "$cache") -ef $folder ]]; then
        rm -rf "$cache" "$folder/CMakeFiles"
    fi
    if [[ ! -f $cache ]] && have_command ninja; then
        generator=(-G Ninja)
    fi
    quietly cmake -S "$root" -B "$folder" "${generator[@]}" "$@"
}

# compile FOLDER TARGET...
compile() {
    quietly cmake --build "$1" --parallel "$(nproc)" --target "${@:2}"
}

# The tasks of a job array start at once: one builds while the others wait.
with_build_lock() {
    mkdir -p "$build" || setup_fail "set MAXNPV_BUILD to a folder that you can write to"
    {
        flock 9 || echo "maxnpv set-up: going on without a lock on $build" >&2
        "$@" 9>&-
    } 9>>"$build/setup.lock"
}

# Folders count too: removing a source changes nothing else.
program_is_fresh() {
    [[ -x $build/maxnpv && -f $build/built.stamp ]] &&
        [[ -z $(find "$root"/{src,include,CMakeLists.txt} -newer "$build/built.stamp" -print -quit) ]]
}

build_program() {
    if program_is_fresh; then
        return
    fi
    ensure_packages "${build_packages[@]}"
    echo "maxnpv set-up: building $build/maxnpv" >&2
    # The stamp dates from before the build, so that an edit made meanwhile is not missed.
    rm -f "$build/built.stamp"
    touch "$build/building.stamp"
    configure "$build"
    compile "$build" maxnpv
    mv "$build/building.stamp" "$build/built.stamp"
}

ensure_program() {
    program_is_fresh || with_build_lock build_program
}

build_with_tests() {
    ensure_packages "${build_packages[@]}" "${test_packages[@]}"
    echo "maxnpv set-up: building $* in $build" >&2
    configure "$build" -DMAXNPV_TESTS=ON
    compile "$build" "$@"
}

build_targets() {
    with_build_lock build_with_tests "$@"
}

build_commit() {
    local commit=$1 folder=$2 target=$3
    ensure_packages "${build_packages[@]}" git
    git -C "$root" cat-file -e "$commit^{commit}" ||
        setup_fail "there is no commit $commit here; a shallow clone needs: git fetch --unshallow"
    echo "maxnpv set-up: building $commit in $folder" >&2
    rm -rf "$folder"
    mkdir -p "$folder"
    git -C "$root" archive "$commit" | tar -x -C "$folder"
    root=$folder configure "$folder/build" "${@:4}"
    compile "$folder/build" "$target"
}
