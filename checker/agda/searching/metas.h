// Higher-order pattern unification on Agda's terms, with undo. Whatever a search finds with it,
// Agda checks afterwards.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "agda/exporting/formalization.h"
#include "agda/syntax/evaluator.h"

namespace certcheck::agda {

class Metas {
 public:
  struct Meta {
    Ref type;
    Ref solution;
    std::uint64_t horizon;  // its solution may mention the locals below this
    std::size_t splits;     // the case splits that it comes from
  };
  using Equation = std::pair<Ref, Ref>;

  // Unless `typed`, all types of the object language are equal.
  Metas(const Formalization& formalization, bool typed);
  Metas(const Metas&) = delete;
  Metas& operator=(const Metas&) = delete;

  Ref meta(Ref type, std::size_t splits = 0);
  Ref local(const std::string& name, Ref type);
  // A local that every metavariable may mention: a parameter of the definition being built.
  Ref global(const std::string& name, Ref type);

  [[nodiscard]] const Meta& info(std::uint64_t meta) const { return metas_[meta]; }
  [[nodiscard]] const Ref& type_of(const Ref& local) const {
    return local_types_.at(local->number);
  }
  [[nodiscard]] Locals& locals() { return locals_; }
  [[nodiscard]] bool typed() const { return typed_; }

  Evaluator::Head head(const Ref& expr) { return evaluator_.evaluate(expr); }
  // With every solved metavariable replaced.
  Ref resolved(const Ref& expr);

  // An equation that a stuck function blocks is put off, and counts as true so far.
  bool unify(const Ref& a, const Ref& b);
  std::vector<Equation>& put_off() { return put_off_; }
  [[nodiscard]] std::size_t changes() const { return trail_.size(); }

  // Undoes what `attempt` did unless it returns true.
  bool trying(const std::function<bool()>& attempt);

 private:
  bool unify_arguments(const Ref& a, const Ref& b);
  bool solve(const Ref& flexible, const Ref& value);
  bool admits(std::uint64_t meta, const std::vector<Ref>& variables, const Ref& value);
  [[nodiscard]] bool is_type(const Definition* constructor) const;

  const Formalization& formalization_;
  bool typed_;
  Evaluator evaluator_;
  Locals locals_;
  std::uint64_t globals_ = 0;
  std::map<std::uint64_t, Ref> local_types_;
  std::vector<Meta> metas_;
  std::vector<std::pair<std::uint64_t, Meta>> trail_;
  std::vector<Equation> put_off_;
};

}  // namespace certcheck::agda
