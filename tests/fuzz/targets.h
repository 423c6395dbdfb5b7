// What is fuzzed. A target may refuse its input, but must not crash, hang or contradict itself.
#pragma once

#include <map>
#include <string>

namespace certcheck::fuzz {

// Each says what it read, or why it did not.
const std::map<std::string, std::string (*)(const std::string&)>& targets();

}  // namespace certcheck::fuzz
