#include "kernel/typing.h"

#include <algorithm>

#include "kernel/unifier.h"

namespace certcheck {
namespace {

using Type = Unifier::Type;

// The types of bound variables, as a tree of scopes. Skip links make a lookup logarithmic.
class Scopes {
 public:
  using Scope = std::size_t;
  static constexpr Scope kEmpty = 0;

  Scope extend(Scope outer, Type type) {
    const Entry& parent = entries_[outer];
    const Entry& skipped = entries_[parent.skip];
    const bool even = parent.depth - skipped.depth == skipped.depth - entries_[skipped.skip].depth;
    entries_.push_back({outer, even ? skipped.skip : outer, parent.depth + 1, type});
    return entries_.size() - 1;
  }

  [[nodiscard]] Type lookup(Scope scope, std::size_t index) const {
    const std::size_t depth = entries_[scope].depth - index;
    while (entries_[scope].depth != depth) {
      const Entry& entry = entries_[scope];
      scope = entries_[entry.skip].depth >= depth ? entry.skip : entry.outer;
    }
    return entries_[scope].type;
  }

 private:
  struct Entry {
    Scope outer;
    Scope skip;
    std::size_t depth;
    Type type;
  };
  std::vector<Entry> entries_{{kEmpty, kEmpty, 0, Unifier::kUnset}};
};

struct Goal {
  const Judgment* judgment;
  Term subject;
  Scopes::Scope scope;
  boost::container::small_vector<Type, 8> types;
  std::size_t origin = 0;
};

// Which premise of which goal a goal is. Only explanations keep these.
struct Origin {
  std::size_t parent;
  const TypingRule* rule;
  const Premise* premise;
};

class Solver {
 public:
  Solver(Store& store, const TypeSystem& system, const Environment& environment, bool explain)
      : store_(store),
        system_(system),
        environment_(environment),
        unifier_(store),
        explain_(explain) {}

  bool solve(Term term, Term type) {
    store_.refuel();
    answer_ = type ? unifier_.given(type) : unifier_.unknown();
    for (const auto& [variable, given] : environment_) {
      if (!given) open_variables_.emplace(variable, unifier_.unknown());
    }
    agenda_.push_back({system_.main, term, Scopes::kEmpty, {answer_}});
    for (bool consistent = drain_agenda();; consistent = try_next_rule() && drain_agenda()) {
      while (consistent && !open_choice()) {
        if (!wake()) return true;
        consistent = drain_agenda();
      }
      if (choices_.empty()) return false;
    }
  }

  Inference inference(bool solved) {
    if (!solved) return {{}, obstacle_};
    Inference found{unifier_.to_term(answer_), std::nullopt, {}, postponed_.empty()};
    for (const auto& [variable, type] : open_variables_)
      found.inferred[variable] = unifier_.to_term(type);
    return found;
  }

 private:
  struct Postponed {
    Goal goal;
    bool chosen;
  };
  // A postponed goal whose rules are tried in turn, and the state to go back to.
  struct Choice {
    std::size_t goal;
    std::size_t next_rule;
    std::size_t postponed;
    std::size_t first_open;
    Unifier::Mark mark;
    std::size_t waiting;
    std::size_t woken;
  };

  // Settles every goal that leaves no choice, and postpones the others.
  bool drain_agenda() {
    while (!agenda_.empty()) {
      const Goal goal = std::move(agenda_.back());
      agenda_.pop_back();
      if (!(goal.judgment == nullptr ? look_up(goal) : settle(goal))) {
        note_obstacle(goal);
        return false;
      }
    }
    return true;
  }

  Type type_of_variable(const Goal& goal) {
    if (goal.subject.kind() == Kind::bound) return scopes_.lookup(goal.scope, goal.subject.index());
    const auto found = environment_.find(goal.subject);
    if (found == environment_.end()) return Unifier::kUnset;
    return found->second ? unifier_.given(found->second) : open_variables_.at(goal.subject);
  }

  bool look_up(const Goal& goal) {
    const Type type = type_of_variable(goal);
    const Unifier::Mark mark = unifier_.mark();
    if (type != Unifier::kUnset && unifier_.unify(type, goal.types.front())) return true;
    unifier_.undo(mark);
    return false;
  }

  // Puts back on the agenda the goals whose types have become known. False if there is none.
  bool wake() {
    for (std::size_t i = 0; i < waiting_.size(); ++i) {
      store_.spend();
      if (waiting_[i].chosen || unifier_.is_open(waiting_[i].goal.types.front())) continue;
      waiting_[i].chosen = true;
      woken_.push_back(i);
      agenda_.push_back(waiting_[i].goal);
    }
    return !agenda_.empty();
  }

  bool settle(const Goal& goal) {
    if (goal.judgment->holds_of_symbols && !unifier_.is_constructed(goal.types.front())) {
      if (unifier_.is_open(goal.types.front())) waiting_.push_back({goal, false});
      return true;
    }
    const TypingRule* only = nullptr;
    for (const TypingRule& rule : goal.judgment->rules) {
      const Unifier::Mark mark = unifier_.mark();
      const bool fits = concludes(rule, goal);
      unifier_.undo(mark);
      if (fits && only != nullptr) {
        postponed_.push_back({goal, false});
        return true;
      }
      if (fits) only = &rule;
    }
    return only != nullptr && apply(*only, goal);
  }

  bool concludes(const TypingRule& rule, const Goal& goal) {
    if (goal.subject && !matches(store_, rule.subject, {&goal.subject, 1}, match_)) return false;
    store_.spend();
    instance_.assign(rule.unknowns, Unifier::kUnset);
    for (const auto& [unknown, node] : rule.annotations) {
      instance_[unknown] = unifier_.written(match_.terms[node], system_.grammar);
      if (instance_[unknown] == Unifier::kUnset) return false;
    }
    for (std::size_t i = 0; i < rule.types.size(); ++i) {
      if (!unifier_.unify(rule.types[i], goal.types[i], instance_)) return false;
    }
    return true;
  }

  bool apply(const TypingRule& rule, const Goal& goal) {
    if (!concludes(rule, goal)) return false;
    for (const Premise& premise : rule.memberships) pose(premise, rule, goal);
    for (std::size_t i = rule.premises.size(); i > 0; --i) pose(rule.premises[i - 1], rule, goal);
    return true;
  }

  void pose(const Premise& premise, const TypingRule& rule, const Goal& goal) {
    Goal next{premise.judgment, {}, goal.scope, {}};
    if (!premise.subject.empty()) next.subject = build(store_, premise.subject, match_);
    for (const TypePattern& type : premise.assumed) {
      next.scope = scopes_.extend(next.scope, unifier_.build(type, instance_));
    }
    for (const TypePattern& type : premise.types) {
      next.types.push_back(unifier_.build(type, instance_));
    }
    if (explain_) {
      next.origin = origins_.size();
      origins_.push_back({goal.origin, &rule, &premise});
    }
    store_.spend(8);  // a goal is large, and a looping rule must run out of fuel before memory
    agenda_.push_back(std::move(next));
  }

  // Goals that failed lately go first. A small conflict is then met again at once, instead of
  // after every combination of the unrelated choices before it. False if no goal is left.
  bool open_choice() {
    const auto is_open = [&](std::size_t i) {
      store_.spend();
      return i < postponed_.size() && !postponed_[i].chosen;
    };
    while (first_open_ < postponed_.size() && !is_open(first_open_)) ++first_open_;
    if (first_open_ == postponed_.size()) return false;
    const auto recent = std::find_if(failed_.rbegin(), failed_.rend(), is_open);
    const std::size_t goal = recent == failed_.rend() ? first_open_ : *recent;
    postponed_[goal].chosen = true;
    choices_.push_back(
        {goal, 0, postponed_.size(), first_open_, unifier_.mark(), waiting_.size(), woken_.size()});
    return true;
  }

  // Goes back to the latest choice and takes its next rule, or gives that choice up.
  bool try_next_rule() {
    Choice& choice = choices_.back();
    agenda_.clear();
    postponed_.resize(choice.postponed);
    first_open_ = choice.first_open;
    for (; woken_.size() > choice.woken; woken_.pop_back()) waiting_[woken_.back()].chosen = false;
    waiting_.resize(choice.waiting);
    const Goal& goal = postponed_[choice.goal].goal;
    const bool first_visit = choice.next_rule == 0;
    while (choice.next_rule < goal.judgment->rules.size()) {
      unifier_.undo(choice.mark);
      if (apply(goal.judgment->rules[choice.next_rule++], goal)) return true;
    }
    unifier_.undo(choice.mark);
    if (first_visit) {
      note_obstacle(goal);
      std::erase(failed_, choice.goal);
      failed_.push_back(choice.goal);
    }
    postponed_[choice.goal].chosen = false;
    choices_.pop_back();
    return false;
  }

  // A premise about a term that its rule builds has the place of the rule's own subject.
  [[nodiscard]] Path place_of(const Goal& goal) const {
    Path reversed;
    for (std::size_t i = goal.origin; i != 0; i = origins_[i].parent) {
      const Recipe& subject = origins_[i].premise->subject;
      if (subject.size() == 1 && subject[0].operation == Instruction::Operation::matched) {
        const Path path = origins_[i].rule->subject.path_to(subject[0].node);
        reversed.insert(reversed.end(), path.rbegin(), path.rend());
      } else {
        reversed.clear();
      }
    }
    return {reversed.rbegin(), reversed.rend()};
  }

  void note_obstacle(const Goal& goal) {
    if (!explain_ || obstacle_) return;
    obstacle_ = {goal.judgment, goal.subject, place_of(goal), {}, {}};
    for (const Type type : goal.types) obstacle_->types.push_back(unifier_.to_term(type));
    const Type assumed = goal.judgment == nullptr ? type_of_variable(goal) : Unifier::kUnset;
    if (assumed != Unifier::kUnset) obstacle_->assumed = unifier_.to_term(assumed);
  }

  Store& store_;
  const TypeSystem& system_;
  const Environment& environment_;
  Unifier unifier_;
  bool explain_;
  Scopes scopes_;
  Match match_;
  Unifier::Instance instance_;
  Type answer_ = Unifier::kUnset;
  std::unordered_map<Term, Type> open_variables_;
  std::vector<Goal> agenda_;
  std::vector<Postponed> postponed_;
  std::vector<Postponed> waiting_;  // for an unknown type to become known
  std::vector<std::size_t> woken_;
  std::size_t first_open_ = 0;
  std::vector<Choice> choices_;
  std::vector<std::size_t> failed_;
  std::vector<Origin> origins_{{}};
  std::optional<Inference::Obstacle> obstacle_;
};

}  // namespace

bool has_type(Store& store, const TypeSystem& system, const Environment& environment, Term term,
              Term type) {
  return Solver(store, system, environment, false).solve(term, type);
}

Inference infer_type(Store& store, const TypeSystem& system, const Environment& environment,
                     Term term, Term type) {
  Solver solver(store, system, environment, true);
  return solver.inference(solver.solve(term, type));
}

}  // namespace certcheck
