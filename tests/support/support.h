// What the tests share.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <string>
#include <vector>

#include "reader/input_files.h"
#include "reader/library.h"
#include "report/report.h"
#include "system/files.h"
#include "system/process.h"

namespace certcheck::test {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

const Library& built_in();
// The built-in calculi and one more file.
std::unique_ptr<Library> library_with(const std::string& text);

// A certificate of these claims, each a YAML flow mapping without its braces. A claim that has
// no name is named by its position.
std::string certificate_of(const std::vector<std::string>& claims);
Report check_text(const std::string& text, const Limits& limits = {},
                  const Library& library = built_in());
// The last claim's verdict, code and explanation, or the first error: "rejected [no-redex] step 1:
// …".
std::string outcome(const Report& report);
std::string outcome_of(const std::vector<std::string>& claims, const Limits& limits = {},
                       const Library& library = built_in());

Term term_of(Store& store, const std::string& calculus, const std::string& text);
std::string repeat(const std::string& text, std::size_t times);
// Fails the test unless `old_text` is there.
std::string replaced(std::string text, const std::string& old_text, const std::string& new_text);

std::filesystem::path source_path(const std::string& relative);
std::string contents(const std::filesystem::path& path);

// Runs the built program.
Finished certcheck(std::vector<std::string> arguments, const std::filesystem::path& folder = {});
// Runs a shell command, in which $CERTCHECK is the built program.
Finished shell(const std::string& command, const std::filesystem::path& folder = {});

// A table row: claims, and words that the outcome of the last must hold.
struct Case {
  std::vector<std::string> claims;
  std::vector<std::string> says;
};
void expect_cases(const std::vector<Case>& cases, const Library& library = built_in());

}  // namespace certcheck::test
