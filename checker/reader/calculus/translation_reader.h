// A document of translations and the functions that they share.
#pragma once

#include <functional>
#include <vector>

#include "kernel/calculus.h"
#include "reader/yaml.h"

namespace certcheck {

struct ReadTranslation {
  Yaml name;
  Translation translation;
  std::string about;
};

// Fills `functions`, which the translations then point into.
std::vector<ReadTranslation> read_translations(
    const Yaml& document, ByName<Function>& functions,
    const std::function<const Calculus&(const Yaml&)>& calculus_named);

}  // namespace certcheck
