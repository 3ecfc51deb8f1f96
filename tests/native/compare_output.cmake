# Runs PROGRAM, through EMULATOR if there is one, and fails unless it prints the file EXPECTED,
# less the lines that match OMITTED.

execute_process(COMMAND ${EMULATOR} "${PROGRAM}" OUTPUT_VARIABLE output RESULT_VARIABLE status)
file(READ "${EXPECTED}" expected)
if(OMITTED)
  string(REGEX REPLACE "(${OMITTED})[^\n]*\n" "" expected "${expected}")
endif()
if(NOT status EQUAL 0 OR NOT output STREQUAL expected)
  message(FATAL_ERROR "${PROGRAM} ended with ${status}, and printed\n${output}\ninstead of\n${expected}")
endif()
