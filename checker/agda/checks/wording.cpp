#include "agda/checks/wording.h"

#include <sstream>

#include "reader/characters.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kLineWidth = 88;
constexpr std::size_t kMostLines = 6;

}  // namespace

std::string wrapped(const std::string& text) {
  std::string lines;
  std::size_t column = 0;
  std::size_t count = 1;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    const std::size_t width = characters_of(word).size();
    const bool breaks = column > 0 && column + 1 + width > kLineWidth;
    if (breaks && ++count > kMostLines) return lines + " …";
    lines += (breaks ? "\n" : column > 0 ? " " : "") + word;
    column = breaks || column == 0 ? width : column + 1 + width;
  }
  return lines;
}

std::string declared_type(const Described& described, const Definition& definition) {
  const Declaration* declared = described.declaration_of(definition);
  std::string text = declared != nullptr && !declared->text.empty() ? declared->text
                                                                    : to_readable(definition.type);
  for (const auto& [spaced, joined] :
       {std::pair{"( ", "("}, {" )", ")"}, {"{ ", "{"}, {" }", "}"}}) {
    for (std::size_t at = text.find(spaced); at != std::string::npos; at = text.find(spaced, at))
      text.replace(at, 2, joined);
  }
  return wrapped(definition.short_name() + " : " + text);
}

std::string premise_as_stated(const PremiseOf& premise) {
  if (premise.constructor == nullptr || premise.position >= premise.constructor->telescope.size())
    return "";
  const Telescope& telescope = premise.constructor->telescope;
  Refs variables;
  for (std::size_t i = 0; i < premise.position; ++i)
    variables.push_back(fresh_local(telescope.binders[i]->text));
  return to_readable(instantiate(telescope.domain(premise.position), all_of(variables)));
}

void add_example(Explanation& explanation, const Grammar& grammar, const Fault& fault) {
  explanation.add("term", show(grammar, fault.term, {.mark = fault.step.at}));
  if (fault.step.to)
    explanation.add(fault.found ? "should give" : "reduct", show(grammar, fault.step.to));
  if (fault.found) explanation.add("gives", show(grammar, fault.found));
  for (const auto& [label, text] : fault.notes) explanation.add(label, wrapped(text));
}

}  // namespace certcheck::agda
