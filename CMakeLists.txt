cmake_minimum_required(VERSION 3.18)
project(maxnpv VERSION 1.0.0 LANGUAGES C)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 17)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

find_package(OpenMP REQUIRED COMPONENTS C)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(DEPENDENCIES REQUIRED IMPORTED_TARGET jansson hwloc libxxhash libzip expat)

# A fused multiply-add rounds differently, and results must not depend on the instruction set.
add_compile_options(-ffp-contract=off)
add_compile_definitions(_GNU_SOURCE MAXNPV_VERSION="${PROJECT_VERSION}")

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.c)
list(FILTER library_sources EXCLUDE REGEX "/src/cli/")
add_library(maxnpv_internal STATIC ${library_sources})
target_include_directories(maxnpv_internal PUBLIC include src)
target_compile_options(maxnpv_internal PRIVATE -Wall -Wextra -Wconversion -Wshadow)
target_link_libraries(maxnpv_internal
  PUBLIC PkgConfig::DEPENDENCIES OpenMP::OpenMP_C Threads::Threads csv m)

# The command line sees the public header alone.
file(GLOB command_sources CONFIGURE_DEPENDS src/cli/*.c)
add_executable(maxnpv ${command_sources})
target_include_directories(maxnpv PRIVATE include)
target_compile_options(maxnpv PRIVATE -Wall -Wextra -Wconversion -Wshadow)
target_link_libraries(maxnpv PRIVATE maxnpv_internal)

# Only these files may use the wider instructions: the choice among them is made at run time.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(src/kernel/kernel_avx2.c PROPERTIES COMPILE_OPTIONS "-mavx2")
  set_source_files_properties(src/kernel/kernel_avx512.c PROPERTIES COMPILE_OPTIONS
    "-mavx512f;-mavx512bw;-mavx512dq;-mavx512vl")
endif()

option(MAXNPV_TESTS "Build the tests, which need Check" OFF)
if(MAXNPV_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
