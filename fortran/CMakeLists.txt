# The target wignernj_f03. Fortran has no macros, so the parts that repeat for each coefficient and
# format are filled in here from templates/, and the module itself needs no preprocessor.

set(public_names "")
set(interfaces "")
set(wrappers "")

# Appends the template, filled from the caller's variables, to `section`, and makes `name` public.
macro(wignernj_emit section template)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS templates/${template}.f90.in)
  file(READ templates/${template}.f90.in text)
  string(CONFIGURE "${text}" text @ONLY)
  string(APPEND ${section} "${text}\n")
  string(APPEND public_names "  public :: ${name}\n")
endmacro()

# From a list of argument names: `reals` and `ints` as lists for Fortran, and `doubling`, which fills t(:).
macro(wignernj_set_arguments)
  set(names ${ARGN})
  list(LENGTH names width)
  list(JOIN names ", " reals)
  list(TRANSFORM names PREPEND t OUTPUT_VARIABLE ints)
  list(JOIN ints ", " ints)
  set(doubling "")
  set(doubled "")
  set(index 0)
  foreach(argument IN LISTS names)
    math(EXPR index "${index} + 1")
    list(APPEND doubling "t(${index}) = doubled(${argument}, '${argument}' // c_null_char)")
    list(APPEND doubled "t(${index})")
  endforeach()
  list(JOIN doubling "\n    " doubling)
  list(JOIN doubled ", " doubled)
endmacro()

# For each format: the end of its C names, and its kind.
set(formats double float long_double)
set(suffix_float _f)
set(suffix_long_double _l)
set(suffix_double "")
set(suffix_float128 _q)
# Wrappers come in these formats, and the second has a final q.
set(wrapped_formats double)
set(ending_double "")
set(ending_float128 q)
if(WIGNERNJ_BUILD_QUADMATH)
  list(APPEND formats float128)
  list(APPEND wrapped_formats float128)
endif()

# These two emit a template once for each of the formats that follow, as a C function and as its wrapper.
macro(wignernj_emit_interfaces template base)
  foreach(format ${ARGN})
    set(name ${base}${suffix_${format}})
    set(result "real(c_${format})")
    wignernj_emit(interfaces ${template})
  endforeach()
endmacro()

macro(wignernj_emit_wrappers template base wrapper)
  foreach(format ${ARGN})
    set(name ${wrapper}${ending_${format}})
    set(c_name ${base}${suffix_${format}})
    wignernj_emit(wrappers ${template})
  endforeach()
endmacro()

macro(wignernj_scalar_interfaces base)
  wignernj_emit_interfaces(scalar_interface ${base} ${formats})
  set(name ${base}_max_factorial)
  set(result "integer(c_int)")
  wignernj_emit(interfaces scalar_interface)
endmacro()

# Each of these takes the C name, the wrapper's name and the arguments.
macro(wignernj_scalar base wrapper)
  wignernj_set_arguments(${ARGN})
  wignernj_scalar_interfaces(${base})
  wignernj_emit_wrappers(scalar_wrapper ${base} ${wrapper} ${wrapped_formats})
endmacro()

macro(wignernj_array shape base wrapper)
  wignernj_set_arguments(${ARGN})
  wignernj_emit_interfaces(${shape}_interface ${base} double float)
  wignernj_emit_wrappers(${shape}_wrapper ${base} ${wrapper} double)
endmacro()

wignernj_scalar(wigner3j w3j j1 j2 j3 m1 m2 m3)
wignernj_scalar(wigner6j w6j j1 j2 j3 j4 j5 j6)
wignernj_scalar(wigner9j w9j j11 j12 j13 j21 j22 j23 j31 j32 j33)
wignernj_scalar(clebsch_gordan wcg j1 m1 j2 m2 J M)
wignernj_scalar(racah_w wracahw j1 j2 J j3 j12 j23)
wignernj_scalar(fano_x wfanox j1 j2 j12 j3 j4 j34 j13 j24 J)
wignernj_scalar(gaunt wgaunt l1 m1 l2 m2 l3 m3)
wignernj_scalar(gaunt_real wgaunt_real l1 m1 l2 m2 l3 m3)
wignernj_scalar(wignernj_wigner12j_first wignernj_w12j_first j1 j2 j3 j4 l1 l2 l3 l4 k1 k2 k3 k4)
wignernj_scalar(wignernj_wigner12j_second wignernj_w12j_second j1 j2 j3 j4 l1 l2 l3 l4 k1 k2 k3 k4)

wignernj_array(family wignernj_wigner3j_over_j wignernj_w3j_over_j j2 j3 m2 m3)
wignernj_array(family wignernj_wigner3j_over_m wignernj_w3j_over_m j1 j2 j3 m1)
wignernj_array(family wignernj_wigner6j_over_j wignernj_w6j_over_j j2 j3 j4 j5 j6)
wignernj_array(block wignernj_clebsch_gordan_block wignernj_wcg_block j1 j2 J)
wignernj_array(block wignernj_gaunt_block wignernj_wgaunt_block l1 l2 l3)

set(ints "big_n, big_l, n, l, n1, l1, n2, l2, lam, mass1, mass2")
wignernj_scalar_interfaces(wignernj_moshinsky)
wignernj_emit_wrappers(moshinsky_wrapper wignernj_moshinsky wignernj_wmoshinsky ${wrapped_formats})

wignernj_emit_interfaces(batch_interface wignernj_batch double float)
wignernj_emit_interfaces(harmonics_interface wignernj_real_ylm_in_complex_ylm ${formats})
wignernj_emit_wrappers(harmonics_wrapper wignernj_real_ylm_in_complex_ylm wreal_ylm_in_complex_ylm ${wrapped_formats})

file(STRINGS "${c_include}/wignernj.h" constants REGEX "^  WIGNERNJ_[A-Z0-9_]+ = [0-9]+,$")
list(TRANSFORM constants REPLACE "^  (.*),$" "  integer(c_int), parameter, public :: \\1")
list(JOIN constants "\n" constants)

set(doubling_procedures doubled_double)
set(quad_doubling "")
if(WIGNERNJ_BUILD_QUADMATH)
  string(APPEND doubling_procedures ", doubled_quad")
  file(READ templates/doubled_quad.f90.in quad_doubling)
endif()
configure_file(wignernj.f90.in wignernj.f90 @ONLY)

add_library(wignernj_f03 "${CMAKE_CURRENT_BINARY_DIR}/wignernj.f90")
add_library(wignernj::wignernj_f03 ALIAS wignernj_f03)
target_link_libraries(wignernj_f03 PUBLIC wignernj)
target_include_directories(wignernj_f03 INTERFACE "$<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/modules>")
set_target_properties(wignernj_f03 PROPERTIES
  Fortran_MODULE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/modules"
  POSITION_INDEPENDENT_CODE ON VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
  # Threads call these procedures at once, so no local array may be static.
  target_compile_options(wignernj_f03 PRIVATE -frecursive)
endif()
# The library finds libwignernj beside itself, wherever the package is moved.
if(APPLE)
  set_property(TARGET wignernj_f03 APPEND PROPERTY INSTALL_RPATH @loader_path)
else()
  set_property(TARGET wignernj_f03 APPEND PROPERTY INSTALL_RPATH $ORIGIN)
endif()
