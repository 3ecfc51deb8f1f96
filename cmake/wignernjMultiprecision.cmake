# Defines wignernj::multiprecision if MPFR and GMP are found. The build and the installed package both
# use this, so that the package holds no path of the machine that built it.

find_path(WIGNERNJ_MPFR_INCLUDE_DIR mpfr.h)
find_path(WIGNERNJ_GMP_INCLUDE_DIR gmp.h)
find_library(WIGNERNJ_MPFR_LIBRARY mpfr)
find_library(WIGNERNJ_GMP_LIBRARY gmp)
mark_as_advanced(WIGNERNJ_MPFR_INCLUDE_DIR WIGNERNJ_GMP_INCLUDE_DIR WIGNERNJ_MPFR_LIBRARY WIGNERNJ_GMP_LIBRARY)

string(CONCAT WIGNERNJ_MULTIPRECISION_ADVICE
  "This configuration of wignernj needs MPFR and GMP. Install them (Debian: apt install libmpfr-dev; "
  "Fedora: dnf install mpfr-devel), or add their prefix to CMAKE_PREFIX_PATH.")

if(WIGNERNJ_MPFR_INCLUDE_DIR AND WIGNERNJ_GMP_INCLUDE_DIR AND WIGNERNJ_MPFR_LIBRARY AND WIGNERNJ_GMP_LIBRARY
   AND NOT TARGET wignernj::multiprecision)
  add_library(wignernj::multiprecision INTERFACE IMPORTED GLOBAL)
  target_include_directories(wignernj::multiprecision INTERFACE
    "${WIGNERNJ_MPFR_INCLUDE_DIR}" "${WIGNERNJ_GMP_INCLUDE_DIR}")
  target_link_libraries(wignernj::multiprecision INTERFACE "${WIGNERNJ_MPFR_LIBRARY}" "${WIGNERNJ_GMP_LIBRARY}")
endif()
