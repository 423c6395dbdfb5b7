// Terms that are outside their grammar, untypable, untranslatable, or not what was stated.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "kernel/well_formed.h"
#include "report/explain.h"
#include "report/figure.h"

namespace certcheck {
namespace {

std::string class_names(const Grammar& grammar, ClassSet classes) {
  std::string text;
  for (std::size_t bit = 0; bit < grammar.class_names.size(); ++bit) {
    if ((classes >> bit & 1U) != 0) text += (text.empty() ? "" : " or ") + grammar.class_names[bit];
  }
  return text;
}

// The innermost node that no production fits.
Path unclassified_part(const Grammar& grammar, Term& term) {
  Path path;
  for (std::uint32_t i = 0; i < term.arity();) {
    if (term.child(i).arity() == 0 || term.child(i).classes(grammar) != 0) {
      ++i;
      continue;
    }
    path.push_back(i);
    term = term.child(std::exchange(i, 0));
  }
  return path;
}

// The first child that no production fits, of those productions that fit the children before it.
std::pair<std::uint32_t, ClassSet> first_misfit(const Grammar& grammar, Term term) {
  std::vector<Constructor::Production> fitting = term.constructor()->productions;
  for (std::uint32_t i = 0; i < term.arity(); ++i) {
    ClassSet wanted = 0;
    for (const auto& production : fitting) wanted |= production.children[i];
    std::erase_if(fitting, [&](const auto& production) {
      return (production.children[i] & term.child(i).classes(grammar)) == 0;
    });
    if (fitting.empty()) return {i, wanted};
  }
  return {0, 0};
}

void add_classes(Explanation& out, const Library& library, const Grammar& grammar,
                 ClassSet wanted) {
  for (; wanted != 0; wanted &= wanted - 1) {
    const std::string& name =
        grammar.class_names[static_cast<std::size_t>(std::countr_zero(wanted))];
    const std::string definition = show_definition(library, grammar, name);
    out.add("needs", definition.empty() ? name : definition);
  }
}

}  // namespace

Explanation Explainer::operator()(const fault::OutsideGrammar& fault) {
  const Grammar& grammar = *fault.grammar;
  Explanation out{fmt::format("{} is not in the {} grammar", fault.computed ? "the result" : "this",
                              grammar.name)};
  if (has_a_class(grammar, fault.term) && fault.wanted != 0) {
    out.summary = "this is not of the class " + class_names(grammar, fault.wanted);
    out.add("found", show(grammar, fault.term));
    add_classes(out, library, grammar, fault.wanted);
  } else if (has_a_class(grammar, fault.term)) {
    out.summary += ": the marked variable is used in another class than its binder's";
    out.add("term", show(grammar, fault.term, {.mark = misplaced_variable(grammar, fault.term)}));
  } else {
    Term part = fault.term;
    Path path = unclassified_part(grammar, part);
    ClassSet wanted = 0;
    if (part.arity() > 0 && part.classes(grammar) == 0)
      std::tie(path.emplace_back(), wanted) = first_misfit(grammar, part);
    if (wanted != 0)
      out.summary += ": the part at " + show(path) + " must be " + class_names(grammar, wanted);
    out.add("term", show(grammar, fault.term, {.mark = path}));
    add_classes(out, library, grammar, wanted);
  }
  return out;
}

Explanation Explainer::operator()(const fault::Differs& fault) const {
  struct Wording {
    const char* summary;
    const char* computed;
    const char* stated;
  };
  static constexpr std::array<Wording, 5> kWordings{{
      {"the steps end in another term than `to`", "reached", "stated"},
      {"the translation gives another term than the stated one", "image", "stated"},
      {"the substitution gives another term than the stated one", "gives", "stated"},
      {"translation and substitution do not commute", "T(M[V/x])", "T(M)[T'(V)/x]"},
      {"partial evaluation gives another term than the stated one", "residual", "stated"},
  }};
  const Wording& wording = kWordings.at(static_cast<std::size_t>(fault.subject));
  const Grammar& grammar = fault.calculus->grammar;
  Explanation out{wording.summary};
  if (fault.input) out.add("term", show(fault.input_calculus->grammar, fault.input));
  add_comparison(out, grammar, wording.computed, fault.computed, wording.stated, fault.stated);
  if (fault.subject != fault::Differs::Subject::end_of_trace) return out;
  if (const auto step = first_step(store, *fault.calculus, fault.computed, {.to = fault.stated})) {
    out.add("hint", "one more step, " + show(*step) + ", gives the stated term");
  }
  return out;
}

Explanation Explainer::operator()(const fault::Undefined& fault) const {
  const Function* function = fault.cause.function;
  Explanation out{fault.translation == nullptr ? "a rule has no result"
                                               : fault.translation->name + " has no result"};
  if (fault.translation != nullptr)
    out.add("term", show(fault.translation->source->grammar, fault.input));
  if (fault.cause.is_arithmetic) {
    out.summary += ": arithmetic has met something that is no numeral, or a division by 0";
  } else if (function == nullptr && fault.translation != nullptr) {
    const Form& takes = fault.translation->clause.left;
    const std::string definition =
        show_definition(library, fault.translation->source->grammar, takes.head);
    out.add("needs", definition.empty() ? show(takes) : definition);
  } else if (function != nullptr) {
    out.summary += ": it is stuck, since no clause of `" + function->name + "` fits";
    for (std::size_t i = 0; i < fault.cause.arguments.size(); ++i) {
      out.add("stuck on", show(function->takes[i]->grammar, fault.cause.arguments[i]));
    }
  }
  return out;
}

}  // namespace certcheck
