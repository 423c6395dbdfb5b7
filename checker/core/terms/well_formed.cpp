#include "core/terms/well_formed.h"

#include <unordered_set>

#include "core/basics/deep_recursion.h"

namespace certcheck {
namespace {

// It goes by the binders themselves, and not by the sorts that variables carry.
class PlacementCheck {
 public:
  // `admitted` has the classes of variable that may stand where the term does.
  bool fits(Term term, ClassSet admitted) {
    if (term.kind() == Kind::bound) return overlap(class_of(term), admitted);
    if (term.arity() == 0) return true;
    const bool is_known_to_fit = term.loose() == 0 && !closed_terms_.insert(term).second;
    if (is_known_to_fit) return true;
    for (uint32_t i = 0; i < term.arity(); ++i) {
      if (!child_fits(term, i)) return false;
    }
    return true;
  }

  // After a failure, to the variable.
  const Path& path() const { return path_; }

 private:
  ClassSet class_of(Term variable) const { return scope_.at(scope_.size() - 1 - variable.index()); }

  bool child_fits(Term parent, uint32_t child) {
    const Constructor& constructor = *parent.constructor();
    const Constructor::Child& place = constructor.children[child];
    path_.push_back(child);
    for (const size_t binder : place.binders) scope_.push_back(constructor.binders[binder]);
    if (!deeper([&] { return fits(parent.child(child), place.variable_class); })) return false;
    scope_.resize(scope_.size() - place.binders.size());
    path_.pop_back();
    return true;
  }

  Path path_;
  std::vector<ClassSet> scope_;  // of each binder around, outermost first
  std::unordered_set<Term> closed_terms_;
};

}  // namespace

bool well_formed(const Grammar& grammar, Term term) {
  return term.is_in(grammar, grammar.named_classes) && !misplaced_variable(grammar, term);
}

std::optional<Path> misplaced_variable(const Grammar& grammar, Term term) {
  if (!grammar.has_several_sorts()) return std::nullopt;
  PlacementCheck check;
  if (check.fits(term, 0)) return std::nullopt;
  return check.path();
}

}  // namespace certcheck
