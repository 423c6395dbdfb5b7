// For a case that the code has ruled out. Unlike an assertion it is in every build, since to go on
// would be to make a result up.
#pragma once

namespace certcheck {

// Throws std::logic_error, which is reported as our own fault.
[[noreturn, gnu::cold]] void impossible(const char* what);

}  // namespace certcheck
