// Boost's string algorithms, behind a header that takes no time to compile.
#pragma once

#include <string>
#include <string_view>

namespace certcheck {

std::string with_all_replaced(std::string text, std::string_view old, std::string_view by);
std::string with_the_first_replaced(std::string text, std::string_view old, std::string_view by);
std::string trimmed(std::string text);

}  // namespace certcheck
