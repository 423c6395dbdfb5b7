#include "agda/mapping/sample.h"

#include <algorithm>

namespace certcheck::agda {
namespace {

constexpr std::string_view kGiven = "given";

Ref with_given(Ref expr, bool& used) {
  if (!expr->is(Shape::assumed))
    return map_arguments(expr, [&](Ref argument) { return with_given(argument, used); });
  used = true;
  return fresh_local(kGiven);
}

}  // namespace

Sample define_sample(const std::string& name, Metas& metas, const std::vector<Ref>& parameters,
                     Ref type, Ref value, const std::set<const Definition*>& abbreviated) {
  const auto normal = [&](Ref expr) { return metas.evaluator().normal_form(metas.resolved(expr)); };
  bool assumes = false;
  const NormalForm form{parameters, with_given(normal(type), assumes),
                        with_given(normal(value), assumes)};
  Sample sample{name, name, {}, form.type, {}, "", form, assumes};
  const auto source = [&](Ref expr) { return to_source(expr, sample.code, abbreviated); };
  std::string telescope = assumes ? "(given : {A : Set} → A) → " : "";
  std::string patterns = assumes ? " given" : "";
  for (const Ref local : parameters) {
    const std::string own(local->text);
    telescope += "(" + own + " : " + source(normal(local->type)) + ") → ";
    patterns += " " + own;
  }
  const std::string statement = source(form.type);
  const std::string body = source(form.value);
  sample.code.text =
      name + " : " + telescope + statement + "\n" + name + patterns + " = " + body + "\n\n";
  return sample;
}

}  // namespace certcheck::agda
