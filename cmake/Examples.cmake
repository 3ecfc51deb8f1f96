# Builds the examples. Each is a test, which compares its output with tests/native/expected.

# The underflow example prints a line for each format that this build has.
set(omitted "")
if(NOT WIGNERNJ_BUILD_QUADMATH)
  list(APPEND omitted __float128)
endif()
if(NOT WIGNERNJ_BUILD_MPFR)
  list(APPEND omitted MPFR)
endif()
include(CheckCSourceCompiles)
check_c_source_compiles("#include <float.h>\nint wide[LDBL_MANT_DIG - 63];\nint main(void) { return 0; }"
                        WIGNERNJ_HAS_WIDE_LONG_DOUBLE)
if(NOT WIGNERNJ_HAS_WIDE_LONG_DOUBLE)
  list(APPEND omitted "long double")
endif()
list(JOIN omitted "|" omitted)

function(wignernj_example path)
  get_filename_component(language ${path} DIRECTORY)
  get_filename_component(topic ${path} NAME_WE)
  set(name example_${language}_${topic})
  wignernj_program(${name} examples/${path})
  if(NOT WIN32)
    set_target_properties(wignernj_${name} PROPERTIES OUTPUT_NAME ${topic}
                          RUNTIME_OUTPUT_DIRECTORY examples/${language})
  endif()
  add_test(NAME ${name} COMMAND "${CMAKE_COMMAND}" -DPROGRAM=$<TARGET_FILE:wignernj_${name}>
    "-DEXPECTED=${PROJECT_SOURCE_DIR}/tests/native/expected/${topic}.txt" "-DOMITTED=${omitted}"
    "-DEMULATOR=${CMAKE_CROSSCOMPILING_EMULATOR}" -P "${PROJECT_SOURCE_DIR}/tests/native/compare_output.cmake")
endfunction()

foreach(topic coefficients arrays bulk)
  wignernj_example(c/${topic}.c)
  if(has_CXX)
    wignernj_example(cpp/${topic}.cpp)
  endif()
  if(WIGNERNJ_BUILD_FORTRAN)
    wignernj_example(fortran/${topic}.f90)
  endif()
endforeach()

wignernj_example(c/recoupling.c)
wignernj_example(c/real_gaunt.c)
wignernj_example(c/underflow.c)
