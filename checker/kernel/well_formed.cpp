#include "kernel/well_formed.h"

#include <unordered_set>

namespace certcheck {

std::optional<Path> misplaced_variable(const Grammar& grammar, Term term) {
  if (!grammar.several_variable_classes) return std::nullopt;
  std::vector<Term> parents{term};
  Path path{0};  // the child of each parent that is being visited
  std::vector<ClassSet> scope;
  std::unordered_set<Term> closed_and_seen;
  const auto leave_child = [&] {
    scope.resize(scope.size() - parents.back().binders_over(path.back()));
    ++path.back();
  };
  while (true) {
    const Term parent = parents.back();
    if (path.back() == parent.arity()) {
      parents.pop_back();
      path.pop_back();
      if (parents.empty()) return std::nullopt;
      leave_child();
      continue;
    }
    const Constructor::Child& position = parent.constructor()->children[path.back()];
    for (const std::size_t binder : position.binders) {
      scope.push_back(parent.constructor()->binders[binder]);
    }
    const Term child = parent.child(path.back());
    if (child.kind() == Kind::bound &&
        (scope[scope.size() - 1 - child.index()] & position.variable_class) == 0) {
      return path;
    }
    if (child.arity() == 0 || (child.loose() == 0 && !closed_and_seen.insert(child).second)) {
      leave_child();
    } else {
      parents.push_back(child);
      path.push_back(0);
    }
  }
}

}  // namespace certcheck
