#!/usr/bin/env bash
# A host takes the project in as the manual says, links both libraries, and keeps its own settings.
source tests/support/shell.sh
source tests/support/markdown.sh
top=$PWD
manual=$PWD/docs/library.md

cd "$scratch"
code_blocks c "$manual" >example.c
code_blocks cmake "$manual" | sed -n '/^include(FetchContent)/,/^FetchContent_MakeAvailable/p' >fetch.cmake
echo "add_subdirectory(\"$top\" maxnpv)" >subdirectory.cmake
cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.21)
project(host C)
include(${WAY}.cmake)
add_executable(shared example.c)
target_link_libraries(shared PRIVATE maxnpv::maxnpv)
add_executable(static example.c)
target_link_libraries(static PRIVATE maxnpv::static)
END

for way in subdirectory fetch; do
    expect_status 0 cmake -B $way -DWAY=$way -DFETCHCONTENT_SOURCE_DIR_MAXNPV="$top"
    grep -qx 'CMAKE_BUILD_TYPE:STRING=' $way/CMakeCache.txt || fail "$way: the host got a build type"
    expect_equal "$(find $way -name 'CPack*' -o -name compile_commands.json)" ""
    expect_equal "$(grep -c '^CPACK' $way/CMakeCache.txt)" 0
    expect_text "$(find $way -path '*maxnpv_objects.dir/flags.make')" -O3
    ! grep -E 'O3|NDEBUG|GNU_SOURCE|Wconversion' $way/CMakeFiles/shared.dir/flags.make ||
        fail "$way: the host got our flags"
done

# Without optimisation the build takes a third of the time.
expect_status 0 cmake -B fetch -DCMAKE_BUILD_TYPE=None
expect_status 0 cmake --build fetch --parallel "$(nproc)"
for program in shared static; do
    expect_equal "$(fetch/$program)" "$(code_blocks text "$manual")"
done
expect_status 0 cmake --install fetch --prefix prefix
expect_equal "$(find . -path './prefix/*' -o -name maxnpv -type f)" ""
