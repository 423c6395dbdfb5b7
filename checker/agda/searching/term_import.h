// The project file's map, run backwards: a calculus's term in the user's own constructors.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "agda/exporting/term_export.h"
#include "agda/searching/prover.h"

namespace certcheck::agda {

class TermImporter {
 public:
  explicit TermImporter(Prover& prover)
      : prover_(prover), metas_(prover.metas()), formalization_(prover.formalization()) {}

  // Tries each way to write the term at this type. Free variables become parameters.
  bool express(Term term, const Ref& type, const Bindings& scope, const Prover::Found& found);
  // Makes a free variable stand for this local instead.
  void bind(const std::string& name, const Ref& local) { free_[name] = local; }

 private:
  // What one named argument of a constructor must be.
  struct Part {
    const TermMap::Argument* argument;
    const Form* form;
    Term term;
    std::vector<std::string> binders;  // the form's that are in scope
    bool is_index;
  };
  struct Attempt;

  static bool take_apart(const TermMap& map, const Form& form, Term term,
                         const std::vector<std::string>& binders, std::vector<Part>& parts);
  bool express_parts(const Attempt& attempt, std::size_t next);
  bool express_part(const Part& part, Ref type, Bindings scope, const Grammar& grammar,
                    const Prover::Found& found);
  bool express_variable(Term term, const Ref& type, const Bindings& scope,
                        const Prover::Found& found);
  bool express_index(std::size_t index, const Ref& type, const Prover::Found& found);

  Prover& prover_;
  Metas& metas_;
  const Formalization& formalization_;
  std::map<std::string, Ref> free_;
};

}  // namespace certcheck::agda
