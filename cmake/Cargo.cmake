# Builds wignernj-capi with cargo, into the static archive ${WIGNERNJ_RUST_ARCHIVE}.

string(REGEX MATCH "\nrust-version = \"([0-9.]+)" _ "${manifest}")
set(oldest_rust ${CMAKE_MATCH_1})
string(CONCAT rust_advice "Install Rust ${oldest_rust} or later from https://rustup.rs, "
                          "or use a binary archive of wignernj, which needs no Rust.")

find_program(WIGNERNJ_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" DOC "The cargo command")
execute_process(COMMAND "${WIGNERNJ_CARGO}" --version OUTPUT_VARIABLE cargo_banner ERROR_QUIET)
if(NOT cargo_banner MATCHES "^cargo ([0-9.]+)")
  message(FATAL_ERROR "wignernj found no working cargo. ${rust_advice}")
elseif(CMAKE_MATCH_1 VERSION_LESS oldest_rust)
  message(FATAL_ERROR "${WIGNERNJ_CARGO} is version ${CMAKE_MATCH_1}, which is too old. ${rust_advice}")
endif()

set(WIGNERNJ_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")
set(WIGNERNJ_CARGO_PROFILE release CACHE STRING "Cargo's profile: release, or dev to debug the Rust code")
set(WIGNERNJ_RUST_TARGET "" CACHE STRING "Rust's target triple, when cross-compiling")
mark_as_advanced(WIGNERNJ_CARGO_TARGET_DIR WIGNERNJ_CARGO_PROFILE WIGNERNJ_RUST_TARGET)

set(cargo_environment "")
set(cargo_arguments --profile ${WIGNERNJ_CARGO_PROFILE})
if(WIGNERNJ_RUST_TARGET)
  list(APPEND cargo_arguments --target ${WIGNERNJ_RUST_TARGET})
endif()
if(NOT WIGNERNJ_BUILD_LTO)
  list(APPEND cargo_environment CARGO_PROFILE_RELEASE_LTO=false)
endif()
if(WIGNERNJ_BUILD_MPFR)
  list(APPEND cargo_arguments --features mpfr)
endif()
if(WIGNERNJ_BUILD_GMP)
  list(APPEND cargo_arguments --features gmp)
  if(CMAKE_CROSSCOMPILING)
    # gmp-mpfr-sys learns the sizes of GMP's types by running a program, so it must use the host's compiler and GMP.
    cmake_host_system_information(RESULT host_has_64_bits QUERY IS_64BIT)
    if(NOT CMAKE_SYSTEM_NAME STREQUAL CMAKE_HOST_SYSTEM_NAME OR NOT host_has_64_bits OR NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
      message(FATAL_ERROR "WIGNERNJ_BUILD_GMP cross-compiles only between 64-bit forms of one system. Turn it off.")
    endif()
    list(APPEND cargo_arguments --features gmp-mpfr-sys/force-cross)
    list(APPEND cargo_environment CC=cc)
  else()
    # gmp-mpfr-sys probes with the C compiler, which must see the libraries that CMake found.
    get_filename_component(mpfr_folder "${WIGNERNJ_MPFR_LIBRARY}" DIRECTORY)
    get_filename_component(gmp_folder "${WIGNERNJ_GMP_LIBRARY}" DIRECTORY)
    list(APPEND cargo_environment
      "CPATH=${WIGNERNJ_MPFR_INCLUDE_DIR}:${WIGNERNJ_GMP_INCLUDE_DIR}" "LIBRARY_PATH=${mpfr_folder}:${gmp_folder}")
  endif()
endif()

string(REGEX REPLACE "^dev$" debug profile_folder ${WIGNERNJ_CARGO_PROFILE})
set(archive_name ${CMAKE_STATIC_LIBRARY_PREFIX}wignernj${CMAKE_STATIC_LIBRARY_SUFFIX})
set(WIGNERNJ_RUST_ARCHIVE "${PROJECT_BINARY_DIR}/rust/${archive_name}")

# With the sources listed, an up-to-date build runs no cargo, so `sudo make install` needs none.
file(GLOB_RECURSE rust_sources CONFIGURE_DEPENDS crates/wignernj-core/src/*.rs bindings/wignernj-capi/src/*.rs)
add_custom_command(OUTPUT "${WIGNERNJ_RUST_ARCHIVE}"
  COMMAND "${CMAKE_COMMAND}" -E env ${cargo_environment}
          "${WIGNERNJ_CARGO}" rustc --locked --package wignernj-capi --lib --crate-type staticlib
          --target-dir "${WIGNERNJ_CARGO_TARGET_DIR}" ${cargo_arguments}
  COMMAND "${CMAKE_COMMAND}" -E copy
          "${WIGNERNJ_CARGO_TARGET_DIR}/${WIGNERNJ_RUST_TARGET}/${profile_folder}/${archive_name}"
          "${WIGNERNJ_RUST_ARCHIVE}"
  DEPENDS ${rust_sources} Cargo.toml Cargo.lock crates/wignernj-core/Cargo.toml bindings/wignernj-capi/Cargo.toml
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building the Rust code"
  USES_TERMINAL VERBATIM)
