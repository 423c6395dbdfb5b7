#include "agda/checks/postulates/instances.h"

#include <algorithm>
#include <unordered_set>

#include "agda/engine/generator.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kLargestEnumerated = 24;
constexpr std::size_t kStepsOfEnumeration = 20'000;
constexpr std::size_t kStepsOfADraw = 250;
constexpr std::size_t kDrawsForAnInstance = 4;
constexpr std::size_t kDrawsWithNothingNew = 3'000;
constexpr std::size_t kEffortOnAConclusion = 1'500;
constexpr std::size_t kMostGivenUp = 300;
constexpr std::size_t kDrawsForASmallerOne = 12;

// A copy that outlives the arena that it was found in.
class Keepsake {
 public:
  explicit Keepsake(Ref expr) : head_(*expr), text_(expr->text) {
    for (const Ref argument : expr->arguments) arguments_.emplace_back(argument);
  }

  [[nodiscard]] Ref restored() const {
    Refs arguments;
    for (const Keepsake& argument : arguments_) arguments.push_back(argument.restored());
    return make({.shape = head_.shape,
                 .visibility = head_.visibility,
                 .modality = head_.modality,
                 .number = head_.number,
                 .head = head_.head,
                 .text = Arena::current().keep_text(text_)},
                all_of(arguments));
  }

 private:
  Expr head_;
  std::string text_;
  std::vector<Keepsake> arguments_;
};

std::size_t nodes_in(Ref expr) {
  std::size_t count = 0;
  for_each_part(expr,
                [&](Ref part) { count += 1 + (part->is(Shape::natural) ? part->number : 0); });
  return count;
}

// Each is the value with one part replaced: by a part of that part, by a smaller number, or by a
// blank that is to be generated again.
std::vector<Ref> smaller_values(Ref value) {
  std::vector<Ref> found;
  if (value->is(Shape::natural) && value->number > 0)
    found = {natural(0), natural(value->number / 2), natural(value->number - 1)};
  if (!value->is(Shape::constructor) || value->arguments.empty()) return found;
  for (const Ref part : value->arguments) {
    if (part->is(Shape::constructor) && part->head->datatype == value->head->datatype)
      found.push_back(part);
  }
  found.push_back(make({.shape = Shape::opaque}));
  for (std::size_t i = 0; i < value->arguments.size(); ++i) {
    for (const Ref smaller : smaller_values(value->arguments[i])) {
      Refs arguments(value->arguments.begin(), value->arguments.end());
      arguments[i] = smaller;
      found.push_back(make(*value, all_of(arguments)));
    }
  }
  return found;
}

const Definition* postulate_in(Ref expr, std::set<const Definition*>& seen) {
  const Definition* found = nullptr;
  for_each_part(expr, [&](Ref part) {
    const Definition* head = part->head;
    if (found != nullptr || head == nullptr || head->name.starts_with("Agda.") ||
        !seen.insert(head).second)
      return;
    if (head->is(Definition::Sort::axiom)) found = head;
    for (const Definition::Clause& clause : head->clauses) {
      if (found == nullptr && clause.body != nullptr) found = postulate_in(clause.body, seen);
    }
  });
  return found;
}

// Two variables of a function type are equal if something holds.
bool is_extensionality(const Telescope& telescope) {
  const std::span<const Ref> sides = telescope.result->arguments;
  const auto is_a_variable = [](Ref side) {
    while (side->is(Shape::lambda)) side = side->arguments[0];
    return side->is(Shape::bound);
  };
  return is_equality(telescope.result->head) && sides.size() == 4 && sides[1]->is(Shape::pi) &&
         is_a_variable(sides[2]) && is_a_variable(sides[3]) &&
         !telescope.is_dependent(telescope.size() - 1) &&
         is_equality(final_head(telescope.domain(telescope.size() - 1)));
}

std::string why_untestable(const Definition& statement) {
  const Ref result = statement.telescope.result;
  if (result->is(Shape::sort)) return "it is a type, and states nothing";
  if (is_extensionality(statement.telescope))
    return "it is function extensionality, which is known to be consistent";
  const Definition* data = result->head;
  const auto is_a_type = [](Ref binder) {
    return binder->arguments[0]->is(Shape::sort) || is_about_levels(binder->arguments[0]->head);
  };
  const auto is_constant = [&](const Definition* one) {
    return one->telescope.size() == data->parameters;
  };
  if (is_string_type(data) ||
      (data != nullptr && std::ranges::all_of(data->telescope.binders, is_a_type) &&
       std::ranges::any_of(data->constructors, is_constant)))
    return "it is an opaque function or value, and states nothing";
  return "";
}

class Tester {
 public:
  Tester(const Definition& statement, const Basics& basics, std::uint64_t seed)
      : statement_(statement), basics_(basics), random_(seed) {}

  Testing run(std::size_t instances) {
    testing_.untestable = why_untestable(statement_);
    if (!testing_.untestable.empty()) return testing_;
    const bool has_sets = std::ranges::any_of(statement_.telescope.binders, [](Ref binder) {
      return codomain(binder->arguments[0])->is(Shape::sort);
    });
    const std::size_t variants = has_sets ? basics_.small_types.size() : 1;
    for (std::size_t variant = 0; variant < variants; ++variant)
      enumerate(variant, kStepsOfEnumeration / (1 + 3 * variant));
    const bool is_smallest = !found_.empty();
    std::size_t barren = 0;
    for (std::size_t draw = 0;
         is_open() && testing_.met < instances && draw < kDrawsForAnInstance * instances &&
         barren < kDrawsWithNothingNew;
         ++draw) {
      const std::size_t before = testing_.met;
      attempt(draw % 8 == 7 ? 1 % variants : 0, {.most_steps = kStepsOfADraw,
                                                 .random = &random_,
                                                 .depth = 2 + draw % 5,
                                                 .data_depth = draw / 5 % 4});
      barren = testing_.met == before ? barren + 1 : 0;
    }
    if (!found_.empty()) {
      testing_.counterexamples = {counterexample()};
      while (!is_smallest && shrink(testing_.counterexamples.front()))
        testing_.counterexamples.insert(testing_.counterexamples.begin(), counterexample());
    }
    conclude();
    return testing_;
  }

 private:
  [[nodiscard]] bool is_open() const {
    return found_.empty() && testing_.gave_up < kMostGivenUp && testing_.untestable.empty();
  }

  void enumerate(std::size_t variant, std::size_t steps) {
    for (std::size_t size = 0; size <= kLargestEnumerated && steps > 0 && is_open(); ++size)
      steps -= std::min(steps, attempt(variant, {.most_size = size, .most_steps = steps}));
  }

  // A Set, or a family of them, that is one small type throughout.
  Ref small_type(Ref type, std::size_t variant, Metas& metas) const {
    type = metas.head(type).expr;
    if (!type->is(Shape::pi)) {
      const Ref level = metas.evaluator().normal_form(type->arguments[0]);
      bool is_small = type->text == "Set";
      for_each_part(level, [&](Ref part) {
        is_small =
            is_small && (part->head != nullptr ? !part->head->name.ends_with("lsuc")
                                               : part->is(Shape::natural) && part->number == 0);
      });
      if (!is_small) throw Obstacle("it has a parameter in a larger universe than Set");
      return call(*basics_.small_types[variant]);
    }
    const Ref variable = fresh_local("_");
    return abstract(variable, small_type(open(type, variable), variant, metas), type->visibility);
  }

  static Ref with_blanks_open(Ref value, Ref type, Prover& prover) {
    if (value->is(Shape::opaque)) return prover.metas().meta(type);
    type = prover.metas().head(type).expr;
    if (!value->is(Shape::constructor) || type->head != value->head->datatype) return value;
    const std::optional<Use> use = prover.use(*value->head, type, true);
    for (std::size_t i = type->head->parameters; use && i < use->values.size(); ++i) {
      if (!value->head->telescope.is_dependent(i))
        prover.metas().unify(use->values[i],
                             with_blanks_open(value->arguments[i], use->domain(i), prover));
    }
    return use ? use->term() : prover.metas().meta(type);
  }

  // `given` has the arguments that are not to be generated, or null. Returns the steps that it
  // took.
  std::size_t attempt(std::size_t variant, const Generator::Plan& plan,
                      const std::vector<Ref>& given = {}) {
    const Arena arena;
    Prover prover(roles_, {.deepest = 60, .most_effort = kEffortOnAConclusion});
    Metas& metas = prover.metas();
    std::vector<Ref> arguments;
    Ref type = statement_.type;
    try {
      for (; type->is(Shape::pi); type = metas.head(open(type, arguments.back())).expr) {
        const Ref domain = type->arguments[0];
        const Ref known = arguments.size() < given.size() ? given[arguments.size()] : nullptr;
        arguments.push_back(is_about_levels(domain->head)       ? call(*basics_.level_zero)
                            : codomain(domain)->is(Shape::sort) ? small_type(domain, variant, metas)
                            : known != nullptr ? with_blanks_open(known, domain, prover)
                                               : metas.meta(domain));
      }
    } catch (const Obstacle& obstacle) {
      testing_.untestable = obstacle.what();
      return plan.most_steps;
    }
    Generator generator(prover, plan, basics_.tests);
    try {
      generator.run([&] {
        if (plan.random == nullptr && generator.size() < plan.most_size)
          return Answer::no;  // it has had its turn
        judge(prover, arguments, type);
        if (!found_.empty()) variant_ = variant;
        return plan.random != nullptr || !is_open() ? Answer::yes : Answer::no;
      });
    } catch (const Obstacle&) {
      testing_.gave_up += is_shrinking() ? 0U : 1U;
    }
    if (generator.obstacle() != nullptr) no_values_ = to_readable(generator.obstacle());
    return generator.steps();
  }

  [[nodiscard]] bool is_shrinking() const { return size_to_beat_ != SIZE_MAX; }

  // Of the arguments that are data rather than proofs.
  [[nodiscard]] std::size_t size_of(const std::vector<Ref>& arguments) const {
    std::size_t size = 0;
    for (std::size_t i = 0; i < arguments.size(); ++i)
      size += is_data(i) ? nodes_in(arguments[i]) : 0;
    return size;
  }

  [[nodiscard]] bool is_data(std::size_t position) const {
    return position < statement_.telescope.size() && statement_.telescope.is_dependent(position);
  }

  void judge(Prover& prover, std::vector<Ref> arguments, Ref conclusion) {
    Metas& metas = prover.metas();
    for (Ref& argument : arguments)
      argument = metas.evaluator().normal_form(metas.resolved(argument));
    if (size_of(arguments) >= size_to_beat_) return;
    if (!is_shrinking()) {
      if (!seen_.insert(metas.fingerprint(call(statement_, arguments), 0)).second) return;
      ++testing_.met;
      for (const Ref argument : arguments) {
        for_each_part(argument, [&](Ref part) {
          if (part->is(Shape::constructor)) occurred_.insert(part->head);
        });
      }
    }
    conclusion = metas.resolved(conclusion);
    Prover checker(roles_, prover.options());
    bool doubted = false;
    Answer answer = Answer::unknown;
    try {
      answer = checker.prove(conclusion, Prover::Steps::any, [&](Ref) {
        return checker.finish(0, [&] {
          doubted = doubted || checker.trace().doubts != nullptr;
          return checker.trace().doubts != nullptr ? Answer::no : Answer::yes;
        });
      });
    } catch (const Obstacle&) {
      doubted = true;
    }
    if (answer == Answer::yes) return;
    if (answer == Answer::unknown || doubted) {
      testing_.gave_up += is_shrinking() ? 0U : 1U;
      return;
    }
    for (const Ref argument : arguments) found_.emplace_back(argument);
    found_.emplace_back(conclusion);
  }

  [[nodiscard]] Counterexample counterexample() const {
    Counterexample made{{}, {}, found_.back().restored()};
    Evaluator evaluator;
    Ref type = statement_.type;
    for (const Keepsake& argument : std::span(found_).first(found_.size() - 1)) {
      made.binders.push_back(type);
      type = evaluator.evaluate(open(type, made.arguments.emplace_back(argument.restored()))).expr;
    }
    return made;
  }

  // One argument gets smaller. The proofs are generated again, and at first the other data too.
  bool shrink(const Counterexample& known) {
    size_to_beat_ = size_of(known.arguments);
    found_.clear();
    for (std::size_t position = 0; position < known.arguments.size(); ++position) {
      for (const Ref smaller :
           is_data(position) ? smaller_values(known.arguments[position]) : std::vector<Ref>()) {
        for (std::size_t draw = 0; draw < kDrawsForASmallerOne; ++draw) {
          std::vector<Ref> given(known.arguments.size());
          for (std::size_t i = 0; i < given.size(); ++i) {
            if (is_data(i) && (draw == 0 || (draw % 2 == 0 && random_() % 2 == 0)))
              given[i] = known.arguments[i];
          }
          given[position] = smaller;
          attempt(variant_, {.most_steps = kStepsOfADraw, .random = &random_}, given);
          if (!found_.empty()) return true;
        }
      }
    }
    return false;
  }

  void conclude() {
    std::set<const Definition*> datatypes;
    for (const Definition* constructor : occurred_) datatypes.insert(constructor->datatype);
    for (const Definition* datatype : in_order(datatypes)) {
      for (const Definition* constructor :
           is_natural_type(datatype) ? std::vector<const Definition*>() : datatype->constructors) {
        if (!occurred_.contains(constructor))
          testing_.never_occurred.push_back(constructor->short_name());
      }
    }
    if (testing_.met > testing_.gave_up || !testing_.counterexamples.empty() ||
        !testing_.untestable.empty())
      return;
    std::set<const Definition*> seen;
    if (const Definition* postulate = postulate_in(statement_.type, seen)) {
      testing_.untestable =
          "it is about " + postulate->short_name() + ", which is a postulate or abstract";
    } else if (testing_.met == 0 && !no_values_.empty()) {
      testing_.untestable = "certcheck can make no value of " + no_values_;
    }
  }

  const Definition& statement_;
  const Basics& basics_;
  Roles roles_;
  std::mt19937_64 random_;
  Testing testing_;
  std::unordered_set<std::uint64_t> seen_;
  std::set<const Definition*> occurred_;
  std::vector<Keepsake> found_;  // the arguments, and then the conclusion
  std::size_t variant_ = 0;
  std::size_t size_to_beat_ = SIZE_MAX;
  std::string no_values_;
};

}  // namespace

Testing test_statement(const Definition& statement, const Basics& basics, std::size_t instances,
                       std::uint64_t seed) {
  return Tester(statement, basics, seed).run(instances);
}

}  // namespace certcheck::agda
