// Translations that are applied from left to right, with their arguments.
#pragma once

#include <vector>

#include "core/claims/stated.h"

namespace certcheck {

struct Chain {
  struct Parameter {
    const Translation::Parameter& declared() const { return owner->parameters[number]; }

    const Translation* owner;
    size_t number;  // among the owner's
  };

  // Both need a translation.
  const Calculus& source() const { return *translations.front()->source; }
  const Calculus& target() const { return *translations.back()->target; }

  // These two refuse calculi that do not fit.
  void append(const Translation& next, const Place& where);
  void require_between(const Calculus& from, const Calculus& to, const Place& where) const;

  // By position.
  std::vector<Parameter> parameters() const;
  // The position of each argument: by its parameter's name, and by `TRANSLATION.NAME`. A name that
  // an earlier parameter has taken gets its translation's in front, as often as needed.
  ByName<size_t> positions() const;
  void read_arguments(Store& store, const Entries& with, const Place& where);

  std::vector<const Translation*> translations;
  std::vector<Stated> arguments = {};  // by position; a null or missing term takes the default
};

// Each argument must be in its parameter's class.
void require_well_formed(const Chain& chain);
// The image must exist, and each on the way must be in its grammar.
Term require_image(Store& store, const Chain& chain, Stated input);

}  // namespace certcheck
