// What is fuzzed. A target may refuse its input, but must not crash, hang or contradict itself.
#pragma once

#include <map>
#include <string>

namespace certcheck::fuzz {

// Each returns whether it accepted the input.
const std::map<std::string, bool (*)(const std::string&)>& targets();

}  // namespace certcheck::fuzz
