#include "agda/engine/roles.h"

#include <algorithm>

namespace certcheck::agda {

std::optional<Ends> Roles::ends_of(Ref type) const {
  if (!is_datatype(type)) return std::nullopt;
  const std::size_t count = type->arguments.size();
  if (const auto known = reductions.find(type->head); known != reductions.end())
    return count > known->second.target ? std::optional(known->second) : std::nullopt;
  const Telescope& telescope = type->head->telescope;
  for (std::size_t i = 0; i + 2 < count && count == telescope.size() && i < type->head->parameters;
       ++i) {
    Ref parameter = type->arguments[i];
    while (parameter->is(Shape::lambda)) parameter = parameter->arguments[0];
    const auto inner = reductions.find(parameter->head);
    const bool takes_a_relation = telescope.domain(i)->is(Shape::pi) &&
                                  !telescope.domain(count - 1)->is(Shape::pi) &&
                                  !telescope.domain(count - 2)->is(Shape::sort);
    if (inner != reductions.end() && takes_a_relation)
      return Ends{count - 2, count - 1, inner->second.source_type, inner->second.target_type};
  }
  return std::nullopt;
}

bool Roles::has_premise(const Definition& constructor) const {
  return std::ranges::any_of(constructor.telescope.binders, [&](Ref binder) {
    return ends_of(codomain(binder->arguments[0])).has_value();
  });
}

bool Roles::is_structural(const Definition& constructor) const {
  if (rule_constructors.contains(&constructor)) return false;
  const auto relation = reductions.find(constructor.datatype);
  return relation == reductions.end() || is_reflexive(constructor, relation->second) ||
         has_premise(constructor);
}

bool is_reflexive(const Definition& constructor, const Ends& ends) {
  const std::span<const Ref> arguments = constructor.telescope.result->arguments;
  return identical(arguments[ends.source], arguments[ends.target]);
}

}  // namespace certcheck::agda
