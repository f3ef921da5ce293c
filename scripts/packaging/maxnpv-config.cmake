# Defines maxnpv::maxnpv, the shared library, and maxnpv::static.
include("${CMAKE_CURRENT_LIST_DIR}/maxnpv-targets.cmake")
