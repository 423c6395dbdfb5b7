// The calculi and translations that claims can name. Each is read when it is first asked for.
// Threads may share them.
#pragma once

#include <mutex>

#include "core/calculi/readers.h"

namespace certcheck {

class Definitions {
 public:
  Definitions() = default;
  Definitions(const Definitions&) = delete;
  virtual ~Definitions() = default;

  // A document of a calculus file, which must outlive this. No name may be defined twice.
  void add(const Yaml& document) const;
  const Calculus& calculus(std::string_view name, const Place& where = {}) const;
  const Calculus& calculus(const Yaml& name) const { return calculus(name.text(), name); }
  // `T@C` is the translation T, read with the calculus C in place of each one that C extends.
  const Translation& translation(std::string_view name, const Place& where = {}) const;
  const Translation& translation(const Yaml& name) const { return translation(name.text(), name); }

 protected:
  // May add the document that defines a name, or if none does, those with names to suggest.
  virtual void fetch(std::string_view /*name*/) const {}
  // These may refuse what has been read. The second may also give grammars their notation's reader.
  virtual void vet(const Yaml& /*document*/, const Description&) const {}
  virtual void vet(const Description&, Calculus&) const {}
  virtual void vet(const Yaml& /*document*/, const std::vector<Translation>&,
                   const ByName<Function>&) const {}

  // What follows only grows, under the lock, and nothing in it moves.
  mutable std::recursive_mutex lock_;
  mutable ByName<Yaml> calculus_documents_, translation_documents_;
  mutable ByName<Description> descriptions_;

 private:
  mutable std::vector<std::string> being_read_;
  mutable ByName<Calculus> calculi_;
  mutable std::deque<ByName<Function>> functions_;
  mutable ByName<Translation> translations_;
};

}  // namespace certcheck
