// What the samples leave untested, and what the formalization leaves out.
#pragma once

#include "agda/exporting/exporter.h"

namespace certcheck::agda {

// Every rule has a constructor, every term constructor is mapped, and every constructor of a
// reduction relation is exercised, unless the project file waives it.
void check_coverage(const Checked& checked, const Exported& exported, bool generated,
                    Report& report);

// Every translation, theorem and connection was applied to a sample.
void check_reach(const Checked& checked, const Exported& exported, Report& report);

}  // namespace certcheck::agda
