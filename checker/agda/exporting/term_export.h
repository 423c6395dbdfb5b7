// Agda terms to the calculus's terms, by the project file's map.
#pragma once

#include <cstdint>
#include <vector>

#include "agda/exporting/formalization.h"
#include "agda/syntax/evaluator.h"

namespace certcheck::agda {

struct Binding {
  Ref local;  // null for a binder with de Bruijn indices
  // A binder that the calculus has as a constant, such as k, takes no index.
  bool takes_index = true;
  const Constructor* constant = nullptr;
};

// Outermost first.
using Bindings = std::vector<Binding>;

class TermExporter {
 public:
  TermExporter(const Formalization& formalization, Store& store, Locals& locals)
      : formalization_(formalization), store_(store), locals_(locals) {}

  // A local that is not in scope is a free variable. Throws Obstacle.
  Term term(const Ref& expr, const Bindings& scope = {});
  // The free variable that a local stands for.
  Term free_variable(const Ref& local, const Grammar& grammar);

 private:
  struct Use;

  Term build(const Form& form, Use& use, const Bindings& scope);
  Term argument(const Form& form, Use& use, Bindings scope);
  Term variable(const Ref& expr, const Use& use, const Bindings& scope);
  Term index(Ref expr, const Bindings& scope);
  void require_nearest(const Use& use, const Constructor& constant, const Bindings& scope);

  const Formalization& formalization_;
  Store& store_;
  Locals& locals_;
  Evaluator evaluator_;
};

// Says why an expression, whose head is no constructor, cannot be exported.
[[noreturn]] void throw_stuck(const Ref& expr);

}  // namespace certcheck::agda
