// Reads YAML by yaml-cpp's events, with guards for the faults of its version 0.7.
#pragma once

#include "core/text/recorder.h"

namespace certcheck {

// Records each document of the source.
void record_yaml(const Source& source, Recorder& recorder);

}  // namespace certcheck
