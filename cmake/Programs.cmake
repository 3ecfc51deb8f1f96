# Test and example programs.

# wignernj_program(name source [compiler flags...]) builds the target wignernj_${name} against the library.
function(wignernj_program name source)
  add_executable(wignernj_${name} ${source})
  target_compile_options(wignernj_${name} PRIVATE ${ARGN})
  target_link_options(wignernj_${name} PRIVATE ${ARGN})
  set_target_properties(wignernj_${name} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF CXX_STANDARD 11 CXX_EXTENSIONS OFF)
  if(WIN32)
    # Windows looks for a DLL beside the program.
    set_target_properties(wignernj_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<TARGET_FILE_DIR:wignernj>")
  endif()
  if(source MATCHES "\\.[fF]90$")
    target_link_libraries(wignernj_${name} PRIVATE wignernj::wignernj_f03)
  else()
    target_link_libraries(wignernj_${name} PRIVATE wignernj::wignernj)
    if(WIGNERNJ_BUILD_QUADMATH AND CMAKE_C_COMPILER_ID STREQUAL Clang)
      target_compile_options(wignernj_${name} PRIVATE "-idirafter${gcc_folder}/include")
    endif()
  endif()
endfunction()

if(WIGNERNJ_BUILD_QUADMATH AND CMAKE_C_COMPILER_ID STREQUAL Clang)
  # Clang links GCC's libquadmath, but does not look for the header that lies beside it.
  execute_process(COMMAND "${CMAKE_C_COMPILER}" -print-file-name=libquadmath.so OUTPUT_VARIABLE libquadmath)
  get_filename_component(gcc_folder "${libquadmath}" DIRECTORY)
endif()
