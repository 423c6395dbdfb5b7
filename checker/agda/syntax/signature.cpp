#include "agda/syntax/signature.h"

#include "reader/unicode.h"

namespace certcheck::agda {
namespace {

std::string_view take_last_part(std::string_view& name) {
  const std::size_t dot = name.rfind('.');
  const std::string_view part = name.substr(dot == std::string_view::npos ? 0 : dot + 1);
  name = name.substr(0, dot == std::string_view::npos ? 0 : dot);
  return part;
}

}  // namespace

std::string Definition::short_name() const {
  std::string_view whole = name;
  return std::string(take_last_part(whole));
}

Definition& Signature::entry(std::string_view name) {
  const auto found = definitions_.find(name);
  if (found != definitions_.end()) return found->second;
  return definitions_.emplace(name, Definition{std::string(name)}).first->second;
}

bool abbreviates(std::string_view wanted, std::string_view qualified) {
  const std::string composed = compose(qualified);  // as all text from YAML is
  qualified = composed;
  if (take_last_part(wanted) != take_last_part(qualified)) return false;
  while (!wanted.empty()) {
    const std::string_view part = take_last_part(wanted);
    do {
      if (qualified.empty()) return false;
    } while (take_last_part(qualified) != part);
  }
  return true;
}

const Definition* final_head(const Ref& type) {
  const Expr* result = type.get();
  while (result->is(Shape::pi)) result = result->arguments[1].get();
  return result->is(Shape::defined) ? result->head : nullptr;
}

bool is_natural_type(const Definition* definition) {
  return definition != nullptr && definition->name == "Agda.Builtin.Nat.Nat";
}

}  // namespace certcheck::agda
