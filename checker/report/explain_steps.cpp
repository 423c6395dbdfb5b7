// Steps that do not replay, and steps that a claim leaves out.
#include <fmt/core.h>

#include <algorithm>

#include "report/explain.h"
#include "report/figure.h"

namespace certcheck {
namespace {

constexpr std::size_t kStepsListed = 4;
constexpr std::size_t kStepsCompared = 50;

class StepExplainer {
 public:
  StepExplainer(const Explainer& context, const fault::BadStep& fault)
      : store_(context.store),
        library_(context.library),
        calculus_(*fault.calculus),
        grammar_(calculus_.grammar),
        term_(fault.term),
        step_(fault.step) {}

  Explanation no_redex() {
    Cursor cursor(grammar_, term_, kAnywhere);
    const bool inside = std::ranges::all_of(
        step_.at.value_or(Path()), [&](std::uint32_t child) { return cursor.descend(child); });
    const std::string place = step_.at ? "at " + show(*step_.at) : "anywhere";
    out_.summary = !inside ? fmt::format("the path {} leaves the term: the marked part has {} {}",
                                         show(*step_.at), cursor.focus().arity(),
                                         cursor.focus().arity() == 1 ? "child" : "children")
                   : step_.rule != nullptr ? step_.rule->name + " does not apply " + place
                                           : "no rule applies " + place;
    out_.add("term", show(grammar_, term_,
                          {.mark = step_.at ? std::optional(cursor.path()) : std::nullopt}));
    if (step_.rule != nullptr) out_.add("rule", show(*step_.rule));
    if (step_.rule != nullptr && step_.at && inside) add_need(cursor.focus());
    add_alternatives();
    return out_;
  }

  Explanation wrong_result() {
    const std::vector<Step> candidates = steps({step_.rule, step_.at, {}}, kStepsCompared);
    const Step nearest = *std::ranges::max_element(
        candidates, {}, [&](const Step& step) { return difference(step.to, step_.to).size(); });
    out_.summary = candidates.size() == 1
                       ? show(nearest) + " gives another term than the stated one"
                       : "no step that fits gives the stated term; the nearest is " + show(nearest);
    out_.add("term", show(grammar_, term_, {.mark = nearest.at}));
    out_.add("rule", show(*nearest.rule));
    add_comparison(out_, grammar_, "gives", nearest.to, "stated", step_.to);
    if (const std::optional<Step> right = first_step(store_, calculus_, term_, {.to = step_.to})) {
      out_.add("hint", show(*right) + " gives the stated term");
    }
    return out_;
  }

  Explanation ambiguous() {
    out_.summary = "several steps fit, with different results; say which with `rule`, `at` or `to`";
    out_.add("term", show(grammar_, term_));
    for (const Step& step : steps(step_, kStepsListed)) {
      out_.add("fits", show(step) + ", giving  " + show(grammar_, step.to).text);
    }
    return out_;
  }

 private:
  // With different results.
  std::vector<Step> steps(const Step& wanted, std::size_t most) {
    std::vector<Step> found;
    any_redex(store_, calculus_, term_, wanted, [&](const Redex& redex) {
      const Term result = redex.cursor.plug(store_, redex.contractum);
      if (std::ranges::count(found, result, &Step::to) == 0) {
        found.push_back({&redex.rule, redex.cursor.path(), result});
      }
      return found.size() == most;
    });
    return found;
  }

  [[nodiscard]] bool is_in_context(const Rule& rule) const {
    Cursor cursor(grammar_, term_, rule.context);
    return std::ranges::all_of(step_.at.value(),
                               [&](std::uint32_t child) { return cursor.descend(child); }) &&
           cursor.at_hole();
  }

  void add_need(Term focus) {
    const Rule& rule = *step_.rule;
    const Pattern& pattern = rule.clause.pattern;
    Match match;
    if (matches(store_, pattern, {&focus, 1}, match)) {
      if (rule.conditions && is_in_context(rule))
        return out_.add("needs", "its premises, which do not hold here");
      const std::string context = show_definition(library_, grammar_, rule.context_name);
      return out_.add("needs",
                      context.empty() ? "to be at the root" : "to be in the hole of  " + context);
    }
    const auto plug =
        std::ranges::find(pattern.nodes, Pattern::Node::Test::plug, &Pattern::Node::test);
    const auto inside_plug = static_cast<std::size_t>(plug - pattern.nodes.begin()) + 1;
    if (plug != pattern.nodes.end() && (!match.failed_term || match.failed_node >= inside_plug)) {
      return out_.add("needs",
                      show(plug->form.arguments[1]) + "  in the hole of  " +
                          show_definition(library_, grammar_, plug->form.arguments[0].head));
    }
    if (match.failed_term) add_mismatch(pattern, match);
  }

  void add_mismatch(const Pattern& pattern, const Match& match) {
    const Pattern::Node& node = pattern.nodes[match.failed_node];
    Path path = pattern.path_to(match.failed_node);
    path.insert(path.begin(), step_.at->begin(), step_.at->end());
    std::string needed = show(node.form);
    if (node.test == Pattern::Node::Test::bound) needed = "the bound variable " + needed;
    if (node.test == Pattern::Node::Test::repeat) needed = "the same " + needed + " again";
    if (node.test == Pattern::Node::Test::member) {
      const bool in_class = (match.failed_term.classes(grammar_) & node.classes) != 0;
      needed = in_class ? "a " + needed + " in which the bound variable does not occur"
                        : show_definition(library_, grammar_, node.form.head);
    }
    out_.add("needs", needed);
    out_.add("found", show(grammar_, term_, {.focus = path}).text + "  at " + show(path));
  }

  void add_alternatives() {
    if (step_.to) {
      if (const std::optional<Step> right =
              first_step(store_, calculus_, term_, {.to = step_.to})) {
        return out_.add("hint", show(*right) + " gives the stated term");
      }
    }
    std::vector<Step> others;
    if (step_.rule != nullptr && step_.at) {
      others = steps({.rule = step_.rule}, kStepsListed);
      for (const Step& step : steps({.at = step_.at}, kStepsListed)) others.push_back(step);
    }
    if (others.empty()) others = steps({}, kStepsListed);
    if (others.empty()) out_.add("hint", "the term has no step at all");
    for (const Step& step : others) out_.add("hint", show(step) + " applies");
  }

  Store& store_;
  const Library& library_;
  const Calculus& calculus_;
  const Grammar& grammar_;
  Term term_;
  const Step& step_;
  Explanation out_;
};

}  // namespace

Explanation Explainer::operator()(const fault::BadStep& fault) {
  StepExplainer explainer(*this, fault);
  if (code == Code::no_redex) return explainer.no_redex();
  return code == Code::wrong_result ? explainer.wrong_result() : explainer.ambiguous();
}

Explanation Explainer::operator()(const fault::FurtherStep& fault) const {
  const Grammar& grammar = fault.calculus->grammar;
  Explanation out{code == Code::not_normal
                      ? "the last term is not normal: " + show(fault.step) + " applies"
                      : "the graph is not complete: it has no edge for " + show(fault.step)};
  out.add("term", show(grammar, fault.term, {.mark = fault.step.at}));
  out.add("reduct", show(grammar, fault.step.to, {.mark = fault.step.at}));
  return out;
}

}  // namespace certcheck
