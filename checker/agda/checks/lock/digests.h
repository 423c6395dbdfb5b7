// What the lock file holds of calculi and of Agda's definitions.
#pragma once

#include <memory>

#include "agda/checks/lock/lock_file.h"
#include "agda/mapping/described.h"
#include "reader/library.h"

namespace certcheck::agda {

// Comments, layout and notation are left out.
std::string meaning_of(const Description& description);
std::string meaning_of(const Translation& translation);

// Each adds its entry to the lock, and one for every definition that it reaches.
class Digests {
 public:
  Digests() = default;
  Digests(const Digests&) = delete;
  Digests& operator=(const Digests&) = delete;
  virtual ~Digests() = default;

  virtual void statement(const std::string& section, const Declaration& declaration) = 0;
  virtual void definition(const Definition& defined) = 0;
};

std::unique_ptr<Digests> digests_of_format_1(const Described& described, Lock& lock);
std::unique_ptr<Digests> digests_of_format_2(const Described& described, Lock& lock);

}  // namespace certcheck::agda
