#include "core/judgments/annotation.h"

#include "core/basics/deep_recursion.h"
#include "core/basics/impossible.h"

namespace certcheck {
namespace {

// Types have no binders, so a name is none.
Cell type_named(Unifier& unifier, Term symbol, const Grammar& types) {
  if (unifier.names().name_of(symbol)) return kNoCell;
  const Constructor* constant = types.constant(symbol.text());
  return constant != nullptr ? unifier.built(*constant, {}) : unifier.given(symbol);
}

Cell type_constructed(Unifier& unifier, Term annotation, const Grammar& types) {
  const Constructor* constructor = types.constructor(annotation.constructor()->name);
  if (constructor == nullptr || constructor->slots.size() != annotation.arity()) return kNoCell;
  if (!annotation.constructor()->binders.empty()) return kNoCell;
  Cells children;
  for (const Term child : annotation.slots()) {
    children.push_back(deeper([&] { return type_spelt_by(unifier, child, types); }));
    if (children.back() == kNoCell) return kNoCell;
  }
  return unifier.built(*constructor, children);
}

}  // namespace

Cell type_spelt_by(Unifier& unifier, Term annotation, const Grammar& types) {
  switch (annotation.kind()) {
    case Kind::construct:
      return type_constructed(unifier, annotation, types);
    case Kind::free:
      return type_named(unifier, annotation, types);
    case Kind::numeral:
    case Kind::string:
      return annotation.classes(types) != 0 ? unifier.given(annotation) : kNoCell;
    case Kind::bound:
      break;
  }
  impossible("an annotation has a variable that is not opened");
}

}  // namespace certcheck
