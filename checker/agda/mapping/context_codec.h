// An environment as the context argument of a relation. That is a list of types, a list of names
// with types, or a function from names to optional types.
#pragma once

#include <deque>
#include <span>

#include "agda/mapping/term_import.h"

namespace certcheck::agda {

// Whether a value of the type can give types to the formalization's free variables.
bool is_a_context(const Formalization& formalization, Ref type);

class ContextWriter {
 public:
  ContextWriter(const Formalization& formalization, Prover& prover, TermImporter& importer)
      : formalization_(formalization), prover_(prover), importer_(importer) {}

  // Gives v0, v1, … these types. What it makes may not outlive this. With no types, it also takes
  // any datatype that has a constant, and throws Obstacle for another.
  Answer write(std::span<const Term> types, Ref context_type, Prover::Found found);

 private:
  Answer write_list(std::span<const Term> types, std::size_t first, Ref type, Prover::Found found);
  Answer write_entry(std::size_t variable, Term its_type, Ref type, Prover::Found found);
  Answer write_table(std::span<const Term> types, Ref type, Definition& table, Prover::Found found);
  Answer write_empty(Ref type, Prover::Found found);

  const Formalization& formalization_;
  Prover& prover_;
  TermImporter& importer_;
  std::deque<Definition> tables_;  // pattern λs
};

}  // namespace certcheck::agda
