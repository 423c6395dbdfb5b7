#include "search/derivation.h"

#include <algorithm>

#include "core/judgments/solver.h"

namespace certcheck {
namespace {

// Where a metavariable first stands in a schema.
std::optional<Path> path_to(std::size_t variable, const Schema& schema) {
  if (schema.sort == Schema::Sort::run) return path_to(variable, schema.parts[0]);
  if (schema.sort != Schema::Sort::construct)
    return schema.sort == Schema::Sort::metavariable && schema.variable == variable
               ? std::optional(Path())
               : std::nullopt;
  for (std::uint32_t i = 0; i < schema.parts.size(); ++i) {
    std::optional<Path> path = path_to(variable, schema.parts[i]);
    if (!path) continue;
    path->insert(path->begin(), i);
    return path;
  }
  return std::nullopt;
}

// Runs the solver, and keeps each use of a rule: also those that backtracking has taken back.
class RecordingSolver {
 public:
  struct Use {
    Goal goal;
    const Rule* rule;
  };

  explicit RecordingSolver(Goals& goals) : goals_(goals), solver_{goals} {
    goals.on_rule = [this](const Goal& goal, const Rule& rule) {
      uses_.push_back({goal, &rule});
      return static_cast<std::uint32_t>(uses_.size() - 1);
    };
  }

  bool solve(std::optional<Impasse>& impasse) {
    solver_.on_failure = [&](const Goal& goal) {
      // A rule that was tried for a term of another class is no part of the reason.
      const auto is_membership = [](const Judgment* judgment) {
        return judgment != nullptr && judgment->membership != 0;
      };
      if (impasse && (!is_membership(impasse->judgment) || is_membership(goal.judgment))) return;
      const Cell assumed = goal.demand == Demand::lookup ? goals_.assumed_type(goal) : kNoCell;
      impasse = {goal.demand,
                 goal.judgment,
                 readable(goal.arguments),
                 place_of(goal),
                 assumed != kNoCell ? readable({assumed})[0] : Term(),
                 goal.guide != nullptr ? goal.guide->rule : nullptr,
                 uses_[goal.origin].rule};
    };
    try {
      if (solver_.solve()) return true;
      if (goals_.undefined) throw NoClause(*goals_.undefined);
      return false;
    } catch (const LimitReached& limit) {
      const Rule* last = uses_.back().rule;
      if (last == nullptr) throw;
      throw LimitReached(std::string(limit.what()) + "; the search was at the rule " + last->name);
    }
  }

  // With each name as its binder has it.
  std::vector<Term> readable(const Cells& cells) {
    Unifier& unifier = goals_.unifier;
    std::vector<Term> terms;
    for (const Cell cell : cells) {
      terms.push_back(
          replace_free(goals_.store, unifier.to_term(cell), [&](Term leaf, std::uint32_t) {
            const std::optional<Unifier::Name> name = unifier.name_of(leaf);
            return name ? unifier.spelling_of(*name) : leaf;
          }));
    }
    return terms;
  }

  [[nodiscard]] const std::vector<Use>& uses() const { return uses_; }
  [[nodiscard]] bool has_chosen() const { return !solver_.postponed.empty(); }

 private:
  // A premise about a term that its rule builds has the place of the rule's own subject.
  [[nodiscard]] Path place_of(const Goal& failed) const {
    Path reversed;
    for (const Goal* goal = &failed; goal->origin != 0; goal = &uses_[goal->origin].goal) {
      if (goal->premise == nullptr || goal->premise->text.starts_with(' ') ||
          (goal->premise->text.empty() && goal->demand != Demand::annotates))
        continue;
      const Rule& rule = *uses_[goal->origin].rule;
      const Schema& subject = goal->premise->arguments[0];
      const bool is_a_type =
          goal->judgment != nullptr && goal->judgment->grammars[0] != &subject.calculus->grammar;
      const std::optional<Path> place = subject.sort == Schema::Sort::metavariable
                                            ? path_to(subject.variable, rule.left[0])
                                            : std::nullopt;
      if (place && !is_a_type) reversed.insert(reversed.end(), place->rbegin(), place->rend());
      if (!place && !is_a_type && is_derived(*goal->premise)) reversed.clear();
    }
    return {reversed.rbegin(), reversed.rend()};
  }

  Goals& goals_;
  Solver solver_;
  std::vector<Use> uses_{{{}, nullptr}};  // the first stands for the claim
};

}  // namespace

Inference infer_type(Store& store, const TypeSystem& system, const Environment& environment,
                     Term term, Term type) {
  store.refuel();
  Goals goals(store, system.calculus, environment);
  const Cell own = goals.pose_typing(term, type);
  RecordingSolver solver(goals);
  Inference found;
  if (!solver.solve(found.impasse)) return found;
  found = {goals.unifier.to_term(own), std::nullopt, {}, !solver.has_chosen()};
  for (const auto& [variable, cell] : goals.free_types)
    if (!environment.at(variable)) found.inferred[variable] = goals.unifier.to_term(cell);
  return found;
}

Derived derive(Store& store, const Calculus& calculus, const Environment& environment,
               const Statement& statement) {
  store.refuel();
  Goals goals(store, calculus, environment);
  goals.pose(statement);
  RecordingSolver solver(goals);
  Derived derived;
  if (!solver.solve(derived.impasse)) return derived;
  // Of the rules that were tried for one premise, the last has stayed.
  const std::vector<RecordingSolver::Use>& uses = solver.uses();
  std::map<std::pair<std::size_t, const Premise*>, std::size_t> last_use;
  for (std::size_t i = 1; i < uses.size(); ++i)
    last_use[{uses[i].goal.origin, uses[i].goal.premise}] = i;
  for (std::vector<std::pair<std::size_t, std::size_t>> pending{{last_use.at({0, nullptr}), 0}};
       !pending.empty();) {
    const auto [at, depth] = pending.back();
    pending.pop_back();
    const auto& [goal, rule] = uses[at];
    derived.lines.push_back({depth, rule, goal.judgment, solver.readable(goal.arguments)});
    for (auto premise = rule->premises.rbegin(); premise != rule->premises.rend(); ++premise) {
      if (is_derived(*premise)) pending.emplace_back(last_use.at({at, &*premise}), depth + 1);
    }
  }
  return derived;
}

std::string rules_of(const Derived& derived) {
  std::string text;
  for (std::size_t i = 0; i < derived.lines.size(); ++i) {
    const std::size_t depth = derived.lines[i].depth;
    const std::size_t next = i + 1 < derived.lines.size() ? derived.lines[i + 1].depth : 0;
    text +=
        (i == 0 ? "" : " ") + std::string(next > depth ? "(" : "") + derived.lines[i].rule->name;
    if (next < depth) text.append(depth - next, ')');
  }
  return text;
}

}  // namespace certcheck
