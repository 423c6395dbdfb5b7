# Each fuzz target is also a test, which replays the inputs in fuzz/corpus.
add_library(fuzz_targets STATIC fuzz/targets.cpp)
target_link_libraries(fuzz_targets PUBLIC certcheck_tools)
target_include_directories(fuzz_targets PUBLIC .)
if(CERTCHECK_FUZZ)
  add_executable(fuzz fuzz/main.cpp)
  target_link_libraries(fuzz PRIVATE fuzz_targets)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
  return()
endif()

find_package(GTest REQUIRED)
include(GoogleTest)

add_executable(core_alone core/main.cpp)
target_include_directories(core_alone PRIVATE ${PROJECT_BINARY_DIR}/checker/alone)
target_link_libraries(core_alone PRIVATE certcheck_core)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(unit_tests ${sources})
set_target_properties(unit_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(unit_tests PRIVATE fuzz_targets GTest::gmock GTest::gtest_main)
# The tests' own code does little, and compiles three times as fast without optimisation.
target_compile_options(unit_tests PRIVATE -O0 -fno-sanitize=undefined)
target_compile_definitions(unit_tests PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           BINARY_DIR="${PROJECT_BINARY_DIR}" PROGRAM="$<TARGET_FILE:certcheck>"
                           SANITIZED=$<BOOL:${CERTCHECK_SANITIZE}>)
add_dependencies(unit_tests certcheck core_alone)
gtest_discover_tests(unit_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)

add_executable(bench EXCLUDE_FROM_ALL bench/bench.cpp)
target_link_libraries(bench PRIVATE certcheck_tools)
add_executable(mutate_core EXCLUDE_FROM_ALL bench/mutate_core.cpp)
