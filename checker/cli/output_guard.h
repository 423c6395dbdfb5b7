// `-o` never replaces an input, nor a source file that certcheck did not write.
#pragma once

#include <string>
#include <string_view>

#include "cli/arguments.h"

namespace certcheck {

// Throws Malformed.
void require_replaceable_output(const Arguments& arguments);

// Whether the report of an error may go there.
bool may_take_a_report(const Arguments& arguments);

// With the last line by which a later run knows that certcheck wrote it.
std::string marked_certificate(std::string_view certificate);

}  // namespace certcheck
