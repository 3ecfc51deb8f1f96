# An outside project. ROUTE says how it gets wignernj, and LANGUAGES which examples it builds.

cmake_minimum_required(VERSION 3.16...3.31)
project(downstream LANGUAGES ${LANGUAGES})
get_filename_component(source ../../.. ABSOLUTE)

if(ROUTE STREQUAL add_subdirectory)
  add_subdirectory("${source}" wignernj)
elseif(ROUTE STREQUAL FetchContent)
  include(FetchContent)
  FetchContent_Declare(wignernj SOURCE_DIR "${source}")
  FetchContent_MakeAvailable(wignernj)
else()
  find_package(wignernj 0.8 REQUIRED COMPONENTS ${COMPONENTS})
endif()

function(example language path library)
  if(language IN_LIST LANGUAGES)
    get_filename_component(name ${path} NAME)
    add_executable(${language}_${name} "${source}/examples/${path}")
    target_link_libraries(${language}_${name} PRIVATE ${library})
  endif()
endfunction()

example(C c/coefficients.c wignernj::wignernj)
example(C c/underflow.c wignernj::wignernj)
example(CXX cpp/coefficients.cpp wignernj::wignernj)
example(Fortran fortran/coefficients.f90 wignernj::wignernj_f03)
