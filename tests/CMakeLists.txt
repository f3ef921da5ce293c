pkg_check_modules(CHECK REQUIRED IMPORTED_TARGET check)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC maxnpv_internal PkgConfig::CHECK)

# Each FOLDER/test_NAME.c is a program and each FOLDER/test_NAME.sh a script, run as FOLDER_NAME
# from the top of the project.
file(GLOB test_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.c */test_*.sh)
foreach(file IN LISTS test_files)
  string(REGEX REPLACE "(.*)/test_(.*)\\..*" "\\1_\\2" name ${file})
  if(file MATCHES "\\.c$")
    add_executable(${name} ${file})
    target_link_libraries(${name} PRIVATE test_support)
    add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  else()
    add_test(NAME ${name} COMMAND bash tests/${file} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endif()
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "MAXNPV=${PROJECT_BINARY_DIR}/maxnpv" SKIP_RETURN_CODE 77 TIMEOUT 600
    FAIL_REGULAR_EXPRESSION "internal error")
endforeach()

# Each bench/NAME.c is a program, maxnpv-bench-NAME, that scripts/bench runs.
file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.c)
foreach(file IN LISTS bench_sources)
  get_filename_component(name ${file} NAME_WE)
  add_executable(maxnpv-bench-${name} ${file})
  target_link_libraries(maxnpv-bench-${name} PRIVATE test_support)
  set_target_properties(maxnpv-bench-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()

target_link_libraries(cli_progress PRIVATE maxnpv_commands)

# Each system/NAME.c is a program, system_NAME, that a system check builds and runs. It uses the
# shared library, as a user's program does.
file(GLOB system_sources CONFIGURE_DEPENDS system/*.c)
foreach(file IN LISTS system_sources)
  get_filename_component(name ${file} NAME_WE)
  add_executable(system_${name} EXCLUDE_FROM_ALL ${file})
  target_link_libraries(system_${name} PRIVATE maxnpv_shared test_support ${CMAKE_DL_LIBS})
endforeach()
