cmake_minimum_required(VERSION 3.16)
project(tally C)

set(ELL "node;${CMAKE_CURRENT_SOURCE_DIR}/../../packages/ell/bin/ell.js"
    CACHE STRING "The command that runs ell, as a list")
find_package(Threads REQUIRED)

add_custom_command(
  OUTPUT Ledger.c Ledger.h
  COMMAND ${ELL} -c -g --reentrant ${CMAKE_CURRENT_SOURCE_DIR}/ledger.ell
  DEPENDS ledger.ell
  VERBATIM)

add_executable(tally main.c ${CMAKE_CURRENT_BINARY_DIR}/Ledger.c)
set_property(TARGET tally PROPERTY C_STANDARD 99)
target_include_directories(tally PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(tally PRIVATE Threads::Threads)
