# The installed package: libraries, headers, CMake and pkg-config files, and the binary archive.
# No installed file names the prefix, so the package can be moved.

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/wignernj)

install(TARGETS wignernj EXPORT wignernjTargets)
install(EXPORT wignernjTargets NAMESPACE wignernj:: DESTINATION ${package_folder})
install(FILES ${c_headers} ${cxx_headers} TYPE INCLUDE)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/licenses/wignernj)

set(needs_multiprecision OFF)
if(WIGNERNJ_BUILD_MPFR OR (WIGNERNJ_BUILD_GMP AND NOT BUILD_SHARED_LIBS))
  set(needs_multiprecision ON)
  install(FILES cmake/wignernjMultiprecision.cmake DESTINATION ${package_folder})
endif()
configure_file(cmake/wignernjConfig.cmake.in package/wignernjConfig.cmake @ONLY)
write_basic_package_version_file(package/wignernjConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/package/wignernjConfig.cmake"
              "${PROJECT_BINARY_DIR}/package/wignernjConfigVersion.cmake" DESTINATION ${package_folder})

file(RELATIVE_PATH pc_to_prefix "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
string(REGEX REPLACE "/$" "" pc_to_prefix "${pc_to_prefix}")
file(RELATIVE_PATH pc_libdir "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_LIBDIR}")
file(RELATIVE_PATH pc_includedir "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")

# Installs lib${library}.pc. Further arguments are its other fields.
function(wignernj_install_pkg_config library)
  list(JOIN ARGN "\n" pc_fields)
  configure_file(cmake/library.pc.in package/lib${library}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/package/lib${library}.pc" DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

set(pc_libs "-L\${libdir} -lwignernj")
if(WIGNERNJ_BUILD_QUADMATH)
  string(APPEND pc_libs " -lquadmath")
endif()
if(needs_multiprecision)
  set(pc_requires "Requires: mpfr gmp")
endif()
if(NOT WIN32)
  string(APPEND pc_libs " -lm")
  if(NOT BUILD_SHARED_LIBS)
    # Not Libs.private: the archive is all there is, with or without --static.
    list(TRANSFORM CMAKE_DL_LIBS PREPEND -l OUTPUT_VARIABLE dl_flags)
    string(APPEND pc_libs " -lpthread ${dl_flags}")
  endif()
endif()
list(TRANSFORM feature_macros PREPEND " -D" OUTPUT_VARIABLE pc_macros)
string(CONCAT pc_cflags "-I\${includedir}" ${pc_macros})
wignernj_install_pkg_config(wignernj ${pc_requires} "Cflags: ${pc_cflags}" "Libs: ${pc_libs}")

if(WIGNERNJ_BUILD_FORTRAN)
  install(TARGETS wignernj_f03 EXPORT wignernjFortranTargets)
  install(EXPORT wignernjFortranTargets NAMESPACE wignernj:: DESTINATION ${package_folder})
  install(DIRECTORY "${PROJECT_BINARY_DIR}/fortran/modules/" TYPE INCLUDE)
  # A .mod file suits one compiler. Users of another compile this source.
  install(FILES "${PROJECT_BINARY_DIR}/fortran/wignernj.f90" DESTINATION ${CMAKE_INSTALL_DATADIR}/wignernj)
  wignernj_install_pkg_config(wignernj_f03
    "Requires: libwignernj = ${PROJECT_VERSION}" "Cflags: -I\${includedir}" "Libs: -L\${libdir} -lwignernj_f03")
endif()

if(WIGNERNJ_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_SYSTEM_NAME ${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
  set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
  set(CPACK_STRIP_FILES ON)
  include(CPack)
endif()
