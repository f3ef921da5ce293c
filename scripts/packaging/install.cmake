# What `cmake --install` puts in place.
include(CMakePackageConfigHelpers)

install(TARGETS maxnpv)
install(TARGETS maxnpv_shared maxnpv_static EXPORT maxnpv)
install(FILES include/maxnpv.h TYPE INCLUDE)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/maxnpv)
install(EXPORT maxnpv NAMESPACE maxnpv:: FILE maxnpv-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(maxnpv-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/maxnpv-config.cmake
  ${PROJECT_BINARY_DIR}/maxnpv-config-version.cmake DESTINATION ${package_folder})

# Its paths are relative to itself: the prefix may still change at install time.
file(RELATIVE_PATH prefix_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
file(RELATIVE_PATH includedir_from_prefix ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(JOIN dependency_names " -l" private_libraries)
configure_file(${CMAKE_CURRENT_LIST_DIR}/maxnpv.pc.in maxnpv.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/maxnpv.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
  add_custom_command(OUTPUT maxnpv.1 maxnpv.bash
    COMMAND maxnpv-reference man > maxnpv.1
    COMMAND maxnpv-reference bash > maxnpv.bash
    DEPENDS maxnpv-reference)
  add_custom_target(maxnpv_manual ALL DEPENDS maxnpv.1 maxnpv.bash)
  install(FILES ${PROJECT_BINARY_DIR}/maxnpv.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/maxnpv.bash
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME maxnpv)
endif()
