// The part of `gate --format html` that an author would attach to a paper: each rule of the figure
// beside its constructor, and what the verdict takes for granted.
#pragma once

#include <string>

#include "agda/checks/checks.h"

namespace certcheck::agda {

std::string comparison_as_html(const Gate& gate);

}  // namespace certcheck::agda
