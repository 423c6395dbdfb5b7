// Reads JSON by nlohmann-json's events. JSON is YAML too, but yaml-cpp would buffer all of it, at
// 60 times its size.
#pragma once

#include "core/text/recorder.h"

namespace certcheck {

bool is_a_json_object(std::string_view text);

// The source must be one. Each value is recorded as the text that YAML would have for it.
void record_json(const Source& source, Recorder& recorder);

}  // namespace certcheck
