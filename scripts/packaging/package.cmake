# The Debian package that `cpack` makes of what is installed.
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The maxnpv project" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION
  "The maxnpv program, and its C library with header, pkg-config file and CMake package.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Only linking the static library needs these.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "libjansson-dev, libhwloc-dev, libxxhash-dev, libzip-dev, libexpat1-dev, libcsv-dev")
include(CPack)
