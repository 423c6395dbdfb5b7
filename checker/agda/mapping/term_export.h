// Agda terms to the calculus's terms, by the project file's map.
#pragma once

#include <string>
#include <vector>

#include "agda/engine/evaluator.h"
#include "agda/mapping/formalization.h"

namespace certcheck::agda {

// A binder around the term at hand. With de Bruijn indices it has neither a local nor a name.
struct Binding {
  Ref local = nullptr;
  // A binder that the calculus has as a constant, such as k, takes no index.
  bool takes_index = true;
  const Constructor* constant = nullptr;
  std::string name = {};
};

// Outermost first.
using Bindings = std::vector<Binding>;

// The expression is evaluated far enough to see that it stands for no one term of the calculus.
struct NoTerm : Obstacle {
  using Obstacle::Obstacle;
};

// It has a constructor that the map does not cover.
struct Unmapped : Obstacle {
  using Obstacle::Obstacle;
};

class TermExporter {
 public:
  TermExporter(const Formalization& formalization, Store& store, Evaluator& evaluator)
      : formalization_(formalization), store_(store), evaluator_(evaluator) {}

  // A local that is not in scope is a free variable. Throws Obstacle.
  Term term(Ref expr, const Bindings& scope = {});
  // The free variable that a local stands for.
  Term free_variable(Ref local, const Grammar& grammar);

 private:
  struct Entry;

  Term convert(Ref expr, const Bindings& scope);
  bool matches(const KeyPattern& key, Ref expr, Entry& entry);
  Term build(const Form& form, Entry& entry, const Bindings& scope);
  Term argument(const Form& form, Entry& entry, const Bindings& outer);
  Term variable(Ref expr, const Entry& entry, const Bindings& scope);
  std::uint64_t number(Ref expr, const Entry& entry, const std::string& what);
  std::string name(Ref expr, const Entry& entry);
  void require_nearest(const Entry& entry, const Constructor& constant, const Bindings& scope);

  const Formalization& formalization_;
  Store& store_;
  Evaluator& evaluator_;
};

// Says why an expression, whose head is no constructor, cannot be exported.
[[noreturn]] void throw_stuck(Ref expr);

// A name as close to `wanted` as a variable of the grammar can have. Different names stay so.
std::string usable_name(std::string_view wanted, const Grammar& grammar);

// v0, v1, …: the free variable with this de Bruijn index, or with this number for a name.
std::string numbered_variable(std::uint64_t number);

}  // namespace certcheck::agda
