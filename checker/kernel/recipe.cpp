#include "kernel/recipe.h"

#include <algorithm>

#include "kernel/reduction.h"

namespace certcheck {
namespace {

class Machine {
 public:
  Machine(Store& store, const Match& match) : store_(store), first_match_(match) {}

  Term run(const Recipe& recipe) {
    enter(recipe, first_match_);
    while (!calls_.empty()) {
      Call& call = calls_.back();
      if (call.next == call.end) {
        leave();
      } else {
        execute(*call.next++, call.first_matched);
      }
    }
    return pop();
  }

 private:
  struct Call {
    const Instruction* next;
    const Instruction* end;
    std::size_t first_matched;
  };

  void enter(const Recipe& recipe, const Match& match) {
    const std::uint64_t deepest = store_.limits().term_depth;
    if (calls_.size() > deepest) throw LimitReached("term-depth", deepest);
    calls_.push_back({recipe.data(), recipe.data() + recipe.size(), matched_.size()});
    matched_.insert(matched_.end(), match.terms.begin(), match.terms.end());
  }

  void leave() {
    matched_.resize(calls_.back().first_matched);
    calls_.pop_back();
  }

  Term pop() {
    const Term top = values_.back();
    values_.pop_back();
    return top;
  }

  [[nodiscard]] std::span<const Term> top(std::size_t count) const {
    return {values_.data() + values_.size() - count, count};
  }

  void replace_top(std::size_t count, Term result) {
    values_.resize(values_.size() - count);
    values_.push_back(result);
  }

  Term append(Term front, Term back) {
    Stack<Term> links;
    for (; front.arity() > 0; front = front.child(1)) links.push_back(front);
    for (; !links.empty(); links.pop_back()) back = store_.with_child(links.back(), 1, back);
    return back;
  }

  void call(const Function& function) {
    const std::span<const Term> arguments = top(function.takes.size());
    for (const Clause& clause : function.clauses) {
      store_.spend();
      if (!matches(store_, clause.pattern, arguments, match_)) continue;
      values_.resize(values_.size() - arguments.size());
      if (calls_.back().next == calls_.back().end) leave();  // a tail call
      enter(clause.recipe, match_);
      return;
    }
    throw NoClause(&function, arguments);
  }

  void execute(const Instruction& instruction, std::size_t first_matched) {
    using Operation = Instruction::Operation;
    const std::size_t node = first_matched + instruction.node;
    switch (instruction.operation) {
      case Operation::matched:
        return values_.push_back(rename(store_, matched_[node], instruction.renaming));
      case Operation::binder_name:
        return values_.push_back(matched_[node].binder(instruction.index));
      case Operation::bound:
        return values_.push_back(store_.bound(instruction.index));
      case Operation::leaf:
        return values_.push_back(store_.leaf(instruction.kind, instruction.text));
      case Operation::construct: {
        const std::size_t count = instruction.constructor->slots.size();
        return replace_top(count, construct(store_, *instruction.constructor, top(count)));
      }
      case Operation::substitute:
        return replace_top(2, instantiate(store_, top(2)[0], top(2)[1]));
      case Operation::plug:
        return values_.push_back(
            first_match_.holes[instruction.node]->plug(store_, pop(), instruction.renaming));
      case Operation::call:
        return call(*instruction.function);
      case Operation::replace:
        return replace_top(3, replace(store_, top(3)[0], top(3)[1], top(3)[2]));
      case Operation::append:
        return replace_top(2, append(top(2)[0], top(2)[1]));
      case Operation::calculate:
        return replace_top(2, calculate(store_, instruction.arithmetic, top(2)[0], top(2)[1]));
      case Operation::evaluate:  // only translations have it, so this nests once at most
        return values_.push_back(evaluate(store_, *instruction.calculus, pop()));
    }
  }

  Store& store_;
  const Match& first_match_;
  Match match_;
  Stack<Call> calls_;
  Stack<Term> matched_;
  Stack<Term> values_;
};

}  // namespace

Term build(Store& store, const Recipe& recipe, const Match& match) {
  return Machine(store, match).run(recipe);
}

}  // namespace certcheck
