#include "kernel/recipe.h"

#include <algorithm>

#include "kernel/reduction.h"

namespace certcheck {
namespace {

std::string decimal_sum(std::string_view a, std::string_view b) {
  const auto digit = [](std::string_view numeral, std::size_t place) {
    return place < numeral.size() ? numeral[numeral.size() - 1 - place] - '0' : 0;
  };
  std::string sum(std::max(a.size(), b.size()) + 1, '0');
  int carry = 0;
  for (std::size_t place = 0; place < sum.size(); ++place) {
    carry += digit(a, place) + digit(b, place);
    sum[sum.size() - 1 - place] = static_cast<char>('0' + carry % 10);
    carry /= 10;
  }
  return sum;
}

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
        return replace_top(count, store_.make(*instruction.constructor, top(count)));
      }
      case Operation::substitute:
        return replace_top(2, instantiate(store_, top(2)[0], top(2)[1]));
      case Operation::plug:
        return values_.push_back(
            first_match_.holes[instruction.node]->plug(store_, pop(), instruction.renaming));
      case Operation::call:
        return call(*instruction.function);
      case Operation::sum: {
        const std::string sum = decimal_sum(top(2)[0].text(), top(2)[1].text());
        store_.spend(sum.size());
        return replace_top(2, store_.leaf(Kind::numeral, sum));
      }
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
