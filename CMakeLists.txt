cmake_minimum_required(VERSION 3.21)
project(maxnpv VERSION 1.1.0 LANGUAGES C
  DESCRIPTION "Project scheduling for the highest net present value under cash-flow balance")

option(MAXNPV_TESTS "Build the tests, which need Check" OFF)
option(MAXNPV_INSTALL "Let `cmake --install` install maxnpv" ${PROJECT_IS_TOP_LEVEL})

# What is set for the whole build is the host's business, where we are a subproject.
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()
# A host that names no build type would get a search without optimisation, and with all its checks.
add_compile_options($<$<CONFIG:>:-O3>)
add_compile_definitions($<$<CONFIG:>:NDEBUG>)

set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
# Static functions of different files share names.
set(CMAKE_UNITY_BUILD OFF)

include(GNUInstallDirs)
find_package(OpenMP REQUIRED COMPONENTS C)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
# XXH3's values, which journals store, are final only from xxHash 0.8 on.
pkg_check_modules(MAXNPV_DEPENDENCIES REQUIRED IMPORTED_TARGET
  jansson>=2.11 hwloc>=2.1 libxxhash>=0.8 libzip>=1.0 expat>=2.0)
find_library(MAXNPV_CSV_LIBRARY csv REQUIRED)
# gcc says that it has OpenMP 4.5 even where it has this function of 5.0, as from its release 9.
include(CheckSymbolExists)
set(CMAKE_REQUIRED_LIBRARIES OpenMP::OpenMP_C)
check_symbol_exists(omp_pause_resource_all omp.h MAXNPV_HAVE_OMP_PAUSE)
unset(CMAKE_REQUIRED_LIBRARIES)
if(NOT MAXNPV_HAVE_OMP_PAUSE)
  message(FATAL_ERROR "The OpenMP runtime lacks omp_pause_resource_all; use gcc 9, Clang 9 or later")
endif()
set(dependencies
  PkgConfig::MAXNPV_DEPENDENCIES OpenMP::OpenMP_C Threads::Threads ${MAXNPV_CSV_LIBRARY} m)
# The same by bare name, for those who link the installed static library.
set(dependency_names ${MAXNPV_DEPENDENCIES_LIBRARIES} csv ${OpenMP_C_LIB_NAMES} m)

set(warnings -Wall -Wextra -Wconversion -Wshadow)
# A fused multiply-add rounds differently, and results must not depend on the instruction set.
add_compile_options(-ffp-contract=off)
add_compile_definitions(_GNU_SOURCE MAXNPV_VERSION="${PROJECT_VERSION}")

# ---- The library: compiled once, packed three ways ----

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} src/*.c)
list(FILTER library_sources EXCLUDE REGEX "^src/cli/")
add_library(maxnpv_objects OBJECT ${library_sources})
target_include_directories(maxnpv_objects PRIVATE include src)
# Symbols can be made local only in machine code, so a distribution's -flto is undone.
target_compile_options(maxnpv_objects PRIVATE ${warnings} -fno-lto)
target_link_libraries(maxnpv_objects PRIVATE ${dependencies})

# Only these files may use the wider instructions: the choice among them is made at run time.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(src/kernel/kernel_avx2.c PROPERTIES COMPILE_OPTIONS "-mavx2")
  set_source_files_properties(src/kernel/kernel_avx512.c PROPERTIES COMPILE_OPTIONS
    "-mavx512f;-mavx512bw;-mavx512dq;-mavx512vl")
endif()

# For tests and the benchmark, with every symbol and header in reach.
add_library(maxnpv_internal STATIC EXCLUDE_FROM_ALL $<TARGET_OBJECTS:maxnpv_objects>)
target_include_directories(maxnpv_internal PUBLIC include src)
target_link_libraries(maxnpv_internal PUBLIC ${dependencies})

set(exported_symbols ${PROJECT_SOURCE_DIR}/scripts/packaging/exports.map)
add_library(maxnpv_shared SHARED $<TARGET_OBJECTS:maxnpv_objects>)
target_link_libraries(maxnpv_shared PRIVATE ${dependencies})
target_link_options(maxnpv_shared PRIVATE "LINKER:--version-script=${exported_symbols}")
set_target_properties(maxnpv_shared PROPERTIES
  EXPORT_NAME maxnpv VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

# An archive hides nothing, so the objects are first joined into one whose other symbols are local.
add_custom_command(OUTPUT maxnpv.o
  COMMAND ${CMAKE_LINKER} -r -d -o maxnpv.o $<TARGET_OBJECTS:maxnpv_objects>
  COMMAND ${CMAKE_OBJCOPY} --wildcard --keep-global-symbol=maxnpv_* maxnpv.o
  DEPENDS maxnpv_objects $<TARGET_OBJECTS:maxnpv_objects>
  COMMAND_EXPAND_LISTS VERBATIM)
add_library(maxnpv_static STATIC ${PROJECT_BINARY_DIR}/maxnpv.o)
target_link_libraries(maxnpv_static
  PRIVATE "$<BUILD_INTERFACE:${dependencies}>" INTERFACE "$<INSTALL_INTERFACE:${dependency_names}>")
set_target_properties(maxnpv_static PROPERTIES EXPORT_NAME static LINKER_LANGUAGE C)

foreach(library maxnpv_shared maxnpv_static)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME maxnpv)
  target_include_directories(${library} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()

# The names that the installed package has.
add_library(maxnpv::maxnpv ALIAS maxnpv_shared)
add_library(maxnpv::static ALIAS maxnpv_static)

# ---- The command line: it sees what any user of the library sees ----

file(GLOB command_sources CONFIGURE_DEPENDS src/cli/*.c src/cli/commands/*.c)
list(FILTER command_sources EXCLUDE REGEX "/main\\.c$")
add_library(maxnpv_commands STATIC ${command_sources})
target_compile_options(maxnpv_commands PUBLIC ${warnings})
target_link_libraries(maxnpv_commands PUBLIC maxnpv_static)

add_executable(maxnpv src/cli/main.c)
target_link_libraries(maxnpv PRIVATE maxnpv_commands)

# Prints the manual page, the bash completion and the option reference.
file(GLOB reference_sources CONFIGURE_DEPENDS src/cli/reference/*.c)
add_executable(maxnpv-reference ${reference_sources})
target_link_libraries(maxnpv-reference PRIVATE maxnpv_commands)

if(MAXNPV_INSTALL)
  include(scripts/packaging/install.cmake)
else()
  # A host builds only what it links.
  set_target_properties(maxnpv_objects maxnpv_shared maxnpv_static maxnpv_commands maxnpv
    maxnpv-reference PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
if(PROJECT_IS_TOP_LEVEL AND MAXNPV_INSTALL)
  include(scripts/packaging/package.cmake)
endif()

if(MAXNPV_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
