# WIGNERNJ_BUILD_PYTHON: builds the Python package in <build>/python, and installs it.

find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
set(WIGNERNJ_INSTALL_PYTHONDIR "lib/python${Python3_VERSION_MAJOR}.${Python3_VERSION_MINOR}/site-packages"
    CACHE STRING "Where the Python package is installed, relative to the prefix")

set(python_package "${PROJECT_BINARY_DIR}/python/wignernj")
file(GLOB python_files CONFIGURE_DEPENDS python/wignernj/*.py python/wignernj/*.pyi python/wignernj/py.typed)
file(GLOB_RECURSE python_rust_sources CONFIGURE_DEPENDS crates/wignernj-core/src/*.rs bindings/wignernj-py/src/*.rs)

set(python_cargo_arguments --profile ${WIGNERNJ_CARGO_PROFILE})
if(WIGNERNJ_RUST_TARGET)
  list(APPEND python_cargo_arguments --target ${WIGNERNJ_RUST_TARGET})
endif()
if(WIGNERNJ_BUILD_GMP)
  list(APPEND python_cargo_arguments --features gmp)
endif()
if(APPLE)
  # The interpreter supplies Python's symbols when it loads the module.
  list(APPEND python_cargo_arguments -- -C link-arg=-undefined -C link-arg=dynamic_lookup)
endif()

if(WIN32)
  set(python_library _wignernj.dll)
  set(python_module "${python_package}/_wignernj.pyd")
else()
  set(python_library lib_wignernj${CMAKE_SHARED_LIBRARY_SUFFIX})
  set(python_module "${python_package}/_wignernj.abi3.so")
endif()

add_custom_command(OUTPUT "${python_module}"
  COMMAND "${CMAKE_COMMAND}" -E env ${cargo_environment} PYO3_BUILD_EXTENSION_MODULE=1 "PYO3_PYTHON=${Python3_EXECUTABLE}"
          "${WIGNERNJ_CARGO}" rustc --locked --package wignernj-py --lib
          --target-dir "${WIGNERNJ_CARGO_TARGET_DIR}" ${python_cargo_arguments}
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${python_package}"
  COMMAND "${CMAKE_COMMAND}" -E copy ${python_files} "${python_package}"
  COMMAND "${CMAKE_COMMAND}" -E copy
          "${WIGNERNJ_CARGO_TARGET_DIR}/${WIGNERNJ_RUST_TARGET}/${profile_folder}/${python_library}" "${python_module}"
  DEPENDS ${python_files} ${python_rust_sources} Cargo.toml Cargo.lock bindings/wignernj-py/Cargo.toml
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building the Python package"
  USES_TERMINAL VERBATIM)
add_custom_target(wignernj_python ALL DEPENDS "${python_module}")

# Numba finds the package through this entry point, and pip needs the list of files to replace or remove it.
set(python_metadata wignernj-${PROJECT_VERSION}.dist-info)
set(python_record ${python_files} "${python_module}")
list(TRANSFORM python_record REPLACE "^.*/([^/]+)$" "wignernj/\\1")
list(APPEND python_record ${python_metadata}/METADATA ${python_metadata}/entry_points.txt ${python_metadata}/RECORD)
list(JOIN python_record ",,\n" python_record)
set(python_metadata "${PROJECT_BINARY_DIR}/python/${python_metadata}")
file(WRITE "${python_metadata}/METADATA" "Metadata-Version: 2.1\nName: wignernj\nVersion: ${PROJECT_VERSION}\n")
file(WRITE "${python_metadata}/entry_points.txt" "[numba_extensions]\ninit = wignernj._numba:register\n")
file(WRITE "${python_metadata}/RECORD" "${python_record},,\n")

install(DIRECTORY "${python_metadata}" DESTINATION "${WIGNERNJ_INSTALL_PYTHONDIR}" COMPONENT python)
install(FILES ${python_files} "${python_module}" DESTINATION "${WIGNERNJ_INSTALL_PYTHONDIR}/wignernj"
        COMPONENT python)
