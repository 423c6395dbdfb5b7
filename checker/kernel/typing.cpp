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
  Solver(Store& store, const Environment& environment, bool explain)
      : store_(store), environment_(environment), unifier_(store), explain_(explain) {}

  bool solve(const TypeSystem& system, Term term, Term type) {
    store_.refuel();
    answer_ = type ? unifier_.given(type) : unifier_.unknown();
    agenda_.push_back({system.main, term, Scopes::kEmpty, {answer_}});
    for (bool consistent = drain_agenda();; consistent = try_next_rule() && drain_agenda()) {
      if (consistent && !open_choice()) return true;
      if (choices_.empty()) return false;
    }
  }

  Inference inference(bool solved) {
    if (solved) return {unifier_.to_term(answer_), std::nullopt};
    return {{}, obstacle_};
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
    return found == environment_.end() ? Unifier::kUnset : unifier_.given(found->second);
  }

  bool look_up(const Goal& goal) {
    const Type type = type_of_variable(goal);
    const Unifier::Mark mark = unifier_.mark();
    if (type != Unifier::kUnset && unifier_.unify(type, goal.types.front())) return true;
    unifier_.undo(mark);
    return false;
  }

  bool settle(const Goal& goal) {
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
    for (std::size_t i = 0; i < rule.types.size(); ++i) {
      if (!unifier_.unify(rule.types[i], goal.types[i], instance_)) return false;
    }
    return true;
  }

  bool apply(const TypingRule& rule, const Goal& goal) {
    if (!concludes(rule, goal)) return false;
    for (auto premise = rule.premises.rbegin(); premise != rule.premises.rend(); ++premise) {
      Goal next{premise->judgment, {}, goal.scope, {}};
      if (!premise->subject.empty()) next.subject = build(store_, premise->subject, match_);
      for (const TypePattern& type : premise->assumed) {
        next.scope = scopes_.extend(next.scope, unifier_.build(type, instance_));
      }
      for (const TypePattern& type : premise->types) {
        next.types.push_back(unifier_.build(type, instance_));
      }
      if (explain_) {
        next.origin = origins_.size();
        origins_.push_back({goal.origin, &rule, &*premise});
      }
      store_.spend(8);  // a goal is large, and a looping rule must run out of fuel before memory
      agenda_.push_back(std::move(next));
    }
    return true;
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
    choices_.push_back({goal, 0, postponed_.size(), first_open_, unifier_.mark()});
    return true;
  }

  // Goes back to the latest choice and takes its next rule, or gives that choice up.
  bool try_next_rule() {
    Choice& choice = choices_.back();
    agenda_.clear();
    postponed_.resize(choice.postponed);
    first_open_ = choice.first_open;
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
  const Environment& environment_;
  Unifier unifier_;
  bool explain_;
  Scopes scopes_;
  Match match_;
  Unifier::Instance instance_;
  Type answer_ = Unifier::kUnset;
  std::vector<Goal> agenda_;
  std::vector<Postponed> postponed_;
  std::size_t first_open_ = 0;
  std::vector<Choice> choices_;
  std::vector<std::size_t> failed_;
  std::vector<Origin> origins_{{}};
  std::optional<Inference::Obstacle> obstacle_;
};

}  // namespace

bool has_type(Store& store, const TypeSystem& system, const Environment& environment, Term term,
              Term type) {
  return Solver(store, environment, false).solve(system, term, type);
}

Inference infer_type(Store& store, const TypeSystem& system, const Environment& environment,
                     Term term, Term type) {
  Solver solver(store, environment, true);
  return solver.inference(solver.solve(system, term, type));
}

}  // namespace certcheck
