// The core reads UTF-8 only.
#pragma once

#include <string>

namespace certcheck {

// From UTF-16 or UTF-32, where what is invalid becomes the replacement character. Any other bytes
// stay as they are.
std::string to_utf8(std::string bytes);

}  // namespace certcheck
